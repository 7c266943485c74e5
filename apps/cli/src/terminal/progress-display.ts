import { createRequire } from "node:module";
import type { Progress } from "@phrasemill/runtime";
import type { SingleBar } from "cli-progress";

const SECONDS_BETWEEN_LINES = 5;

/** Shows progress on standard error: a bar with the time left on a terminal, plain lines elsewhere. */
export class ProgressDisplay {
  private stage: string | undefined;
  private bar: SingleBar | undefined;
  private lastLineTime = 0;

  update({ stage, done, total }: Progress): void {
    const isNewStage = stage !== this.stage;
    if (isNewStage) this.clear();
    this.stage = stage;
    if (process.stderr.isTTY) {
      this.bar ??= startBar(stage, total);
      if (total !== undefined) this.bar.setTotal(total);
      this.bar.update(done);
    } else if (isNewStage || performance.now() - this.lastLineTime > SECONDS_BETWEEN_LINES * 1000) {
      this.lastLineTime = performance.now();
      const amount = total === undefined ? `${done}` : `${Math.floor((100 * done) / Math.max(total, 1))}%`;
      process.stderr.write(isNewStage ? `${stage}\n` : `${stage}: ${amount}\n`);
    }
  }

  /** Takes the bar off the screen, so that other text can be written. */
  clear(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}

function startBar(stage: string, total: number | undefined): SingleBar {
  // Loaded late: most runs in scripts never draw a bar.
  const library: typeof import("cli-progress") = createRequire(import.meta.url)("cli-progress");
  const bar = new library.SingleBar(
    {
      format: total === undefined ? "{stage} {value}" : "{stage} {bar} {percentage}%  {left}",
      barsize: 30,
      clearOnComplete: true,
      gracefulExit: false,
      linewrap: true,
    },
    library.Presets.shades_classic,
  );
  const started = performance.now();
  bar.start(total ?? 1, 0, {
    stage: stage.padEnd(28),
    get left(): string {
      const fraction = bar.getProgress();
      if (!(fraction > 0)) return "";
      const seconds = Math.ceil((((performance.now() - started) / 1000) * (1 - fraction)) / fraction);
      return seconds < 120 ? `${seconds} s left` : `${Math.round(seconds / 60)} min left`;
    },
  });
  return bar;
}
