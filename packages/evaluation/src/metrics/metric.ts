import { checkpoint, type RunOptions, UsageError } from "@phrasemill/runtime/portable";

/** The sacreBLEU release that gives the same score under the same signature. */
const SACREBLEU_VERSION = "2.6.0";
const MILLISECONDS_BETWEEN_CHECKPOINTS = 1000;

/** One text for each system or reference, each with a line for every sentence. */
export type Texts = readonly (readonly string[])[];

export interface Score {
  name: string;
  score: number;
  signature: string;
}

/** A score that is a function of statistics which add up over sentences. */
export interface Metric<Details extends object = object> {
  readonly name: string;
  /** The metric's own part of the signature. */
  readonly settings: string;
  readonly statisticsCount: number;
  readonly lowerIsBetter?: boolean;
  /** Prepares one sentence's references, and returns what gives the statistics of a translation of it. */
  withReferences(references: readonly string[]): (hypothesis: string) => Float64Array;
  score(statistics: ArrayLike<number>): number;
  details(statistics: ArrayLike<number>): Details;
}

/** One system's statistics under one metric, sentence by sentence. */
export class CorpusStatistics<Details extends object = object> {
  private readonly rows: Float64Array;

  constructor(
    readonly metric: Metric<Details>,
    readonly sentenceCount: number,
    private readonly referenceCount: number | "var",
  ) {
    this.rows = new Float64Array(sentenceCount * metric.statisticsCount);
  }

  set(sentence: number, statistics: Float64Array): void {
    this.rows.set(statistics, sentence * this.metric.statisticsCount);
  }

  addTo(sum: Float64Array, sentence: number): void {
    const { rows } = this;
    const start = sentence * sum.length;
    for (let index = 0; index < sum.length; index++) sum[index] += rows[start + index];
  }

  total(): Float64Array {
    const sum = new Float64Array(this.metric.statisticsCount);
    for (let sentence = 0; sentence < this.sentenceCount; sentence++) this.addTo(sum, sentence);
    return sum;
  }

  /** Each sentence's statistics less those of another system. */
  minus(other: CorpusStatistics): CorpusStatistics<Details> {
    const difference = new CorpusStatistics(this.metric, this.sentenceCount, this.referenceCount);
    difference.rows.set(this.rows.map((value, index) => value - other.rows[index]));
    return difference;
  }

  corpusScore(): Score & Details {
    return this.describe(this.total());
  }

  sentenceScore(sentence: number): Score & Details {
    const width = this.metric.statisticsCount;
    return this.describe(this.rows.subarray(sentence * width, (sentence + 1) * width));
  }

  private describe(statistics: Float64Array): Score & Details {
    const { metric } = this;
    const signature = `nrefs:${this.referenceCount}|${metric.settings}|version:${SACREBLEU_VERSION}`;
    return { score: metric.score(statistics), name: metric.name, signature, ...metric.details(statistics) };
  }
}

/** Each system's sentence statistics against the same references. */
export async function extractStatistics<Details extends object>(
  metric: Metric<Details>,
  systems: Texts,
  references: Texts,
  options: RunOptions = {},
): Promise<CorpusStatistics<Details>[]> {
  if (references.length === 0) throw new UsageError("scoring needs at least one reference");
  const total = references[0].length;
  const uneven = [...references, ...systems].find((text) => text.length !== total);
  if (uneven) {
    throw new UsageError(`the first reference has ${total} sentences, but another text has ${uneven.length}`);
  }
  const systemStatistics = systems.map(() => new CorpusStatistics(metric, total, references.length));
  let lastCheckpoint = performance.now();
  for (let sentence = 0; sentence < total; sentence++) {
    const statisticsOf = metric.withReferences(references.map((text) => text[sentence]));
    for (const [index, text] of systems.entries()) {
      systemStatistics[index].set(sentence, statisticsOf(text[sentence]));
    }
    if (performance.now() - lastCheckpoint > MILLISECONDS_BETWEEN_CHECKPOINTS) {
      options.onProgress?.({ stage: `Scoring ${metric.name}`, done: sentence + 1, total });
      await checkpoint(options.signal);
      lastCheckpoint = performance.now();
    }
  }
  return systemStatistics;
}

/** `references` holds whole texts, so one reference translation is passed as `[lines]`. */
export async function corpusScore<Details extends object>(
  metric: Metric<Details>,
  hypotheses: readonly string[],
  references: Texts,
  options: RunOptions = {},
): Promise<Score & Details> {
  const [ofSystem] = await extractStatistics(metric, [hypotheses], references, options);
  return ofSystem.corpusScore();
}
