import fc from "fast-check";
import { expect, test } from "vitest";
import { RadixSorter } from "./radix-sort.js";

test("sorts a range as the built-in stable sort does, and leaves the rest alone", () => {
  const sorter = new RadixSorter();
  const key = fc.oneof(fc.nat(3), fc.nat(70_000), fc.nat());
  fc.assert(
    fc.property(fc.array(key, { maxLength: 200, size: "max" }), (middle) => {
      const keys = Int32Array.of(9, ...middle, 0);
      const values = Int32Array.from(keys.keys());
      const sorted = [...values.slice(1, -1)].sort((first, second) => keys[first] - keys[second]);
      const expected = [0, ...sorted, keys.length - 1].map((value) => [keys[value], value]);
      sorter.sort(keys, values, 1, keys.length - 1);
      expect([...keys].map((key, index) => [key, values[index]])).toEqual(expected);
    }),
    { seed: 1 },
  );
});
