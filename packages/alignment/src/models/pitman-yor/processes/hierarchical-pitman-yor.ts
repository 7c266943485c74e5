import { IntList, PairIndex } from "@phrasemill/runtime/portable";
import { ChineseRestaurants, type Random } from "@phrasemill/statistics";

/** A distribution that is integrated out. A dish is the number of an outcome in a context. */
export interface Process {
  /** Adds a draw, and returns the probability that it had. */
  add(dish: number): number;
  /** Takes a draw away, and returns the probability that it now has. */
  remove(dish: number): number;
  resampleParameters(): void;
}

/** The distribution at the root of a hierarchy. */
export type BaseDistribution = (outcome: number) => number;

/** Over all integers, falling with the square of the length. */
export const signedJumpBase: BaseDistribution = (jump: number): number =>
  2 / 3 / ((Math.abs(jump) + 1) * (Math.abs(jump) + 2));
/** Over the integers from 1. */
export const positiveJumpBase: BaseDistribution = (jump: number): number => 1 / (jump * (jump + 1));

/**
 * One level of a hierarchical Pitman-Yor process, with the levels that it backs off to. Each level adds one
 * value to its parent's context, and has a discount and a strength of its own.
 */
export class HierarchicalPitmanYor implements Process {
  private readonly parent: HierarchicalPitmanYor | undefined;
  private readonly seating: ChineseRestaurants;
  /** Restaurants by context, and dishes by restaurant and outcome. */
  private readonly restaurants = new PairIndex();
  private readonly dishes = new PairIndex();
  private readonly parentDishes = new IntList();

  /** A context has `depth` values, up to 3. */
  constructor(
    private readonly depth: number,
    private readonly base: BaseDistribution,
    random: Random,
  ) {
    this.parent = depth === 0 ? undefined : new HierarchicalPitmanYor(depth - 1, base, random);
    this.seating = new ChineseRestaurants({ restaurants: 1, dishes: 0 }, random);
  }

  /** The number of an outcome in a context, whose last value is the first to be dropped. */
  dish(outcome: number, first = 0, second = 0, third = 0): number {
    const restaurant = this.restaurant(first, second, third);
    const dish = this.dishes.add(restaurant, outcome);
    if (dish === this.parentDishes.length) {
      this.parentDishes.push(this.parent?.dish(outcome, first, second) ?? 0);
      this.seating.reserve(restaurant + 1, dish + 1);
    }
    return dish;
  }

  probability(dish: number): number {
    return this.seating.probability(this.dishes.first(dish), dish, this.backOff(dish));
  }

  add(dish: number): number {
    const restaurant = this.dishes.first(dish);
    const backOff = this.backOff(dish);
    const probability = this.seating.probability(restaurant, dish, backOff);
    if (this.seating.add(restaurant, dish, backOff)) this.parent?.add(this.parentDishes.items[dish]);
    return probability;
  }

  remove(dish: number): number {
    const restaurant = this.dishes.first(dish);
    const backOff =
      this.seating.remove(restaurant, dish) && this.parent !== undefined
        ? this.parent.remove(this.parentDishes.items[dish])
        : this.backOff(dish);
    return this.seating.probability(restaurant, dish, backOff);
  }

  resampleParameters(): void {
    this.seating.resampleParameters();
    this.parent?.resampleParameters();
  }

  private backOff(dish: number): number {
    return this.parent === undefined
      ? this.base(this.dishes.second(dish))
      : this.parent.probability(this.parentDishes.items[dish]);
  }

  /** Three values are only ever lengths, positions and classes, which fit 15 bits. */
  private restaurant(first: number, second: number, third: number): number {
    if (this.depth === 0) return 0;
    return this.restaurants.add(
      first,
      this.depth === 1 ? 0 : this.depth === 2 ? second : (second << 15) | third,
    );
  }
}
