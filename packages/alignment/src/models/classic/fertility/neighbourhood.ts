/**
 * Hill climbing over the alignments that differ by one moved link or two swapped ones (Brown et al. 1993).
 * An alignment's probability is its translations' times a score for each cept, so a neighbour is scored by
 * the few cepts that it changes.
 */
import { withCapacity } from "@phrasemill/runtime";
import type { PairView } from "../../../em/direction.js";
import { MAX_SENTENCE_LENGTH } from "../../../links/limits.js";
import type { Cepts } from "./cepts.js";

/** A neighbour whose translations alone make it this much less likely is not scored. */
const LEAST_TRANSLATION_RATIO = 0.001;
/** A neighbour this much less likely than the summit is not counted. */
const LEAST_RATIO = 0.0001;
/** Rounding must not make two equally likely alignments each better than the other. */
const LEAST_GAIN = 1 + 1e-9;
const MOST_PASSES = 20;
const NO_PARTNER = -1;

export interface CeptScorer {
  /** The log-probability of a slot's fertility and of its words' places, in the alignment as it stands. */
  scoreCept(slot: number): number;
  countCept(slot: number, weight: number): void;
}

export class Neighbourhood {
  /** The summit's and its neighbours' probabilities, summed, over the summit's. */
  private total = 1;
  private size = 0;
  /** For each neighbour: a position, its new slot, and the position that takes its old one or NO_PARTNER. */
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

  /** Changes the alignment until no neighbour is likelier, and keeps that summit's neighbours. */
  climb(): void {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      let hasMoved = false;
      for (let position = 0; position < this.cepts.slots.length; position++) {
        if (this.improve(position)) hasMoved = true;
      }
      if (hasMoved) this.size = 0;
      else break;
    }
    for (let neighbour = 0; neighbour < this.size; neighbour++) this.total += this.ratios[neighbour];
  }

  /** The log of the summed probabilities of the alignment and its neighbours. */
  logProbability(): number {
    const { sources, slots } = this.cepts;
    let sum = Math.log(this.total);
    for (let slot = 0; slot <= sources; slot++) sum += this.scores[slot];
    for (let position = 0; position < slots.length; position++) {
      sum += Math.log(this.translations[position * (sources + 1) + slots[position]]);
    }
    return sum;
  }

  /** Counts each cept of the alignment and of its neighbours, by their shares of the probability. */
  count(): void {
    const { cepts, scorer, changes, unchanged } = this;
    unchanged.fill(1, 0, cepts.sources + 1);
    for (let neighbour = 0; neighbour < this.size; neighbour++) {
      const position = changes[3 * neighbour];
      const from = cepts.slots[position];
      const weight = this.ratios[neighbour] / this.total;
      const affected = cepts.findAffected(from, changes[3 * neighbour + 1]);
      this.change(position, changes[3 * neighbour + 1], changes[3 * neighbour + 2]);
      for (let index = 0; index < affected; index++) {
        scorer.countCept(cepts.affected[index], weight);
        unchanged[cepts.affected[index]] -= weight;
      }
      this.change(position, from, changes[3 * neighbour + 2]);
    }
    for (let slot = 0; slot <= cepts.sources; slot++) scorer.countCept(slot, unchanged[slot]);
  }

  /** Writes each link's share of the probability, laid out like `pair.cells`. */
  posteriors(out: Float64Array): void {
    const { slots, sources } = this.cepts;
    const width = sources + 1;
    const shift = (position: number, slot: number, weight: number): void => {
      out[position * width + slots[position]] -= weight;
      out[position * width + slot] += weight;
    };
    out.fill(0, 0, width * slots.length);
    for (let position = 0; position < slots.length; position++) out[position * width + slots[position]] = 1;
    for (let neighbour = 0; neighbour < this.size; neighbour++) {
      const position = this.changes[3 * neighbour];
      const partner = this.changes[3 * neighbour + 2];
      const weight = this.ratios[neighbour] / this.total;
      shift(position, this.changes[3 * neighbour + 1], weight);
      if (partner !== NO_PARTNER) shift(partner, slots[position], weight);
    }
  }

  /** How much likelier the cepts become if `position` moves to `slot`, and `partner` to the slot it left. */
  ceptRatio(position: number, slot: number, partner: number): number {
    const { cepts, scores, scorer } = this;
    const from = cepts.slots[position];
    const affected = cepts.findAffected(from, slot);
    this.change(position, slot, partner);
    let gain = 0;
    for (let index = 0; index < affected; index++) {
      gain += scorer.scoreCept(cepts.affected[index]) - scores[cepts.affected[index]];
    }
    this.change(position, from, partner);
    return Math.exp(gain);
  }

  /** Lists a word's moves and its swaps with later words, and takes the best if it is a gain. */
  private improve(position: number): boolean {
    const { cepts, translations } = this;
    const { slots } = cepts;
    const width = cepts.sources + 1;
    const row = position * width;
    const from = slots[position];
    const scale = 1 / translations[row + from];
    const first = this.size;
    for (let slot = 0; slot < width; slot++) {
      const ratio = translations[row + slot] * scale;
      if (ratio > LEAST_TRANSLATION_RATIO && slot !== from) this.consider(position, slot, NO_PARTNER, ratio);
    }
    for (let partner = position + 1; partner < slots.length; partner++) {
      const slot = slots[partner];
      const swapped = translations[row + slot] * scale * translations[partner * width + from];
      const present = translations[partner * width + slot];
      if (swapped > LEAST_TRANSLATION_RATIO * present && slot !== from) {
        this.consider(position, slot, partner, swapped / present);
      }
    }
    let best = first;
    for (let neighbour = first; neighbour < this.size; neighbour++) {
      if (this.ratios[neighbour] > this.ratios[best]) best = neighbour;
    }
    if (best === this.size || this.ratios[best] <= LEAST_GAIN) return false;
    const affected = cepts.findAffected(from, this.changes[3 * best + 1]);
    this.change(position, this.changes[3 * best + 1], this.changes[3 * best + 2]);
    for (let index = 0; index < affected; index++) {
      this.scores[cepts.affected[index]] = this.scorer.scoreCept(cepts.affected[index]);
    }
    return true;
  }

  private consider(position: number, slot: number, partner: number, translationRatio: number): void {
    const ratio = translationRatio * this.ceptRatio(position, slot, partner);
    if (ratio < LEAST_RATIO) return;
    const neighbour = this.size++;
    if (this.size > this.ratios.length) {
      this.ratios = withCapacity(this.ratios, this.size);
      this.changes = withCapacity(this.changes, 3 * this.ratios.length);
    }
    this.ratios[neighbour] = ratio;
    this.changes[3 * neighbour] = position;
    this.changes[3 * neighbour + 1] = slot;
    this.changes[3 * neighbour + 2] = partner;
  }

  private change(position: number, slot: number, partner: number): void {
    if (partner !== NO_PARTNER) this.cepts.move(partner, this.cepts.slots[position]);
    this.cepts.move(position, slot);
  }
}
