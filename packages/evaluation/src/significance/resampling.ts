/**
 * How far a score depends on the choice of test sentences: the percentile bootstrap (Koehn 2004), and paired
 * approximate randomisation (Riezler and Maxwell 2005), where p = (1 + trials that differ as much) / (1 + trials).
 */
import { checkpoint, type RunOptions, UsageError } from "@phrasemill/runtime/portable";
import { Random } from "@phrasemill/statistics";
import type { CorpusStatistics } from "../metrics/metric.js";

export interface SamplingOptions extends RunOptions {
  /** Defaults to 1,000 resamples for an interval, and 10,000 trials for a test. */
  samples?: number;
  seed?: number;
}

export interface Interval {
  low: number;
  high: number;
}

const SENTENCES_BETWEEN_CHECKPOINTS = 2_000_000;
/** Score differences that are this close count as equal. */
const TOLERANCE = 1e-9;

async function sample(
  sentenceCount: number,
  defaultCount: number,
  options: SamplingOptions,
  draw: (random: Random) => number,
): Promise<Float64Array> {
  const total = options.samples ?? defaultCount;
  if (!Number.isInteger(total) || total < 1) throw new UsageError("the number of samples must be 1 or more");
  const random = new Random(options.seed ?? 1);
  const values = new Float64Array(total);
  const interval = Math.ceil(SENTENCES_BETWEEN_CHECKPOINTS / sentenceCount);
  for (let done = 1; done <= total; done++) {
    values[done - 1] = draw(random);
    if (done % interval === 0) await checkpoint(options.signal);
  }
  return values;
}

/** The range that holds the middle 95% of scores when the sentences are drawn again with replacement. */
export async function bootstrapInterval(
  system: CorpusStatistics,
  options: SamplingOptions = {},
): Promise<Interval> {
  const { metric, sentenceCount } = system;
  const sum = new Float64Array(metric.statisticsCount);
  const scores = await sample(sentenceCount, 1000, options, (random) => {
    sum.fill(0);
    for (let drawn = 0; drawn < sentenceCount; drawn++) system.addTo(sum, random.below(sentenceCount));
    return metric.score(sum);
  });
  scores.sort();
  const tail = Math.floor(0.025 * scores.length);
  return { low: scores[tail], high: scores[scores.length - 1 - tail] };
}

/** The two-sided p-value of the score difference, from swapping each sentence's two translations at random. */
export async function approximateRandomization(
  baseline: CorpusStatistics,
  system: CorpusStatistics,
  options: SamplingOptions = {},
): Promise<number> {
  const { metric, sentenceCount } = baseline;
  const [baselineTotal, systemTotal] = [baseline.total(), system.total()];
  const difference = system.minus(baseline);
  const swapped = new Float64Array(metric.statisticsCount);
  const absoluteDifference = (): number =>
    Math.abs(
      metric.score(baselineTotal.map((value, index) => value + swapped[index])) -
        metric.score(systemTotal.map((value, index) => value - swapped[index])),
    );
  const observed = absoluteDifference();
  const differences = await sample(sentenceCount, 10_000, options, (random) => {
    swapped.fill(0);
    // One random number tosses the coins of 32 sentences; the loop visits its set bits.
    for (let first = 0; first < sentenceCount; first += 32) {
      for (let coins = random.below(2 ** 32) | 0; coins !== 0; coins &= coins - 1) {
        const sentence = first + 31 - Math.clz32(coins & -coins);
        if (sentence < sentenceCount) difference.addTo(swapped, sentence);
      }
    }
    return absoluteDifference();
  });
  return (1 + differences.filter((value) => value >= observed - TOLERANCE).length) / (1 + differences.length);
}
