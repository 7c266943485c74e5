/**
 * Sequence-valued translations (Gal and Blunsom 2013). A source word draws all its target words at once, and
 * backs off to a fertility and to one word after another:
 *
 *   (w₁ … w_φ) ~ H_source ~ PY(H^F_source(φ) Π_k H^T_{source, w_{k−1}}(w_k))
 *   H^F_source ~ PY(H^F_∅)      H^T_{source, w} ~ PY(H^T_source), H^T_source ~ PY(H^T_∅)
 */

import { IntList, PairIndex } from "@phrasemill/runtime/portable";
import { ChineseRestaurants } from "@phrasemill/statistics";
import type { ModelContext } from "../../../em/alignment-model.js";
import { type Cepts, END_OF_CEPT } from "../../classic/fertility/cepts.js";
import type { Draws } from "./draws.js";
import { HierarchicalPitmanYor, type Process, positiveJumpBase } from "./hierarchical-pitman-yor.js";

/** Longer sequences never come twice, and are drawn from the base at once. */
const MAX_SEQUENCE_LENGTH = 10;
const NONE = -1;

export class SequenceTranslations implements Process {
  private readonly seating: ChineseRestaurants;
  private readonly fertilities: HierarchicalPitmanYor;
  private readonly words: HierarchicalPitmanYor;
  /** A trie of dishes: (NONE, source word) is the empty sequence, and (dish, word) is one word longer. */
  private readonly sequences = new PairIndex();
  /** By dish: its source word, and its fertility's and last word's dishes. */
  private readonly sources = new IntList();
  private readonly fertilityDishes = new IntList();
  private readonly wordDishes = new IntList();

  constructor({ direction, random }: ModelContext) {
    this.seating = new ChineseRestaurants({ restaurants: direction.sourceVocabularySize, dishes: 0 }, random);
    this.fertilities = new HierarchicalPitmanYor(1, (fertility) => positiveJumpBase(fertility + 1), random);
    this.words = new HierarchicalPitmanYor(2, () => 1 / direction.targetVocabularySize, random);
    for (let source = 0; source < direction.sourceVocabularySize; source++) {
      this.sequences.add(NONE, source);
      this.registerDish(source, 0, NONE);
    }
  }

  /** Lists the draw of a slot's cept from its source word. */
  list(source: number, target: Int32Array, cepts: Cepts, slot: number, draws: Draws): void {
    const isLong = cepts.fertilities[slot] > MAX_SEQUENCE_LENGTH;
    let dish = source;
    let length = 0;
    let last = NONE;
    for (let position = cepts.heads[slot]; position !== END_OF_CEPT; position = cepts.next[position]) {
      const word = target[position];
      length++;
      if (isLong) draws.push(this.words, this.words.dish(word, source, last));
      else {
        dish = this.sequences.add(dish, word);
        if (dish === this.sources.length)
          this.registerDish(source, length, this.words.dish(word, source, last));
      }
      last = word;
    }
    if (isLong) draws.push(this.fertilities, this.fertilities.dish(length, source));
    else draws.push(this, dish);
  }

  add(dish: number): number {
    const source = this.sources.items[dish];
    const isShort = this.isShort(dish);
    const base = isShort ? this.shortBase(dish) : this.addParts(dish);
    const probability = this.seating.probability(source, dish, base);
    const isNewTable = this.seating.add(source, dish, base);
    if (isShort && isNewTable) this.addParts(dish);
    if (!isShort && !isNewTable) this.removeParts(dish);
    return probability;
  }

  remove(dish: number): number {
    const source = this.sources.items[dish];
    if (!this.seating.remove(source, dish)) {
      if (this.isShort(dish)) return this.seating.probability(source, dish, this.shortBase(dish));
      this.addParts(dish);
    }
    return this.seating.probability(source, dish, this.removeParts(dish));
  }

  resampleParameters(): void {
    this.seating.resampleParameters();
    this.fertilities.resampleParameters();
    this.words.resampleParameters();
  }

  private registerDish(source: number, fertility: number, wordDish: number): void {
    this.sources.push(source);
    this.fertilityDishes.push(this.fertilities.dish(fertility, source));
    this.wordDishes.push(wordDish);
    this.seating.reserve(0, this.sources.length);
  }

  /**
   * Under two words. In a longer sequence each draw changes the next one's probability, so they must be
   * seated.
   */
  private isShort(dish: number): boolean {
    const prefix = this.sequences.first(dish);
    return prefix === NONE || prefix === this.sources.items[dish];
  }

  private shortBase(dish: number): number {
    const word = this.wordDishes.items[dish];
    return (
      this.fertilities.probability(this.fertilityDishes.items[dish]) *
      (word === NONE ? 1 : this.words.probability(word))
    );
  }

  private addParts(dish: number): number {
    let probability = this.fertilities.add(this.fertilityDishes.items[dish]);
    for (let prefix = dish; this.wordDishes.items[prefix] !== NONE; prefix = this.sequences.first(prefix)) {
      probability *= this.words.add(this.wordDishes.items[prefix]);
    }
    return probability;
  }

  private removeParts(dish: number): number {
    let probability = this.fertilities.remove(this.fertilityDishes.items[dish]);
    for (let prefix = dish; this.wordDishes.items[prefix] !== NONE; prefix = this.sequences.first(prefix)) {
      probability *= this.words.remove(this.wordDishes.items[prefix]);
    }
    return probability;
  }
}
