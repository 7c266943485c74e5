/**
 * The hierarchical Pitman-Yor language model (Teh 2006). Each context h is a Chinese restaurant whose base
 * distribution is that of h′, which is h without its first word:
 *
 *   p(w | h) = (c(hw) − d t(hw) + (θ + d t(h)) p(w | h′)) / (θ + c(h)).
 *
 * The seating, the discounts d and the strengths θ are Gibbs-sampled, and the probabilities averaged.
 */

import { checkpoint } from "@phrasemill/runtime/portable";
import { ChineseRestaurants, Random } from "@phrasemill/statistics";
import type { CountLevel } from "../trie/levels.js";
import { fullContextRange, predictedWordCount, type SmoothedLevel, type SmoothingOptions } from "./method.js";

const BURN_IN_SWEEPS = 15;
const SAMPLED_SWEEPS = 45;
const INITIAL_DISCOUNT = 0.8;
const DISHES_PER_CHECKPOINT = 1 << 16;
const FREQUENT_COUNT = 1000;
const COMMON_COUNT = 100;
const MAX_FREQUENCY_CLASSES = 50;
const [SENTENCE_INITIAL, RARE, COMMON, FIRST_FREQUENT] = [0, 1, 2, 3];

/** Each word's frequency class: the rare, the common, and one for each of the most frequent. */
function frequencyClasses(counts: Int32Array, maxClasses: number): Uint8Array {
  const classes = Uint8Array.from(counts, (count) => (count < COMMON_COUNT ? RARE : COMMON));
  const frequent = [...counts.keys()].filter((word) => counts[word] >= FREQUENT_COUNT);
  frequent.sort((first, second) => counts[second] - counts[first]);
  for (const [rank, word] of frequent.slice(0, maxClasses - FIRST_FREQUENT).entries())
    classes[word] = FIRST_FREQUENT + rank;
  return classes;
}

/** The restaurants of all contexts. Dishes are the n-grams, numbered through the levels from the shortest. */
export class RestaurantFranchise {
  readonly restaurants: ChineseRestaurants;
  /** After group 0, the empty context's, each length of context has this many groups of parameters. */
  readonly groupsPerLength: number;
  /** For each dish, its restaurant and then the same word's dish in the parent restaurant. */
  private readonly links: Int32Array;
  private readonly firstDishes: number[] = [0];
  /** By depth: the selected dish and its ancestors, their restaurants, and their base probabilities. */
  private readonly chainDishes: Int32Array;
  private readonly chainRestaurants: Int32Array;
  private readonly bases: Float64Array;

  /** `uniform` is the probability of a word below the empty context. */
  constructor(
    private readonly levels: readonly CountLevel[],
    uniform: number,
    random: Random,
  ) {
    const { firstDishes } = this;
    for (const [depth, level] of levels.entries()) firstDishes.push(firstDishes[depth] + level.words.length);
    const dishes = firstDishes[levels.length];
    this.links = new Int32Array(2 * dishes);
    const groupOf = new Uint8Array(1 + firstDishes[levels.length - 1]);
    const classes = frequencyClasses(
      levels[0].counts,
      Math.min(MAX_FREQUENCY_CLASSES, Math.floor(255 / (levels.length - 1))),
    );
    this.groupsPerLength = 1 + classes.reduce((highest, frequencyClass) => Math.max(highest, frequencyClass));
    for (let depth = 1; depth < levels.length; depth++) this.linkLevel(depth, classes, groupOf);
    const options = { restaurants: groupOf.length, dishes, groupOf, discount: INITIAL_DISCOUNT };
    this.restaurants = new ChineseRestaurants(options, random);
    this.chainDishes = new Int32Array(levels.length);
    this.chainRestaurants = new Int32Array(levels.length);
    this.bases = new Float64Array(levels.length).fill(uniform);
  }

  /** The initial seating: one customer for each token of the text. */
  async seatText(signal?: AbortSignal): Promise<void> {
    for (const [depth, { counts }] of this.levels.entries()) {
      const [first, end] = fullContextRange(this.levels[depth], this.levels[depth + 1]);
      for (let ngram = first; ngram < end; ngram++) {
        this.selectDish(depth, this.firstDishes[depth] + ngram);
        for (let customer = 0; customer < counts[ngram]; customer++) this.addCustomer(depth);
        if (ngram % DISHES_PER_CHECKPOINT === 0) await checkpoint(signal);
      }
    }
  }

