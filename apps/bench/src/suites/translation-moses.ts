/** The peers' side of the translation suite, on one corpus. */
import { rm, writeFile } from "node:fs/promises";
import type { Corpus } from "../corpora.js";
import type { Mgiza } from "../peers/mgiza.js";
import { type MosesModel, type MosesStage, TEST_POP_LIMIT, type TextModel } from "../peers/moses.js";
import { convertForMoses2 } from "../peers/moses2.js";
import { decode, runPhrasemill } from "../phrasemill.js";
import { plotCurves } from "../plot.js";
import type { Report } from "../report.js";
import { type Cost, stopCommands, totalCost } from "../run-command.js";
import type { BeamRow, SystemRow, TranslationTables } from "./translation-tables.js";

export class MosesComparison {
  /** Whether Moses' training was stopped before it had a model. */
  wasStopped = false;
  private exportedModel: TextModel | undefined;
  private readonly beamRows: BeamRow[] = [];

  /** `corpus` comes from the model's `escaped`. */
  constructor(
    private readonly model: MosesModel,
    private readonly corpus: Corpus,
    private readonly report: Report,
    private readonly tables: TranslationTables,
  ) {}

  /** Returns the row of standard Moses, or nothing if there is no model to go on with. */
  async standard(
    mgiza: Mgiza,
    shouldDecode: boolean,
    patience: number = Infinity,
  ): Promise<SystemRow | undefined> {
    const { corpus, model, report } = this;
    const stages: MosesStage[] = [];
    const training = await report.attempt(`training Moses on ${corpus.name}`, async (): Promise<Cost> => {
      const started = performance.now();
      const watch = setInterval(() => {
        this.wasStopped ||= performance.now() - started > 1000 * patience;
        if (this.wasStopped) stopCommands();
      }, 1000);
      try {
        for await (const stage of model.train(corpus, mgiza)) {
          stages.push(stage);
          this.tables.addStage({ corpus: corpus.name, system: systemName([stage]), ...stage });
        }
        return totalCost(stages);
      } catch (error) {
        if (!this.wasStopped) throw error;
        return { seconds: patience, cpuSeconds: Number.NaN, peakMemoryBytes: Number.NaN };
      } finally {
        clearInterval(watch);
      }
    });
    if (this.wasStopped) {
      report.note(
        `Moses' training on ${corpus.name} was stopped unfinished, so the ratios to it are upper bounds.`,
      );
      return { corpus: corpus.name, system: "Moses, stopped unfinished", training };
    }
    const reused = stages.filter((stage) => stage.reusedFrom);
    if (reused.length > 0) {
      const names = reused.map((stage) => stage.name).join(", ");
      report.note(
        `Moses' training on ${corpus.name} was not rerun (${names}): those figures date from ` +
          `${reused[0].reusedFrom}, and were not measured beside the others.`,
      );
    }
    if (!training) return undefined;
    const decoding = shouldDecode
      ? await report.attempt(`decoding ${corpus.name} with Moses`, async () =>
          this.model.decode(corpus, "moses", await model.configuration("moses.ini"), TEST_POP_LIMIT),
        )
      : undefined;
    return { corpus: corpus.name, system: systemName(stages), training, decoding };
  }

  /** Moses' decoder on one of our models, for when it has none of its own. */
  exported(path: string): Promise<SystemRow | undefined> {
    const { corpus, model } = this;
    const system = "Moses on the exported fast model";
    return this.report.attempt(`${system} of ${corpus.name}`, async () => {
      this.exportedModel = await model.export(path);
      const decoding = await model.decode(corpus, "moses", this.exportedModel.ini, TEST_POP_LIMIT);
      return { corpus: corpus.name, system, decoding };
    });
  }

  /** Yields a row for each pop limit. */
  async *moses2(beams: readonly number[]): AsyncGenerator<SystemRow> {
    const { corpus, report } = this;
    const converted = await report.attempt(`converting ${corpus.name} for Moses2`, async () =>
      convertForMoses2(this.model, this.exportedModel ?? (await this.model.textModel())),
    );
    if (!converted) return;
    for (const beam of beams) {
      const system = `Moses2${this.wasStopped ? " on the exported fast model" : ""}, pop limit ${beam}`;
      const decoding = await report.attempt(`${system}, on ${corpus.name}`, () =>
        this.model.decode(corpus, "moses2", converted.ini, beam),
      );
      if (!decoding) continue;
      if (!this.wasStopped)
        await this.addPoint({ corpus: corpus.name, decoder: "Moses2", beam, ...decoding });
      yield { corpus: corpus.name, system, decoding, modelBytes: converted.modelBytes };
    }
  }

  /** Phrasemill's decoder on Moses' model. The import is never reused, since it is the code under test. */
  async imported(beams: readonly number[]): Promise<void> {
    const { corpus, model } = this;
    await this.report.attempt(`Phrasemill on Moses' model of ${corpus.name}`, async () => {
      const ini = await model.configuration("import.ini", (text) => text.replace("/lm.binary", "/lm.arpa"));
      const path = model.file("imported.db");
      await rm(path, { force: true });
      await runPhrasemill(["import", "--translations", "100", "--moses-ini", ini, "--model", path], {
        log: model.file("import.log"),
      });
      for (const beam of beams) {
        const flags = ["--beam", `${beam}`, "--threads", `${model.threads}`];
        const decoding = await decode(corpus, path, model.file(`imported.${beam}.out`), flags);
        await this.addPoint({ corpus: corpus.name, decoder: "Phrasemill", beam, ...decoding });
      }
    });
  }

  private async addPoint(row: BeamRow): Promise<void> {
    this.beamRows.push(row);
    this.tables.addBeam(row);
    const curves = ["Phrasemill", "Moses2"].map((name) => ({
      name,
      points: this.beamRows.filter(({ decoder }) => decoder === name),
    }));
    await writeFile(
      `${this.report.stem}-${row.corpus}.svg`,
      plotCurves(`${row.corpus}, Moses' model`, curves),
    );
  }
}

function systemName(stages: readonly MosesStage[]): string {
  return stages.some((stage) => stage.reusedFrom) ? "Moses (training not rerun)" : "Moses";
}
