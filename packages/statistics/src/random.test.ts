import { expect, test } from "vitest";
import { Random } from "./random.js";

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
