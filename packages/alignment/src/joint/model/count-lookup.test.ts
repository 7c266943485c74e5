import fc from "fast-check";
import { expect, test } from "vitest";
import { CELL_BITS, CountLookup } from "./count-lookup.js";
import { buildCountTable } from "./count-table.js";
import { SentenceStatistics } from "./sentence-statistics.js";

const KEYS = 40;

function sentenceOf(words: { key: number; isRare: boolean }[]) {
  const sentence = new SentenceStatistics();
  sentence.length = words.length;
  for (const [position, { key, isRare }] of words.entries()) {
    sentence.keys[0][position] = sentence.keys[1][position] = key;
    sentence.countWeights[1][position] = Number(isRare);
    if (isRare) sentence.rare[sentence.rareCount++] = position;
  }
  return sentence;
}

test("finds each listed pair of words once, and stems only beside a rare word", () => {
  const lookup = new CountLookup();
  const words = fc.array(fc.record({ key: fc.nat(KEYS - 1), isRare: fc.boolean() }), {
    minLength: 1,
    maxLength: 30,
    size: "max",
  });
  // A pair's number is its count too. Key 0 is an unseen word, which is never listed.
  const pairs = fc.uniqueArray(
    fc.nat(KEYS * KEYS - 1).filter((pair) => pair % KEYS > 0),
    { maxLength: 600, size: "max" },
  );
  fc.assert(
    fc.property(pairs, words, words, fc.nat(1), (listed, source, target, level) => {
      const table = buildCountTable(
        {
          sources: Int32Array.from(listed, (pair) => pair / KEYS),
          targets: Int32Array.from(listed, (pair) => pair % KEYS),
          counts: Float32Array.from(listed),
        },
        KEYS,
      );
      const expected = source.flatMap((one, from) =>
        target.flatMap((other, to) => {
          const pair = one.key * KEYS + other.key;
          const isWanted = level === 0 || one.isRare || other.isRare;
          return isWanted && listed.includes(pair) ? [[(from << CELL_BITS) | to, pair]] : [];
        }),
      );
      const length = lookup.find(table, level, sentenceOf(source), sentenceOf(target));
      const found = Array.from({ length }, (_, at) => [lookup.cells[at], table.counts[lookup.places[at]]]);
      expect(found.sort(([one], [other]) => one - other)).toEqual(expected);
    }),
    { seed: 1, numRuns: 60 },
  );
});
