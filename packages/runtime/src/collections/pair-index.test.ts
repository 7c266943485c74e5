import fc from "fast-check";
import { expect, test } from "vitest";
import { PairIndex } from "./pair-index.js";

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
