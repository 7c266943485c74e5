/**
 * Hill climbing over the alignments that differ by one moved link or two swapped ones (Brown et al. 1993).
 * An alignment's probability is its translations' times a score for each cept, so a neighbour is scored by
 * the few cepts that it changes.
 */
import { withCapacity } from "@phrasemill/runtime/portable";
import type { PairView } from "../../../em/direction.js";
import { MAX_SENTENCE_LENGTH } from "../../../links/limits.js";
import type { Cepts } from "./cepts.js";

/** A neighbour whose translations alone make it this much less likely is not scored. */
const MIN_TRANSLATION_RATIO = 0.001;
/** A neighbour this much less likely than the best alignment is not counted. */
const MIN_RATIO = 0.0001;
/** Rounding must not make two equally likely alignments each better than the other. */
const MIN_GAIN = 1 + 1e-9;
const MAX_PASSES = 20;
const NO_SWAP = -1;

export interface CeptScorer {
  /** The log-probability of a slot's fertility and of its words' distortions, in the alignment as it stands. */
  scoreCept(slot: number): number;
  countCept(slot: number, weight: number): void;
}

export class Neighbourhood {
  /** The summed probability of the alignment and its neighbours, relative to the alignment's own. */
  private total = 1;
  private size = 0;
  /** For each neighbour: a position, its new slot, and the position that takes its old one or NO_SWAP. */
  private changes: Int32Array = new Int32Array(0);
  private ratios: Float64Array = new Float64Array(0);
  /** Laid out like `pair.cells`. */
  private translations: Float64Array = new Float64Array(0);
  private readonly scores = new Float64Array(MAX_SENTENCE_LENGTH + 1);
  private readonly unchanged = new Float64Array(MAX_SENTENCE_LENGTH + 1);

  constructor(
    private readonly cepts: Cepts,
    private readonly scorer: CeptScorer,
  ) {}

  /** Starts at the alignment in `cepts`, with no neighbours. */
  load({ source, target, cells }: PairView, probabilities: Float32Array): void {
    const size = (source.length + 1) * target.length;
    this.translations = withCapacity(this.translations, size);
    const { translations } = this;
    for (let at = 0; at < size; at++) translations[at] = probabilities[cells[at]];
    for (let slot = 0; slot <= source.length; slot++) this.scores[slot] = this.scorer.scoreCept(slot);
    this.size = 0;
    this.total = 1;
  }

