import { SENTENCE_END, SENTENCE_START } from "@phrasemill/corpus/portable";
import { withCapacity } from "@phrasemill/runtime/portable";
import { type LearntWeights, unitOfWeights } from "../round-weights.js";

/** Says how likely two source words are to change places in translation. */
export interface PairwiseOrderModel {
  /** Words farther apart than this are not compared. */
  reach: number;
  sourceClasses: Int32Array;
  /** By hashed feature; a power of two of them. */
  weights: LearntWeights;
}

const MARGIN = 2;

/** The features of the order of two words: they, their neighbours and the words between, alone and combined. */
export class OrderFeatures {
  /** Places in the model's weights, valid up to `count`. */
  readonly places: Int32Array;
  count = 0;
  /** The sentence, with MARGIN boundary marks on each side. */
  private words: Int32Array = new Int32Array(0);
  private classes: Int32Array = new Int32Array(0);
  private readonly shift: number;
  private readonly unit: number;

  constructor(private readonly model: PairwiseOrderModel) {
    this.places = new Int32Array(20 + 3 * model.reach);
    this.shift = Math.clz32(model.weights.length - 1);
    this.unit = unitOfWeights(model.weights);
  }

  load(sentence: Int32Array): void {
    const end = sentence.length + 2 * MARGIN;
    this.words = withCapacity(this.words, end).fill(SENTENCE_START, 0, MARGIN);
    this.classes = withCapacity(this.classes, end);
    const { words, classes } = this;
    const { sourceClasses } = this.model;
    words.set(sentence, MARGIN);
    words.fill(SENTENCE_END, end - MARGIN, end);
    for (let at = 0; at < end; at++) {
      const isMark = at < MARGIN || at >= end - MARGIN;
      classes[at] = isMark ? words[at] : sourceClasses[words[at] < sourceClasses.length ? words[at] : 0];
    }
  }

  /** The log-odds that the word at `second` is translated before the earlier one at `first`. */
  swapOdds(first: number, second: number): number {
    this.gather(first + MARGIN, second + MARGIN);
    const { places } = this;
    const { weights } = this.model;
    let odds = 0;
    for (let feature = 0; feature < this.count; feature++) odds += weights[places[feature]];
    return this.unit * odds;
  }

  private gather(left: number, right: number): void {
    const { words, classes } = this;
    const distance = right - left;
    const range = Math.min(distance, 2) + Number(distance > 4);
    const both = (classes[left] << 8) | classes[right];
    this.count = 0;
    this.add(0, distance, 0);
    this.add(1, words[left], range);
    this.add(2, words[right], range);
    this.add(3, words[left], words[right]);
    this.add(4, both, range);
    this.add(5, words[left], (classes[right] << 2) | range);
    this.add(6, words[right], (classes[left] << 2) | range);
    this.add(7, both, classes[left - 1]);
    this.add(8, both, classes[left + 1]);
    this.add(9, both, classes[right - 1]);
    this.add(10, both, classes[right + 1]);
    this.add(11, words[left], words[left + 1]);
    this.add(12, words[left], words[left - 1]);
    this.add(13, words[right], words[right + 1]);
    this.add(14, words[right], words[right - 1]);
    this.add(15, (classes[left + 1] << 8) | classes[right + 1], range);
    this.add(16, (classes[left - 1] << 8) | classes[right - 1], range);
    this.add(17, (classes[left + 1] << 8) | classes[left + 2], classes[left]);
    this.add(18, (classes[right + 1] << 8) | classes[right + 2], classes[right]);
    this.add(19, (classes[left - 1] << 8) | classes[left - 2], classes[left]);
    for (let between = left + 1; between < right; between++) {
      this.add(20, words[between], classes[between - 1]);
      this.add(21, classes[between], classes[left]);
      this.add(22, classes[between], classes[right]);
    }
  }

  private add(kind: number, first: number, second: number): void {
    const mixed = Math.imul(Math.imul(first, 0x2c1b3c6d) ^ (32 * second + kind), 0x85ebca6b);
    this.places[this.count++] = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> this.shift;
  }
}
