import type { ModelFile } from "@phrasemill/model";
import { collectGarbage } from "@phrasemill/runtime";
import * as v from "valibot";

export interface StageReport {
  name: string;
  seconds: number;
  /** The peak is the RAM of the whole process. */
  peakMemoryBytes: number;
  /** The detail tells the user what the stage made. */
  detail: string;
  /** An earlier, interrupted run did the work. */
  resumed?: boolean;
}

export interface StageResult<Result> {
  /** The result must be plain JSON. Anything bulky is written to the model by the stage itself. */
  result: Result;
  detail: string;
}

export const stageReport: v.GenericSchema<unknown, StageReport> = v.object({
  name: v.string(),
  seconds: v.number(),
  peakMemoryBytes: v.number(),
  detail: v.string(),
});

const finishedStages = v.record(v.string(), v.object({ report: stageReport, result: v.unknown() }));
type FinishedStages = v.InferOutput<typeof finishedStages>;

const SAMPLE_MILLISECONDS = 50;

/** Times training's stages and commits each to the unfinished model, so that a later run can skip it. */
export class Stages {
  readonly reports: StageReport[] = [];
  private finished: FinishedStages = {};

  constructor(private readonly file: ModelFile) {}

  /** Keeps the stages of an earlier run if it had the same inputs, and says how many it found and kept. */
  recall(fingerprint: string): { found: number; kept: number } {
    const earlier = this.file.setting("finished-stages", finishedStages) ?? {};
    const found = Object.keys(earlier).length;
    if (this.file.setting("fingerprint", v.string()) === fingerprint) {
      this.finished = earlier;
      return { found, kept: found };
    }
    this.file.clear();
    this.file.putSetting("fingerprint", fingerprint);
    return { found, kept: 0 };
  }

  /** Runs a stage that leaves nothing in the model. */
  async measure<Result>(name: string, work: () => Promise<StageResult<Result>>): Promise<Result> {
    collectGarbage();
    const started = performance.now();
    const peakBefore = process.resourceUsage().maxRSS;
    let sampled = process.memoryUsage.rss();
    const timer = setInterval(() => {
      sampled = Math.max(sampled, process.memoryUsage.rss());
    }, SAMPLE_MILLISECONDS);
    try {
      const { result, detail } = await work();
      // The system's own peak is exact, but says something about this stage only if it rose.
      const peak = process.resourceUsage().maxRSS;
      const peakMemoryBytes = peak > peakBefore ? peak * 1024 : sampled;
      this.reports.push({ name, seconds: (performance.now() - started) / 1000, peakMemoryBytes, detail });
      return result;
    } finally {
      clearInterval(timer);
    }
  }

  async run<Result>(name: string, work: () => Promise<StageResult<Result>>): Promise<Result> {
    const earlier = this.finished[name];
    if (earlier !== undefined) {
      this.reports.push({ ...earlier.report, resumed: true });
      return earlier.result as Result;
    }
    return this.file.transaction(async () => {
      const result = await this.measure(name, work);
      this.finished[name] = { report: this.reports[this.reports.length - 1], result };
      this.file.putSetting("finished-stages", this.finished);
      return result;
    });
  }

  forget(): void {
    for (const name of ["finished-stages", "fingerprint"]) this.file.removeSetting(name);
  }
}
