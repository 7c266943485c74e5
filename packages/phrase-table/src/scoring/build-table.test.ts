import fc from "fast-check";
import { expect, test } from "vitest";
import { buildTable, consistentSpans, sentence } from "../tables.fixture.js";

const words = (...choices) => fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: 6 });
const alignedPair = fc.tuple(words("a", "b", "ü"), words("x", "y", "|||")).chain(([source, target]) =>
  fc
    .uniqueArray(fc.tuple(fc.nat(source.length - 1), fc.nat(target.length - 1)), {
      maxLength: 5,
      selector: String,
    })
    .map((links) => ({ source, target, links })),
);
const closeTo = (values) => values.map((value) => expect.closeTo(value, 3));

test("pairs, counts and probabilities equal those of trying every pair of spans", async () => {
  const property = fc.asyncProperty(
    fc.array(alignedPair, { minLength: 1, maxLength: 6 }),
    fc.integer({ min: 1, max: 7 }),
    async (corpus, longestPhrase) => {
      const all = corpus.flatMap((pair) => [...consistentSpans(pair, longestPhrase)]);
      const { pairs } = await buildTable(corpus, { longestPhrase });
      expect([...pairs.keys()].sort()).toEqual(
        [...new Set(all.map((span) => `${span.source} ||| ${span.target}`))].sort(),
      );
      for (const { source, target } of all) {
        const withSource = all.filter((span) => span.source === source);
        const both = withSource.filter((span) => span.target === target);
        const targetCount = all.filter((span) => span.target === target).length;
        const { counts, scores, links } = pairs.get(`${source} ||| ${target}`);
        expect(counts).toEqual([targetCount, withSource.length, both.length]);
        expect([scores[0], scores[2]]).toEqual(
          closeTo([both.length / targetCount, both.length / withSource.length]),
        );
        const timesSeen = (inner) => both.filter((span) => span.links === inner).length;
        expect(timesSeen(links)).toBe(Math.max(...both.map((span) => timesSeen(span.links))));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

const houses = [
  sentence("das haus", "the house", "0-0 1-1"),
  sentence("das haus ja", "the home", "0-0 1-1"),
  sentence("ein haus doch", "a big house", "0-0 1-1 1-2"),
];

test("lexical weights average over a word's links, and use NULL for a word with none", async () => {
  const { pairs } = await buildTable(houses);
  // haus has four links: house twice, home and big. NULL takes ja and doch.
  const [, sourceGivenTarget, , targetGivenSource] = pairs.get("haus doch ||| big house").scores;
  expect([sourceGivenTarget, targetGivenSource]).toEqual(
    closeTo([((1 + 1) / 2) * (1 / 2), (1 / 4) * (2 / 4)]),
  );
});

test("smoothing moves mass from seen pairs to the targets with most sources", async () => {
  const corpus = ["a x", "a x", "a y", "b y"].map((text) => sentence(text[0], text[2], "0-0"));
  const { pairs } = await buildTable(corpus, { smooth: true });
  const discount = 3 / (3 + 2 * 2);
  expect(pairs.get("a ||| x").scores[2]).toBeCloseTo((2 - discount + (discount * 2 * 1) / 3) / 3, 3);
  expect(pairs.get("a ||| y").scores[2]).toBeCloseTo((1 - discount + (discount * 2 * 2) / 3) / 3, 3);
});

test("a phrase that swaps with a block is a swap only to the hierarchical model", async () => {
  // The target order is b c a: a follows c, which is not its neighbour, but the block "b c" is.
  const corpus = [sentence("a b c", "x y z", "1-0 2-1 0-2")];
  const likeliest = (scores) => scores.indexOf(Math.max(...scores));
  const byWords = (await buildTable(corpus)).pairs.get("a ||| z").reordering;
  const byBlocks = (await buildTable(corpus, { hierarchical: true })).pairs.get("a ||| z").reordering;
  expect(likeliest(byWords.slice(0, 3))).toBe(2);
  expect(likeliest(byBlocks.slice(0, 4))).toBe(1);
});

test("counts too large for one cell are kept whole", async () => {
  const corpus = Array.from({ length: 33_000 }, (_, index) => sentence(index % 3 ? "a" : "b", "x", "0-0"));
  const { pairs, database } = await buildTable(corpus, { threads: 2 });
  expect(pairs.get("a ||| x").counts).toEqual([33_000, 22_000, 22_000]);
  expect(database.prepare("SELECT count FROM phrase_table WHERE source = 'b'").pluck().get()).toBe(11_000);
});

test("the SQL view shows what the decoder reads", async () => {
  const { pairs, database } = await buildTable(houses, { smooth: true, hierarchical: true });
  const rows = database.prepare("SELECT * FROM phrase_table").raw().all();
  expect(rows).toHaveLength(pairs.size);
  for (const [source, target, ...fields] of rows) {
    const { scores, counts, links, reordering } = pairs.get(`${source} ||| ${target}`);
    expect(fields.slice(0, 6)).toEqual([...closeTo(scores), counts[2], links]);
    expect(JSON.parse(fields[6])).toEqual(closeTo(reordering));
  }
});
