import { BLEU_STATISTICS, bleuFromStatistics } from "@phrasemill/evaluation";
import { hashPair, sharedArray } from "@phrasemill/runtime";

/** One sentence's translations, best first: each is a row of feature values and then BLEU statistics. */
export type NbestList = Float32Array;

/** All the translations seen for a dev set: sentence n has the rows from `offsets[n]` up to `offsets[n + 1]`. */
export interface Candidates {
  featureCount: number;
  rows: Float32Array;
  offsets: Int32Array;
}

export function rowSize(featureCount: number): number {
  return featureCount + BLEU_STATISTICS;
}

/** Accumulates the n-best lists of successive rounds, without repeats. */
export class CandidatePool {
  private readonly sentences: { rows: Float32Array[]; seen: Set<number> }[] = [];

  constructor(private readonly featureCount: number) {}

  /** Returns how many of the translations were new. */
  add(lists: readonly NbestList[]): number {
    const size = rowSize(this.featureCount);
    let added = 0;
    for (const [sentence, list] of lists.entries()) {
      this.sentences[sentence] ??= { rows: [], seen: new Set() };
      const { rows, seen } = this.sentences[sentence];
      const bits = new Int32Array(list.buffer, list.byteOffset, list.length);
      const fresh = new Float32Array(list.length);
      let length = 0;
      for (let row = 0; row < list.length; row += size) {
        let hash = 0;
        for (let at = row; at < row + size; at++) hash = hashPair(hash, bits[at]);
        if (seen.has(hash >> 1)) continue;
        seen.add(hash >> 1);
        for (let at = row; at < row + size; at++) fresh[length++] = list[at];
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
    );
  }
}

function concatenate(sentences: readonly Float32Array[][], featureCount: number): Candidates {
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
    offsets[sentence + 1] = length / rowSize(featureCount);
  }
  return { featureCount, rows, offsets };
}

export function dotProduct(rows: Float32Array, at: number, weights: Float64Array): number {
  let score = 0;
  for (let feature = 0; feature < weights.length; feature++) score += weights[feature] * rows[at + feature];
  return score;
}

/** Adds `factor` times the BLEU statistics that start at `rows[at]`. */
export function addStatistics(totals: Float64Array, rows: Float32Array, at: number, factor: number): void {
  for (let index = 0; index < BLEU_STATISTICS; index++) totals[index] += factor * rows[at + index];
}

/** Corpus BLEU of the translations that `weights` prefer. */
export function corpusBleu({ featureCount, rows, offsets }: Candidates, weights: Float64Array): number {
  const size = rowSize(featureCount);
  const totals = new Float64Array(BLEU_STATISTICS);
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
  return bleuFromStatistics(totals);
}

export interface OptimizerTask {
  candidates: Candidates;
  weights: Float64Array;
  seed: number;
  /** Tells apart the runs that share a seed. */
  stream: number;
}
