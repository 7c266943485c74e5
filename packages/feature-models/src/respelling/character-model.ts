/**
 * A monotone model of a target word given a source word. Between an affix at each end of each word, every
 * source letter s writes a chunk: nothing, with first(∅ | s), or c₁…cₙ, with
 * first(c₁ | s) · later(c₂ | s) ⋯ later(cₙ | s) · later(∅ | s).
 * The letters of the target's affixes are as likely as they are in any word, so they cancel in the ratio
 * to the noise model, which is what the lattice holds.
 */

/** The letter id of ∅. */
const NOTHING = 0;
const NO_AFFIX = 0.6;
const LONGER_AFFIX = 0.65;
/** Sightings' worth of the prior, which keeps a rare letter from learning its few words by heart. */
const PRIOR_WEIGHT = 2;
const PRIOR_DROP = 0.15;
const PRIOR_STOP = 0.8;
const PRIOR_SAME_LETTER = 0.7;
const SIDE = 32;

const AFFIX = Float64Array.from({ length: SIDE }, (_, length) =>
  length === 0 ? NO_AFFIX : (1 - NO_AFFIX) * (1 - LONGER_AFFIX) * LONGER_AFFIX ** (length - 1),
);

/** Letter ids count from 1, in one alphabet for both languages. Words are shorter than 32. */
export interface SpeltPair {
  source: readonly number[];
  target: readonly number[];
  /** By target position: 1 / p(letter | letter before) under the noise model. */
  inverseNoise: readonly number[];
}

export class CharacterModel {
  /** These four are by source letter × alphabet size + target letter. */
  private readonly first: Float64Array;
  private readonly later: Float64Array;
  private readonly firstCounts: Float64Array;
  private readonly laterCounts: Float64Array;
  /** By i × SIDE + j, with j target letters written: i source letters are done, or letter i is writing. */
  private readonly done = new Float64Array(SIDE * SIDE);
  private readonly writing = new Float64Array(SIDE * SIDE);
  private readonly afterDone = new Float64Array(SIDE * SIDE);

  /** `letterShares` has each letter's share of the target words' letters. */
  constructor(private readonly letterShares: Float64Array) {
    const table = (): Float64Array => new Float64Array(letterShares.length ** 2);
    [this.first, this.later, this.firstCounts, this.laterCounts] = [table(), table(), table(), table()];
    this.maximize();
  }

  /** The forward pass: p(target | source) over the noise model's probability of the target's letters. */
  likelihoodRatio({ source, target, inverseNoise }: SpeltPair): number {
    const { first, later, done, writing } = this;
    const length = target.length;
    let total = 0;
    for (let j = 0; j <= length; j++) done[j] = AFFIX[0] * AFFIX[j];
    for (let i = 0; i < source.length; i++) {
      const row = source[i] * this.letterShares.length;
      let written = 0;
      for (let j = 0, cell = i * SIDE; j <= length; j++, cell++) {
        if (j > 0) {
          const letter = row + target[j - 1];
          written = (done[cell - 1] * first[letter] + written * later[letter]) * inverseNoise[j - 1];
        }
        writing[cell] = written;
        const finished = done[cell] * first[row + NOTHING] + written * later[row + NOTHING];
        total += finished * AFFIX[source.length - i - 1] * AFFIX[length - j];
        done[cell + SIDE] = finished + AFFIX[i + 1] * AFFIX[j];
      }
    }
    return total;
  }