  /** Changes the alignment until no neighbour is likelier, and keeps the neighbours of that local maximum. */
  hillClimb(): void {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      let hasMoved = false;
      for (let position = 0; position < this.cepts.alignment.length; position++) {
        if (this.takeBestNeighbour(position)) hasMoved = true;
      }
      if (hasMoved) this.size = 0;
      else break;
    }
    for (let neighbour = 0; neighbour < this.size; neighbour++) this.total += this.ratios[neighbour];
  }

  /** The log of the summed probabilities of the alignment and its neighbours. */
  logProbability(): number {
    const { sourceLength, alignment } = this.cepts;
    let sum = Math.log(this.total);
    for (let slot = 0; slot <= sourceLength; slot++) sum += this.scores[slot];
    for (let position = 0; position < alignment.length; position++) {
      sum += Math.log(this.translations[position * (sourceLength + 1) + alignment[position]]);
    }
    return sum;
  }

  /** Counts each cept of the alignment and of its neighbours, by their shares of the probability. */
  count(): void {
    const { cepts, scorer, changes, unchanged } = this;
    unchanged.fill(1, 0, cepts.sourceLength + 1);
    for (let neighbour = 0; neighbour < this.size; neighbour++) {
      const position = changes[3 * neighbour];
      const from = cepts.alignment[position];
      const weight = this.ratios[neighbour] / this.total;
      const affected = cepts.findAffected(from, changes[3 * neighbour + 1]);
      this.moveOrSwap(position, changes[3 * neighbour + 1], changes[3 * neighbour + 2]);
      for (let index = 0; index < affected; index++) {
        scorer.countCept(cepts.affected[index], weight);
        unchanged[cepts.affected[index]] -= weight;
      }
      this.moveOrSwap(position, from, changes[3 * neighbour + 2]);
    }
    for (let slot = 0; slot <= cepts.sourceLength; slot++) scorer.countCept(slot, unchanged[slot]);
  }

  /** Writes each link's share of the probability, laid out like `pair.cells`. */
  posteriors(out: Float64Array): void {
    const { alignment, sourceLength } = this.cepts;
    const width = sourceLength + 1;
    const shift = (position: number, slot: number, weight: number): void => {
      out[position * width + alignment[position]] -= weight;
      out[position * width + slot] += weight;
    };
    out.fill(0, 0, width * alignment.length);
    for (let position = 0; position < alignment.length; position++)
      out[position * width + alignment[position]] = 1;
    for (let neighbour = 0; neighbour < this.size; neighbour++) {
      const position = this.changes[3 * neighbour];
      const swapWith = this.changes[3 * neighbour + 2];
      const weight = this.ratios[neighbour] / this.total;
      shift(position, this.changes[3 * neighbour + 1], weight);
      if (swapWith !== NO_SWAP) shift(swapWith, alignment[position], weight);
    }
  }

  /** How much likelier the cepts become if `position` moves to `slot`, and `swapWith` to the slot it left. */
  ceptRatio(position: number, slot: number, swapWith: number): number {
    const { cepts, scores, scorer } = this;
    const from = cepts.alignment[position];
    const affected = cepts.findAffected(from, slot);
    this.moveOrSwap(position, slot, swapWith);
    let gain = 0;
    for (let index = 0; index < affected; index++) {
      gain += scorer.scoreCept(cepts.affected[index]) - scores[cepts.affected[index]];
    }
    this.moveOrSwap(position, from, swapWith);
    return Math.exp(gain);
  }

  /** Lists a word's moves and its swaps with later words, and takes the best if it is a gain. */
  private takeBestNeighbour(position: number): boolean {
    const { cepts, translations } = this;
    const { alignment } = cepts;
    const width = cepts.sourceLength + 1;
    const row = position * width;
    const from = alignment[position];
    const scale = 1 / translations[row + from];
    const first = this.size;
    for (let slot = 0; slot < width; slot++) {
      const ratio = translations[row + slot] * scale;
      if (ratio > MIN_TRANSLATION_RATIO && slot !== from) this.addNeighbour(position, slot, NO_SWAP, ratio);
    }
    for (let swapWith = position + 1; swapWith < alignment.length; swapWith++) {
      const slot = alignment[swapWith];
      const swapped = translations[row + slot] * scale * translations[swapWith * width + from];
      const current = translations[swapWith * width + slot];
      if (swapped > MIN_TRANSLATION_RATIO * current && slot !== from) {
        this.addNeighbour(position, slot, swapWith, swapped / current);
      }
    }
    let best = first;
    for (let neighbour = first; neighbour < this.size; neighbour++) {
      if (this.ratios[neighbour] > this.ratios[best]) best = neighbour;
    }
    if (best === this.size || this.ratios[best] <= MIN_GAIN) return false;
    const affected = cepts.findAffected(from, this.changes[3 * best + 1]);
    this.moveOrSwap(position, this.changes[3 * best + 1], this.changes[3 * best + 2]);
    for (let index = 0; index < affected; index++) {
      this.scores[cepts.affected[index]] = this.scorer.scoreCept(cepts.affected[index]);
    }
    return true;
  }

  private addNeighbour(position: number, slot: number, swapWith: number, translationRatio: number): void {
    const ratio = translationRatio * this.ceptRatio(position, slot, swapWith);
    if (ratio < MIN_RATIO) return;
    const neighbour = this.size++;
    if (this.size > this.ratios.length) {
      this.ratios = withCapacity(this.ratios, this.size);
      this.changes = withCapacity(this.changes, 3 * this.ratios.length);
    }
    this.ratios[neighbour] = ratio;
    this.changes[3 * neighbour] = position;
    this.changes[3 * neighbour + 1] = slot;
    this.changes[3 * neighbour + 2] = swapWith;
  }

  private moveOrSwap(position: number, slot: number, swapWith: number): void {
    if (swapWith !== NO_SWAP) this.cepts.move(swapWith, this.cepts.alignment[position]);
    this.cepts.move(position, slot);
  }
}