  /** One Gibbs sweep: reseats every restaurant's customers, from the longest contexts to the shortest. */
  async sweep(signal?: AbortSignal): Promise<void> {
    for (let depth = this.levels.length - 1; depth >= 0; depth--) {
      const end = this.firstDishes[depth + 1];
      for (let first = this.firstDishes[depth]; first < end; first += DISHES_PER_CHECKPOINT) {
        this.reseat(depth, first, Math.min(end, first + DISHES_PER_CHECKPOINT));
        await checkpoint(signal);
      }
    }
  }

  /** Adds `weight` times each n-gram's discounted probability under the current seating. */
  addDiscounted(discounted: readonly Float32Array[], weight: number): void {
    for (const [depth, levelDiscounted] of discounted.entries()) {
      for (let ngram = 0, dish = this.firstDishes[depth]; ngram < levelDiscounted.length; ngram++, dish++) {
        levelDiscounted[ngram] += weight * this.restaurants.probability(this.links[2 * dish], dish, 0);
      }
    }
  }

  /** Contexts share their parameters by length, and by being sentence-initial or their last word's frequency class. */
  private linkLevel(depth: number, classes: Uint8Array, groupOf: Uint8Array): void {
    const { starts, suffixes } = this.levels[depth];
    const { words, sentenceInitialStart, sentenceInitialEnd } = this.levels[depth - 1];
    const { links, firstDishes } = this;
    for (let context = 0; context < starts.length - 1; context++) {
      const restaurant = 1 + firstDishes[depth - 1] + context;
      const frequencyClass =
        context >= sentenceInitialStart && context < sentenceInitialEnd
          ? SENTENCE_INITIAL
          : classes[words[context]];
      groupOf[restaurant] = 1 + (depth - 1) * this.groupsPerLength + frequencyClass;
      for (let ngram = starts[context]; ngram < starts[context + 1]; ngram++) {
        links[2 * (firstDishes[depth] + ngram)] = restaurant;
        links[2 * (firstDishes[depth] + ngram) + 1] = firstDishes[depth - 1] + suffixes[ngram];
      }
    }
  }

  private reseat(depth: number, first: number, end: number): void {
    for (let dish = first; dish < end; dish++) {
      const customers = this.restaurants.dishCustomers(dish);
      // A dish's only customer has no choice of table.
      if (customers < 2) continue;
      this.selectDish(depth, dish);
      for (let customer = 0; customer < customers; customer++) {
        this.removeCustomer(depth);
        this.addCustomer(depth);
      }
    }
  }

  private selectDish(depth: number, dish: number): void {
    for (let level = depth, ancestor = dish; level >= 0; level--, ancestor = this.links[2 * ancestor + 1]) {
      this.chainDishes[level] = ancestor;
      this.chainRestaurants[level] = this.links[2 * ancestor];
    }
    this.updateBases(0, depth);
  }

  private addCustomer(depth: number): void {
    const { restaurants, chainRestaurants, chainDishes, bases } = this;
    let level = depth;
    while (restaurants.add(chainRestaurants[level], chainDishes[level], bases[level]) && level > 0) level--;
    this.updateBases(level, depth);
  }

  private removeCustomer(depth: number): void {
    const { restaurants, chainRestaurants, chainDishes } = this;
    let level = depth;
    while (restaurants.remove(chainRestaurants[level], chainDishes[level]) && level > 0) level--;
    this.updateBases(level, depth);
  }

  private updateBases(changed: number, depth: number): void {
    const { restaurants, chainRestaurants, chainDishes, bases } = this;
    for (let level = changed; level < depth; level++) {
      bases[level + 1] = restaurants.probability(chainRestaurants[level], chainDishes[level], bases[level]);
    }
  }
}

export async function* pitmanYor(
  counted: AsyncIterable<CountLevel>,
  options: SmoothingOptions,
): AsyncGenerator<SmoothedLevel> {
  const levels: CountLevel[] = [];
  for await (const level of counted) levels.push(level);
  const franchise = new RestaurantFranchise(
    levels,
    1 / predictedWordCount(levels[0]),
    new Random(options.seed ?? 1),
  );
  const discounted = levels.map((level) => new Float32Array(level.words.length));
  const total = BURN_IN_SWEEPS + SAMPLED_SWEEPS;
  await franchise.seatText(options.signal);
  for (let sweep = 0; sweep < total; sweep++) {
    await franchise.sweep(options.signal);
    franchise.restaurants.resampleParameters();
    if (sweep >= BURN_IN_SWEEPS) franchise.addDiscounted(discounted, 1 / SAMPLED_SWEEPS);
    options.onProgress?.({ stage: "Sampling the seating", done: sweep + 1, total });
  }
  for (const [depth, level] of levels.entries()) yield { level, discounted: discounted[depth] };
}
