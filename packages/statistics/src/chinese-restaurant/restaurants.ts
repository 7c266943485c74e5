/**
 * Pitman-Yor processes in their Chinese restaurant form (Teh 2006). With discount d and strength θ, a
 * restaurant that has c customers at t tables serves a dish that has cₓ of them at tₓ tables with
 *
 *   p(x) = (cₓ − d tₓ + (θ + d t) base(x)) / (θ + c).
 *
 * In a hierarchy, `base` is the parent's probability, and each table is one customer of the parent.
 */
import { withCapacity } from "@phrasemill/runtime/portable";
import type { Random } from "../random.js";
import { SeatingStatistics } from "./hyperparameters.js";
import { TableSizes } from "./table-sizes.js";

export interface RestaurantOptions {
  /** How many there are to begin with; `reserve` makes room for more. */
  restaurants: number;
  dishes: number;
  /** From 0 up to but not including 1; 0.5 by default. */
  discount?: number;
  /** At least 0; 1 by default. */
  strength?: number;
  /** Restaurants of one group share their discount and strength. Without this, all are in group 0. */
  groupOf?: Uint8Array;
}

const RESTAURANT_CELLS = 2;
const DISH_CELLS = 4;
const CUSTOMERS = 0;
const TABLES = 1;
/** The dish's list in TableSizes. With a single table there is none: it seats all the customers. */
const SIZES = 2;
const RESTAURANT = 3;

/**
 * Many restaurants, numbered from 0. The caller also numbers the dishes from 0, with a number of its own
 * for each pair of a restaurant and an outcome, as a PairIndex does. Dish −1 stands for one never served.
 */
export class ChineseRestaurants {
  /** By group. */
  readonly discounts: Float64Array;
  readonly strengths: Float64Array;
  private groupOf: Uint8Array;
  private restaurants: Int32Array;
  private dishes: Int32Array;
  private readonly sizes = new TableSizes();

  constructor(
    options: RestaurantOptions,
    private readonly random: Random,
  ) {
    this.groupOf = withCapacity(options.groupOf ?? new Uint8Array(0), options.restaurants);
    const groups = this.groupOf.reduce((highest, group) => Math.max(highest, group), 0) + 1;
    this.discounts = new Float64Array(groups).fill(options.discount ?? 0.5);
    this.strengths = new Float64Array(groups).fill(options.strength ?? 1);
    this.restaurants = new Int32Array(RESTAURANT_CELLS * options.restaurants);
    this.dishes = new Int32Array(DISH_CELLS * options.dishes);
  }

  /** Makes room for this many in all; cheap enough to call for each new dish. New restaurants join group 0. */
  reserve(restaurants: number, dishes: number): void {
    this.groupOf = withCapacity(this.groupOf, restaurants);
    this.restaurants = withCapacity(this.restaurants, RESTAURANT_CELLS * restaurants);
    this.dishes = withCapacity(this.dishes, DISH_CELLS * dishes);
  }

  customers(restaurant: number): number {
    return this.restaurants[RESTAURANT_CELLS * restaurant + CUSTOMERS];
  }

  tables(restaurant: number): number {
    return this.restaurants[RESTAURANT_CELLS * restaurant + TABLES];
  }

  dishCustomers(dish: number): number {
    return this.dishes[DISH_CELLS * dish + CUSTOMERS];
  }

  dishTables(dish: number): number {
    return this.dishes[DISH_CELLS * dish + TABLES];
  }

  /** The probability that the next customer has the dish. With a `base` of 0, at an existing table. */
  probability(restaurant: number, dish: number, base: number): number {
    const customers = this.customers(restaurant);
    if (customers === 0) return base;
    const group = this.groupOf[restaurant];
    const discount = this.discounts[group];
    const strength = this.strengths[group];
    const existingTables = dish < 0 ? 0 : this.dishCustomers(dish) - discount * this.dishTables(dish);
    return (existingTables + (strength + discount * this.tables(restaurant)) * base) / (strength + customers);
  }

  /** Seats a customer. Returns whether a table opened, in which case the parent gains a customer. */
  add(restaurant: number, dish: number, base: number): boolean {
    const { dishes, restaurants } = this;
    const place = DISH_CELLS * dish;
    const customers = dishes[place + CUSTOMERS]++;
    const tables = dishes[place + TABLES];
    restaurants[RESTAURANT_CELLS * restaurant + CUSTOMERS]++;
    if (customers === 0) {
      dishes[place + RESTAURANT] = restaurant;
    } else {
      const group = this.groupOf[restaurant];
      const discount = this.discounts[group];
      const existingTables = customers - discount * tables;
      const newTable = (this.strengths[group] + discount * this.tables(restaurant)) * base;
      const draw = this.random.next() * (existingTables + newTable);
      if (draw < existingTables) {
        if (tables > 1) dishes[place + SIZES] = this.sizes.join(dishes[place + SIZES], draw, discount);
        return false;
      }
      if (tables === 1) dishes[place + SIZES] = this.sizes.listOf(customers);
    }
    dishes[place + TABLES]++;
    restaurants[RESTAURANT_CELLS * restaurant + TABLES]++;
    return true;
  }

  /** Removes one of the dish's customers at random. Returns whether a table closed, so the parent loses one. */
  remove(restaurant: number, dish: number): boolean {
    const { dishes, restaurants, sizes } = this;
    const place = DISH_CELLS * dish;
    const customers = dishes[place + CUSTOMERS];
    const tables = dishes[place + TABLES];
    if (customers === 0) throw new RangeError(`dish ${dish} has no customer to remove`);
    dishes[place + CUSTOMERS]--;
    restaurants[RESTAURANT_CELLS * restaurant + CUSTOMERS]--;
    if (customers > tables) {
      if (tables === 1) return false;
      dishes[place + SIZES] = sizes.leave(dishes[place + SIZES], this.random.below(customers));
      if (!sizes.wasAlone) return false;
      if (tables === 2) dishes[place + SIZES] = sizes.discard(dishes[place + SIZES]);
    }
    dishes[place + TABLES]--;
    restaurants[RESTAURANT_CELLS * restaurant + TABLES]--;
    return true;
  }

  /** Draws each group's discount and strength from their posterior, given the seating. */
  resampleParameters(): void {
    for (const [group, statistics] of this.seatingStatistics().entries()) {
      const drawn = statistics.sample(this.discounts[group], this.strengths[group], this.random);
      this.discounts[group] = drawn.discount;
      this.strengths[group] = drawn.strength;
    }
  }

  /** By group. */
  seatingStatistics(): SeatingStatistics[] {
    const { dishes, groupOf } = this;
    const groups = Array.from(this.discounts, () => new SeatingStatistics());
    for (let restaurant = 0; restaurant < this.restaurants.length / RESTAURANT_CELLS; restaurant++) {
      const customers = this.customers(restaurant);
      if (customers > 1) groups[groupOf[restaurant]].addRestaurant(customers, this.tables(restaurant));
    }
    for (let place = 0; place < dishes.length; place += DISH_CELLS) {
      if (dishes[place + CUSTOMERS] === dishes[place + TABLES]) continue;
      const statistics = groups[groupOf[dishes[place + RESTAURANT]]];
      if (dishes[place + TABLES] === 1) statistics.addTables(dishes[place + CUSTOMERS], 1);
      else this.sizes.addTo(dishes[place + SIZES], statistics);
    }
    return groups;
  }
}