  /** E-step: the backward pass for the pair last given to `likelihoodRatio`. `scale` is its weight over that ratio. */
  count({ source, target, inverseNoise }: SpeltPair, scale: number): void {
    const { first, later, firstCounts, laterCounts, done, writing, afterDone } = this;
    const length = target.length;
    afterDone.fill(0, source.length * SIDE, (source.length + 1) * SIDE);
    for (let i = source.length - 1; i >= 0; i--) {
      const row = source[i] * this.letterShares.length;
      let afterWriting = 0;
      for (let j = length, cell = i * SIDE + j; j >= 0; j--, cell--) {
        const finished = afterDone[cell + SIDE] + scale * AFFIX[source.length - i - 1] * AFFIX[length - j];
        const letter = row + (j < length ? target[j] : NOTHING);
        const onward = j < length ? afterWriting * inverseNoise[j] : 0;
        firstCounts[row + NOTHING] += done[cell] * first[row + NOTHING] * finished;
        laterCounts[row + NOTHING] += writing[cell] * later[row + NOTHING] * finished;
        firstCounts[letter] += done[cell] * first[letter] * onward;
        laterCounts[letter] += writing[cell] * later[letter] * onward;
        afterDone[cell] = first[row + NOTHING] * finished + first[letter] * onward;
        afterWriting = later[row + NOTHING] * finished + later[letter] * onward;
      }
    }
  }

  /** M-step. */
  maximize(): void {
    const { letterShares } = this;
    const size = letterShares.length;
    const estimate = (table: Float64Array, counts: Float64Array, nothing: number, same: number): void => {
      for (let from = 1, row = size; from < size; from++, row += size) {
        const kept = letterShares[from] > 0 ? same : 0;
        let total = PRIOR_WEIGHT;
        for (let to = 0; to < size; to++) total += counts[row + to];
        for (let to = 0; to < size; to++) {
          const letter = (1 - kept) * letterShares[to] + (to === from ? kept : 0);
          const prior = to === NOTHING ? nothing : (1 - nothing) * letter;
          table[row + to] = (counts[row + to] + PRIOR_WEIGHT * prior) / total;
        }
      }
      counts.fill(0);
    };
    estimate(this.first, this.firstCounts, PRIOR_DROP, PRIOR_SAME_LETTER);
    estimate(this.later, this.laterCounts, PRIOR_STOP, 0);
  }

  /** The likeliest alignment (Viterbi), as cuts: source letter i wrote the target from cut i up to cut i + 1. */
  align({ source, target, inverseNoise }: SpeltPair): number[] {
    const { first, later, done } = this;
    const length = target.length;
    /** By cell: where the last letter's chunk starts, or −1 where the affixes end. */
    const starts = new Int8Array((source.length + 1) * SIDE).fill(-1);
    let best = { ratio: -1, end: 0, cut: 0, start: 0 };
    for (let j = 0; j <= length; j++) done[j] = AFFIX[0] * AFFIX[j];
    for (let i = 0; i < source.length; i++) {
      const row = source[i] * this.letterShares.length;
      let written = 0;
      let writtenFrom = 0;
      for (let j = 0, cell = i * SIDE; j <= length; j++, cell++) {
        if (j > 0) {
          const opened = done[cell - 1] * first[row + target[j - 1]];
          const continued = written * later[row + target[j - 1]];
          if (opened >= continued) writtenFrom = j - 1;
          written = Math.max(opened, continued) * inverseNoise[j - 1];
        }
        const dropped = done[cell] * first[row + NOTHING];
        const finished = Math.max(dropped, written * later[row + NOTHING]);
        const start = finished === dropped ? j : writtenFrom;
        const ratio = finished * AFFIX[source.length - i - 1] * AFFIX[length - j];
        if (ratio > best.ratio) best = { ratio, end: i + 1, cut: j, start };
        done[cell + SIDE] = Math.max(finished, AFFIX[i + 1] * AFFIX[j]);
        if (done[cell + SIDE] === finished) starts[cell + SIDE] = start;
      }
    }
    const cuts: number[] = Array(source.length + 1).fill(best.cut);
    let start = best.end - 1;
    cuts[start] = best.start;
    for (; starts[start * SIDE + cuts[start]] >= 0; start--)
      cuts[start - 1] = starts[start * SIDE + cuts[start]];
    return cuts.fill(cuts[start], 0, start);
  }
}
