import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { modelOf } from "../models.fixture.js";

const LAYOUT = { scoreNames: ["score"], longestSource: 3 };
const UNPRUNED = {
  beam: 20_000,
  tableLimit: 100,
  beamThreshold: Infinity,
  repairs: "none",
  distortionLimit: 30,
};
const wordsOf = ({ phrases }) => phrases.flatMap(({ words }) => words);

/** Nested zones, a wall or none, and some ordered marks, over words that are all different. */
function randomStructure(random, length) {
  const zones = [];
  const addZones = (from, to) => {
    for (let start = from; start < to; start++) {
      if (random.below(3) > 0) continue;
      const end = start + 1 + random.below(to - start);
      const isBracketed = end - start > 1 && random.below(2) === 0;
      zones.push({ start, end, isBracketed });
      addZones(start + 1, end - Number(isBracketed));
      start = end - 1;
    }
  };
  addZones(0, length);
  const positions = Array.from({ length }, (_, position) => position);
  const marks = positions.flatMap((position) => {
    const isBracket = zones.some((zone) => zone.isBracketed && [zone.start, zone.end - 1].includes(position));
    return isBracket || random.below(4) === 0 ? [{ position, isOrdered: !isBracket }] : [];
  });
  return { zones, walls: positions.filter((position) => position > 0 && random.below(8) === 0), marks };
}

/** The definition, on a finished order of the positions. */
function respects(order, { zones, walls, marks }) {
  const ordered = marks.filter(({ isOrdered }) => isOrdered).map(({ position }) => order.indexOf(position));
  return (
    ordered.every((place, index) => index === 0 || place > ordered[index - 1]) &&
    walls.every((wall) => order.slice(0, wall).every((position) => position < wall)) &&
    zones.every(({ start, end, isBracketed }) => {
      const first = order.findIndex((position) => position >= start && position < end);
      const run = order.slice(first, first + end - start);
      return (
        run.every((position) => position >= start && position < end) &&
        (!isBracketed || (run[0] === start && run.at(-1) === end - 1))
      );
    })
  );
}

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) =>
        permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

test("unpruned search finds just the orders that the definition allows", () => {
  const words = [..."012345"];
  const all = permutations([0, 1, 2, 3, 4, 5]);
  const decoder = new Decoder(modelOf([], LAYOUT), { ...UNPRUNED, weights: {} });
  for (let seed = 0; seed < 60; seed++) {
    const structure = randomStructure(new Random(seed), words.length);
    const found = decoder
      .decode(words, 1000, { structure })
      .map((derivation) => wordsOf(derivation).join(""));
    const expected = all.filter((order) => respects(order, structure)).map((order) => order.join(""));
    expect(found.sort()).toEqual(expected);
  }
});

test("a beam of one that is paid to jump never runs into a dead end", () => {
  const words = Array.from({ length: 40 }, (_, position) => String(position));
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const structure = randomStructure(random, words.length);
    const settings = { ...UNPRUNED, weights: { distortion: -1 }, beam: 1, distortionLimit: random.below(12) };
    const order = wordsOf(new Decoder(modelOf([], LAYOUT), settings).decode(words, 1, { structure })[0]).map(
      Number,
    );
    expect(order).toHaveLength(words.length);
    expect(respects(order, structure)).toBe(true);
  }
});

test.each([
  ["keeps both brackets", "A ( B )", "0-0 1-1 2-2 3-3", true],
  ["moves the zone", "( B ) A", "0-3 1-0 2-1 3-2", true],
  ["adds a pair of its own", "« A » ( B )", "0-1 1-3 2-4 3-5", true],
  ["drops a bracket", "A ( B", "0-0 1-1 2-2", false],
  ["turns them inside out", "A ) B (", "0-0 1-3 2-2 3-1", false],
  ["puts another word between them", "B ( A )", "0-2 1-1 2-0 3-3", false],
  ["adds half a pair", "« A ( B )", "0-1 1-2 2-3 3-4", false],
  ["adds a placeholder", "%s A ( B )", "0-1 1-2 2-3 3-4", false],
])("a phrase that %s: %s", (_, target, links, isUsed) => {
  const source = ["a", "(", "b", ")"];
  const entry = {
    source,
    target: target.split(" "),
    scores: [0],
    links: links.split(" ").map((link) => link.split("-").map(Number)),
  };
  const entries = [
    entry,
    ...[2, 3].map((length) => ({ source: source.slice(0, length), target: ["X"], scores: [0] })),
  ];
  const decoder = new Decoder(modelOf(entries, { ...LAYOUT, longestSource: 4 }), {
    ...UNPRUNED,
    weights: { "unknown-word-penalty": 1, distortion: 1 },
  });
  const structure = {
    zones: [{ start: 1, end: 4, isBracketed: true }],
    walls: [],
    marks: [1, 3].map((position) => ({ position, isOrdered: false })),
  };
  expect(wordsOf(decoder.decode(source, 1, { structure })[0]).join(" ")).toBe(isUsed ? target : "a ( b )");
});

test("brackets and ordered marks keep their order when constraints hold some of them", () => {
  const words = Array.from({ length: 24 }, (_, position) => String(position));
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const structure = randomStructure(random, words.length);
    const constraints = [];
    for (
      let start = random.below(6);
      start < words.length;
      start = constraints.at(-1).end + random.below(6)
    ) {
      const end = Math.min(words.length, start + 1 + random.below(4));
      constraints.push({ start, end, words: words.slice(start, end), allowsLonger: false });
    }
    const settings = { ...UNPRUNED, weights: { distortion: -1 }, beam: 1, distortionLimit: 12 };
    const [best] = new Decoder(modelOf([], LAYOUT), settings).decode(words, 1, { structure, constraints });
    const order = wordsOf(best).map(Number);
    expect(order).toHaveLength(words.length);
    const zones = structure.zones.filter(({ isBracketed }) => isBracketed);
    expect(respects(order, { ...structure, zones, walls: [] }), `seed ${seed}`).toBe(true);
  }
});
