import type { Message } from "@phrasemill/text";

/** One request's lines. */
interface Job {
  lines: readonly Message[];
  translations: string[];
  started: number;
  finished: number;
  isWanted(): boolean;
  resolve(translations: string[]): void;
  reject(error: unknown): void;
}

/** A few hundredths of a second of work, and no more than a translator keeps in one task. */
const BATCH_CHARACTERS = 1500;

/**
 * Joins the lines of waiting requests into one worker task, since a task costs a good part of what a
 * sentence does. Nothing waits while a lane is free, and requests take turns line by line, so that a long
 * text does not hold up a short one.
 */
export class LineBatcher {
  private readonly waiting: Job[] = [];
  private freeLanes: number;

  constructor(
    private readonly translateLines: (lines: Message[]) => Promise<string[]>,
    lanes: number,
  ) {
    this.freeLanes = lanes;
  }

  /** Once `isWanted` turns false, the lines not yet started come back untranslated. */
  translate(lines: readonly Message[], isWanted: () => boolean): Promise<string[]> {
    if (lines.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      this.waiting.push({
        lines,
        translations: lines.map(({ text }) => text),
        started: 0,
        finished: 0,
        isWanted,
        resolve,
        reject,
      });
      this.fillLanes();
    });
  }

  private fillLanes(): void {
    while (this.freeLanes > 0 && this.waiting.length > 0) {
      const batch = this.takeBatch();
      if (batch.length > 0) void this.run(batch);
    }
  }

  /** Leaves the other free lanes their share. */
  private takeBatch(): [Job, number][] {
    const left = this.waiting.reduce((sum, job) => sum + job.lines.length - job.started, 0);
    const share = Math.ceil(left / this.freeLanes);
    const batch: [Job, number][] = [];
    for (let size = 0; size < BATCH_CHARACTERS && batch.length < share && this.waiting.length > 0; ) {
      const job = this.waiting.shift() as Job;
      if (!job.isWanted()) {
        job.resolve(job.translations);
        continue;
      }
      size += job.lines[job.started].text.length + 1;
      batch.push([job, job.started++]);
      if (job.started < job.lines.length) this.waiting.push(job);
    }
    return batch;
  }

  private async run(batch: readonly [Job, number][]): Promise<void> {
    this.freeLanes--;
    try {
      const translations = await this.translateLines(batch.map(([job, line]) => job.lines[line]));
      for (const [index, [job, line]] of batch.entries()) {
        job.translations[line] = translations[index];
        if (++job.finished === job.lines.length) job.resolve(job.translations);
      }
    } catch (error) {
      for (const [job] of batch) {
        job.isWanted = (): boolean => false;
        job.reject(error);
      }
    }
    this.freeLanes++;
    this.fillLanes();
  }
}
