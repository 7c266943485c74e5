import fc from "fast-check";
import { expect, test } from "vitest";
import { mapInOrder } from "./map-in-order.js";
import { PairIndex } from "./pair-index.js";
import { Random } from "./random.js";

test("a PairIndex numbers pairs as a Map would", () => {
  const integer = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer());
  fc.assert(
    fc.property(fc.array(fc.tuple(integer, integer), { maxLength: 300, size: "max" }), (pairs) => {
      const index = new PairIndex(1);
      const expected = new Map();
      for (const [first, second] of pairs) {
        const key = `${first} ${second}`;
        expect(index.find(first, second)).toBe(expected.get(key) ?? -1);
        if (!expected.has(key)) expected.set(key, expected.size);
        expect(index.add(first, second)).toBe(expected.get(key));
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("random numbers repeat with the seed and stream, and differ otherwise", () => {
  const draw = (seed, stream) => [...new Random(seed, stream).permutation(20)].join();
  expect(draw(1, 2)).toBe(draw(1, 2));
  expect(new Set([draw(1, 2), draw(2, 1), draw(1, 3), draw(0, 0)]).size).toBe(4);
});

test("all six orders of three items are about equally likely", () => {
  const random = new Random(5);
  const counts = new Map();
  for (let draw = 0; draw < 6000; draw++) {
    const order = random.permutation(3).join();
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(6);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(110);
});

test("mapInOrder keeps the order and its lookahead", async () => {
  let running = 0;
  let most = 0;
  const results = [];
  const work = async (delay) => {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, delay));
    running--;
    return delay;
  };
  for await (const result of mapInOrder([20, 1, 10, 2, 5, 0], 3, work)) results.push(result);
  expect(results).toEqual([20, 1, 10, 2, 5, 0]);
  expect(most).toBe(3);
});

test("mapInOrder gives a result while the next input is still to come", async () => {
  async function* typed() {
    yield 1;
    await new Promise(() => undefined);
  }
  expect((await mapInOrder(typed(), 4, async (input) => input + 1).next()).value).toBe(2);
});
