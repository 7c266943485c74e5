/** A quick stand-in for the evidence of words, which takes all sentences to be of average length and word order to be free. */
import type { Model } from "../evidence/model.js";
import { WORD_WEIGHT } from "../evidence/words.js";
import type { Side } from "../side.js";

/** An entry counts if its match at least doubles the odds of a link. The others are frequent, and would take the most time. */
const LEAST_LIFT = 2;

export class RareWords {
  /** What each sentence loses if none of its words finds its translation. */
  readonly sourceLosses: Float64Array;
  readonly targetLosses: Float64Array;
  /** By entry of the lexicon. */
  private readonly gains: Float64Array;
  /** By target sentence: the source token that last gained from it. */
  private readonly lastToken: Int32Array;

  constructor(private readonly model: Model) {
    const { source, target } = model;
    const { starts, targets, weights } = model.words.lexicon;
    const sentences = (source.size + target.size) / 2;
    const [sourceShares, targetShares] = [source, target].map(({ termCount }) => new Float64Array(termCount));
    const eachRareEntry = (visit: (entry: number, from: number, to: number) => void): void => {
      for (let from = 0; from < source.termCount; from++)
        for (let entry = starts[from]; entry < starts[from + 1]; entry++)
          if (weights[entry] * sentences >= LEAST_LIFT) visit(entry, from, targets[entry]);
    };
    eachRareEntry((entry, from, to) => {
      sourceShares[from] += weights[entry] * target.frequencies[to];
      targetShares[to] += weights[entry] * source.frequencies[from];
    });
    this.gains = new Float64Array(weights.length);
    eachRareEntry((entry, from, to) => {
      const lift = weights[entry] * sentences;
      this.gains[entry] =
        (WORD_WEIGHT *
          (Math.log1p(lift / (1 - sourceShares[from])) + Math.log1p(lift / (1 - targetShares[to])))) /
        2;
    });
    this.sourceLosses = lossesOf(source, sourceShares);
    this.targetLosses = lossesOf(target, targetShares);
    this.lastToken = new Int32Array(target.size).fill(-1);
  }

  /** Writes what a source sentence gains with each target sentence from `first` up to `end`, at its number minus `base`. */
  gainsOf(sentence: number, first: number, end: number, out: Float64Array, base: number): void {
    const { gains, lastToken } = this;
    const { tokens, offsets } = this.model.source;
    const { postings, postingOffsets } = this.model.target;
    const { starts, targets } = this.model.words.lexicon;
    out.fill(0, first - base, end - base);
    for (let token = offsets[sentence]; token < offsets[sentence + 1]; token++) {
      for (let entry = starts[tokens[token]]; entry < starts[tokens[token] + 1]; entry++) {
        if (gains[entry] === 0) continue;
        const stop = postingOffsets[targets[entry] + 1];
        for (
          let at = firstAtLeast(postings, postingOffsets[targets[entry]], stop, first);
          at < stop && postings[at] < end;
          at++
        ) {
          if (lastToken[postings[at]] === token) continue;
          lastToken[postings[at]] = token;
          out[postings[at] - base] += gains[entry];
        }
      }
    }
  }
}

function lossesOf({ size, tokens, offsets }: Side, shares: Float64Array): Float64Array {
  const byTerm = shares.map((share) => (WORD_WEIGHT * Math.log(1 - share)) / 2);
  const losses = new Float64Array(size);
  for (let sentence = 0; sentence < size; sentence++) {
    for (let token = offsets[sentence]; token < offsets[sentence + 1]; token++)
      losses[sentence] += byTerm[tokens[token]];
  }
  return losses;
}

function firstAtLeast(sorted: Int32Array, start: number, end: number, value: number): number {
  let [low, high] = [start, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
