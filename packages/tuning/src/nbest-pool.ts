import { sharedArray } from "@phrasemill/runtime";
import { OBJECTIVES, type TuningMetric } from "./objectives.js";

/** One sentence's translations, best first: each is a row of feature values and then the objective's statistics. */
export type NbestList = Float32Array;

/** All the translations seen for a dev set: sentence n has the rows from `offsets[n]` up to `offsets[n + 1]`. */
export interface Candidates {
  featureCount: number;
  metric: TuningMetric;
  rows: Float32Array;
  offsets: Int32Array;
}

export function rowSize(featureCount: number, metric: TuningMetric): number {
  return featureCount + OBJECTIVES[metric].statistics;
}

/** Accumulates the n-best lists of successive rounds, without repeats. */
export class CandidatePool {
  private readonly sentences: { rows: Float32Array[]; seen: Set<number> }[] = [];

  constructor(
    private readonly featureCount: number,
    private readonly metric: TuningMetric,
  ) {}

  /** Returns how many of the translations were new. */
  add(lists: readonly NbestList[]): number {
    const size = rowSize(this.featureCount, this.metric);
    let added = 0;
    for (const [sentence, list] of lists.entries()) {
      this.sentences[sentence] ??= { rows: [], seen: new Set() };
      const { rows, seen } = this.sentences[sentence];
      const bits = new Int32Array(list.buffer, list.byteOffset, list.length);
      const fresh = list.slice();
      let length = 0;
      for (let row = 0; row < list.length; row += size) {
        let hash = 0;
        for (let at = row; at < row + size; at++)
          hash = Math.imul(hash ^ (hash >>> 15) ^ bits[at], 0x2c1b3c6d);
        if (seen.has(hash >> 1)) continue;
        seen.add(hash >> 1);
        fresh.copyWithin(length, row, row + size);
        length += size;
      }
      rows.push(fresh.slice(0, length));
      added += length / size;
    }
    return added;
  }

  candidates(): Candidates {
    return concatenate(
      this.sentences.map(({ rows }) => rows),
      this.featureCount,
      this.metric,
    );
  }
}

function concatenate(
  sentences: readonly Float32Array[][],
  featureCount: number,
  metric: TuningMetric,
): Candidates {
  const offsets = sharedArray(Int32Array, sentences.length + 1);
  const rows = sharedArray(
    Float32Array,
    sentences.flat().reduce((total, part) => total + part.length, 0),
  );
  let length = 0;
  for (const [sentence, parts] of sentences.entries()) {
    for (const part of parts) {
      rows.set(part, length);
      length += part.length;
    }
    offsets[sentence + 1] = length / rowSize(featureCount, metric);
  }
  return { featureCount, metric, rows, offsets };
}

/** Four sums, so that no addition waits for the one before it. */
export function dotProduct(rows: Float32Array, at: number, weights: Float64Array): number {
  const { length } = weights;
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let feature = 0;
  for (; feature + 3 < length; feature += 4) {
    first += weights[feature] * rows[at + feature];
    second += weights[feature + 1] * rows[at + feature + 1];
    third += weights[feature + 2] * rows[at + feature + 2];
    fourth += weights[feature + 3] * rows[at + feature + 3];
  }
  for (; feature < length; feature++) first += weights[feature] * rows[at + feature];
  return first + second + third + fourth;
}

/** Adds `factor` times the statistics that start at `rows[at]`. */
export function addStatistics(totals: Float64Array, rows: Float32Array, at: number, factor: number): void {
  for (let index = 0; index < totals.length; index++) totals[index] += factor * rows[at + index];
}

/** The objective's score for the translations that `weights` prefer. */
export function corpusQuality(
  { featureCount, metric, rows, offsets }: Candidates,
  weights: Float64Array,
): number {
  const size = rowSize(featureCount, metric);
  const totals = new Float64Array(OBJECTIVES[metric].statistics);
  for (let sentence = 0; sentence + 1 < offsets.length; sentence++) {
    let best = offsets[sentence] * size;
    let bestScore = -Infinity;
    for (let at = best; at < offsets[sentence + 1] * size; at += size) {
      const score = dotProduct(rows, at, weights);
      if (score > bestScore) {
        bestScore = score;
        best = at;
      }
    }
    addStatistics(totals, rows, best + featureCount, 1);
  }
  return OBJECTIVES[metric].score(totals);
}

export interface OptimizerTask {
  candidates: Candidates;
  weights: Float64Array;
  /** The least that each weight may be. */
  floors?: Float64Array;
  seed: number;
  /** Tells apart the runs that share a seed. */
  stream: number;
}
