/**
 * The hierarchical Pitman-Yor language model (Teh 2006). Each context h is a Chinese restaurant whose base
 * distribution is that of h′, which is h without its first word:
 *
 *   p(w | h) = (c(hw) − d t(hw) + (θ + d t(h)) p(w | h′)) / (θ + c(h)).
 *
 * The seating, the discounts d and the strengths θ are Gibbs-sampled, and the shares averaged over samples.
 */

import { checkpoint } from "@phrasemill/runtime";
import { ChineseRestaurants, Random } from "@phrasemill/statistics";
import type { CountLevel } from "../count.js";
import { fullContextRange, predictedWordCount, type Smoothed, type SmoothingOptions } from "./method.js";

const BURN_IN_SWEEPS = 15;
const SAMPLED_SWEEPS = 45;
const FIRST_DISCOUNT = 0.8;
const DISHES_PER_CHECKPOINT = 1 << 16;
const FREQUENT_COUNT = 1000;
const COMMON_COUNT = 100;
const MOST_KINDS = 50;
const [OPENING, RARE, COMMON, FIRST_FREQUENT] = [0, 1, 2, 3];

/** Sorts words into kinds, up to `most`: the rare, the common, and one for each of the most frequent. */
function wordKinds(counts: Int32Array, most: number): Uint8Array {
  const kinds = Uint8Array.from(counts, (count) => (count < COMMON_COUNT ? RARE : COMMON));
  const frequent = [...counts.keys()].filter((word) => counts[word] >= FREQUENT_COUNT);
  frequent.sort((first, second) => counts[second] - counts[first]);
  for (const [rank, word] of frequent.slice(0, most - FIRST_FREQUENT).entries())
    kinds[word] = FIRST_FREQUENT + rank;
  return kinds;
}

/** The restaurants of all contexts. Dishes are the n-grams, numbered through the levels from the shortest. */
export class Franchise {
  readonly restaurants: ChineseRestaurants;
  /** After group 0, the empty context's, each length of context has this many groups of parameters. */
  readonly groupsPerLength: number;
  /** For each dish, its restaurant and then the same word's dish in the parent restaurant. */
  private readonly links: Int32Array;
  private readonly firstDishes: number[] = [0];
  /** By depth: the dish in hand and its ancestors, their restaurants, and their base probabilities. */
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
    const kinds = wordKinds(levels[0].counts, Math.min(MOST_KINDS, Math.floor(255 / (levels.length - 1))));
    this.groupsPerLength = 1 + kinds.reduce((highest, kind) => Math.max(highest, kind));
    for (let depth = 1; depth < levels.length; depth++) this.linkLevel(depth, kinds, groupOf);
    const options = { restaurants: groupOf.length, dishes, groupOf, discount: FIRST_DISCOUNT };
    this.restaurants = new ChineseRestaurants(options, random);
    this.chainDishes = new Int32Array(levels.length);
    this.chainRestaurants = new Int32Array(levels.length);
    this.bases = new Float64Array(levels.length).fill(uniform);
  }

  /** Gives every word of the text its first seat. */
  async seatText(signal?: AbortSignal): Promise<void> {
    for (const [depth, { counts }] of this.levels.entries()) {
      const [first, end] = fullContextRange(this.levels[depth], this.levels[depth + 1]);
      for (let ngram = first; ngram < end; ngram++) {
        this.takeInHand(depth, this.firstDishes[depth] + ngram);
        for (let customer = 0; customer < counts[ngram]; customer++) this.seat(depth);
        if (ngram % DISHES_PER_CHECKPOINT === 0) await checkpoint(signal);
      }
    }
  }

  /** Gives the customers of every restaurant new seats, from the longest contexts to the shortest. */
  async sweep(signal?: AbortSignal): Promise<void> {
    for (let depth = this.levels.length - 1; depth >= 0; depth--) {
      const end = this.firstDishes[depth + 1];
      for (let first = this.firstDishes[depth]; first < end; first += DISHES_PER_CHECKPOINT) {
        this.reseat(depth, first, Math.min(end, first + DISHES_PER_CHECKPOINT));
        await checkpoint(signal);
      }
    }
  }

  /** Adds `weight` times each n-gram's share under the present seating. */
  addShares(shares: readonly Float32Array[], weight: number): void {
    for (const [depth, levelShares] of shares.entries()) {
      for (let ngram = 0, dish = this.firstDishes[depth]; ngram < levelShares.length; ngram++, dish++) {
        levelShares[ngram] += weight * this.restaurants.probability(this.links[2 * dish], dish, 0);
      }
    }
  }

  /** Contexts share their parameters by length and by their last word's kind, or by opening a sentence. */
  private linkLevel(depth: number, kinds: Uint8Array, groupOf: Uint8Array): void {
    const { starts, suffixes } = this.levels[depth];
    const { words, openingFirst, openingEnd } = this.levels[depth - 1];
    const { links, firstDishes } = this;
    for (let context = 0; context < starts.length - 1; context++) {
      const restaurant = 1 + firstDishes[depth - 1] + context;
      const kind = context >= openingFirst && context < openingEnd ? OPENING : kinds[words[context]];
      groupOf[restaurant] = 1 + (depth - 1) * this.groupsPerLength + kind;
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
      this.takeInHand(depth, dish);
      for (let customer = 0; customer < customers; customer++) {
        this.unseat(depth);
        this.seat(depth);
      }
    }
  }

  private takeInHand(depth: number, dish: number): void {
    for (let level = depth, ancestor = dish; level >= 0; level--, ancestor = this.links[2 * ancestor + 1]) {
      this.chainDishes[level] = ancestor;
      this.chainRestaurants[level] = this.links[2 * ancestor];
    }
    this.updateBases(0, depth);
  }

  private seat(depth: number): void {
    const { restaurants, chainRestaurants, chainDishes, bases } = this;
    let level = depth;
    while (restaurants.add(chainRestaurants[level], chainDishes[level], bases[level]) && level > 0) level--;
    this.updateBases(level, depth);
  }

  private unseat(depth: number): void {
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
): AsyncGenerator<Smoothed> {
  const levels: CountLevel[] = [];
  for await (const level of counted) levels.push(level);
  const franchise = new Franchise(levels, 1 / predictedWordCount(levels[0]), new Random(options.seed ?? 1));
  const shares = levels.map((level) => new Float32Array(level.words.length));
  const total = BURN_IN_SWEEPS + SAMPLED_SWEEPS;
  await franchise.seatText(options.signal);
  for (let sweep = 0; sweep < total; sweep++) {
    await franchise.sweep(options.signal);
    franchise.restaurants.resampleParameters();
    if (sweep >= BURN_IN_SWEEPS) franchise.addShares(shares, 1 / SAMPLED_SWEEPS);
    options.onProgress?.({ stage: "Sampling the seating", done: sweep + 1, total });
  }
  for (const [depth, level] of levels.entries()) yield { level, shares: shares[depth] };
}
