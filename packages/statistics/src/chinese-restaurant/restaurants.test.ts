import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../random.js";
import { SeatingStatistics } from "./hyperparameters.js";
import { ChineseRestaurants } from "./restaurants.js";

/** The probability of one seating, multiplied out customer by customer. */
function seatingLogProbability(sizes: number[], discount: number, strength: number) {
  let sum = 0;
  let seated = 0;
  for (const [table, size] of sizes.entries()) {
    for (let guest = 0; guest < size; guest++, seated++) {
      sum += Math.log((guest === 0 ? strength + table * discount : guest - discount) / (strength + seated));
    }
  }
  return sum;
}

/** The table sizes of every way to seat distinguishable customers. */
function seatings(customers: number): number[][] {
  if (customers === 0) return [[]];
  return seatings(customers - 1).flatMap((sizes) => [
    [...sizes, 1],
    ...sizes.map((size, table) => sizes.with(table, size + 1)),
  ]);
}

test("Gibbs sampling visits each histogram of table sizes as often as the enumerated posterior says", () => {
  const [discount, strength, base, customers, sweeps] = [0.4, 1.5, 0.3, 7, 40_000];
  const expected = new Map<string, number>();
  let total = 0;
  for (const sizes of seatings(customers)) {
    const logProbability = seatingLogProbability(sizes, discount, strength);
    const weight = Math.exp(logProbability) * base ** sizes.length;
    expected.set(logProbability.toFixed(6), (expected.get(logProbability.toFixed(6)) ?? 0) + weight);
    total += weight;
  }
  const franchise = new ChineseRestaurants({ restaurants: 1, dishes: 1, discount, strength }, new Random(1));
  for (let customer = 0; customer < customers; customer++) franchise.add(0, 0, base);
  const visits = new Map<string, number>();
  for (let sweep = 0; sweep < sweeps; sweep++) {
    // Several passes between looks, as successive seatings are much alike.
    for (let step = 0; step < 8 * customers; step++) {
      franchise.remove(0, 0);
      franchise.add(0, 0, base);
    }
    const key = franchise.seatingStatistics()[0].logLikelihood(discount, strength).toFixed(6);
    visits.set(key, (visits.get(key) ?? 0) + 1);
  }
  for (const key of visits.keys()) expect(expected.has(key)).toBe(true);
  for (const [key, weight] of expected) {
    expect(Math.abs((visits.get(key) ?? 0) / sweeps - weight / total)).toBeLessThan(0.01);
  }
});

test("counts follow what add and remove report, and probabilities sum to 1", () => {
  const step = fc.tuple(fc.nat(1), fc.nat(2), fc.nat(2));
  const property = fc.property(fc.array(step, { maxLength: 400, size: "max" }), (steps) => {
    const franchise = new ChineseRestaurants({ restaurants: 0, dishes: 0 }, new Random(2));
    franchise.reserve(2, 6);
    const tables = [0, 0];
    for (const [restaurant, outcome, action] of steps) {
      const dish = 3 * restaurant + outcome;
      if (action > 0) tables[restaurant] += Number(franchise.add(restaurant, dish, 0.25));
      else if (franchise.dishCustomers(dish) > 0)
        tables[restaurant] -= Number(franchise.remove(restaurant, dish));
    }
    franchise.resampleParameters();
    expect([franchise.tables(0), franchise.tables(1)]).toEqual(tables);
    expect([0, 1, 2, -1].reduce((sum, dish) => sum + franchise.probability(0, dish, 0.25), 0)).toBeCloseTo(
      1,
      12,
    );
    for (const dish of [0, 1, 2]) while (franchise.dishCustomers(dish) > 0) franchise.remove(0, dish);
    expect([franchise.customers(0), franchise.tables(0)]).toEqual([0, 0]);
    expect(() => franchise.remove(0, 0)).toThrow("no customer");
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test.each([0, 1e-9, 0.3, 0.99])(
  "the closed form of a large seating equals the product at discount %d",
  (discount) => {
    const sizes = Array.from({ length: 400 }, (_, table) => Math.ceil(900 / (table + 1)));
    const statistics = new SeatingStatistics();
    statistics.addRestaurant(
      sizes.reduce((sum, size) => sum + size),
      sizes.length,
    );
    for (const size of sizes) statistics.addTables(size, 1);
    expect(statistics.logLikelihood(discount, 2.5)).toBeCloseTo(
      seatingLogProbability(sizes, discount, 2.5),
      6,
    );
  },
);

test("sampled parameters find those that seated each group", () => {
  const groupOf = Uint8Array.from({ length: 600 }, (_, restaurant) => restaurant % 2);
  const franchise = new ChineseRestaurants({ restaurants: 600, dishes: 600, groupOf }, new Random(3));
  franchise.discounts.set([0.2, 0.7]);
  franchise.strengths.set([4, 1]);
  for (let customer = 0; customer < 120_000; customer++) franchise.add(customer % 600, customer % 600, 1);
  franchise.discounts.fill(0.5);
  franchise.strengths.fill(10);
  for (let round = 0; round < 30; round++) franchise.resampleParameters();
  expect(franchise.discounts[0]).toBeCloseTo(0.2, 1);
  expect(franchise.discounts[1]).toBeCloseTo(0.7, 1);
  expect(Math.abs(franchise.strengths[0] - 4)).toBeLessThan(0.7);
  expect(Math.abs(franchise.strengths[1] - 1)).toBeLessThan(0.5);
});

test("without customers the parameters follow their priors", () => {
  const franchise = new ChineseRestaurants({ restaurants: 1, dishes: 1 }, new Random(4));
  const means = [0, 0];
  for (let round = 0; round < 4000; round++) {
    franchise.resampleParameters();
    means[0] += franchise.discounts[0] / 4000;
    means[1] += franchise.strengths[0] / 4000;
  }
  expect(means[0]).toBeCloseTo(0.5, 1);
  expect(means[1]).toBeCloseTo(1, 1);
});
