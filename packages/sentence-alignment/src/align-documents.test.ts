import { Random } from "@phrasemill/statistics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { alignDocuments } from "../dist/index.js";

/** Sentences of a made-up language with Zipf's law, and their word-for-word translations in another script. */
function madeUpPairs(count, seed) {
  const random = new Random(seed);
  const spell = (id, first) =>
    Array.from(`${id + 26}`, (digit, at) =>
      String.fromCharCode(first + ((3 * at + Number(digit) + id) % 20)),
    ).join("");
  return Array.from({ length: count }, () => {
    const ids = Array.from({ length: 4 + random.below(14) }, () => Math.floor(600 ** random.next()));
    const kept = ids.filter(() => random.next() > 0.15);
    return [
      `${ids.map((id) => spell(id, 97)).join(" ")}.`,
      `${kept.map((id) => spell(7 * id, 0x10d0)).join(" ")}.`,
    ];
  });
}

const segments = (texts) => texts.map((text) => ({ text }));
const align = async (source, target, options) =>
  (await alignDocuments([{ source: segments(source), target: segments(target) }], options))[0];
const sure = (links) =>
  links.filter(({ source, target, probability }) => source.length * target.length > 0 && probability >= 0.9);

/** `beads` holds the true links, as the sentences of each side. */
async function shareFound(beads) {
  const [source, target] = [0, 1].map((side) => beads.flatMap((bead) => bead[side]));
  const truth = new Set(
    beads.filter(([own, other]) => own.length * other.length > 0).map((bead) => JSON.stringify(bead)),
  );
  const found = sure(await align(source, target)).map((link) =>
    JSON.stringify([link.source.map((at) => source[at]), link.target.map((at) => target[at])]),
  );
  const right = found.filter((key) => truth.has(key)).length;
  return Math.min(right / found.length, right / truth.size);
}

test("merged, split and removed sentences are found without a shared script", async () => {
  const pairs = madeUpPairs(480, 1);
  const sizes = [1, 1, 2, 1, 1, 1, 3, 1, 1, 1, 1, 1];
  const beads = [];
  for (let at = 0; pairs.length > 0; at++) {
    const group = pairs.splice(0, sizes[at % sizes.length]);
    const bead = [0, 1].map((side) => group.map((pair) => pair[side]));
    const side = Math.floor(at / sizes.length) % 2;
    bead[side] = at % 23 === 5 ? [] : [bead[side].join(" ").replaceAll(". ", " ")];
    beads.push(bead);
  }
  expect(await shareFound(beads)).toBeGreaterThan(0.95);
});

test("long passages that either side lacks stay unpaired, even far from the diagonal", async () => {
  const beads = madeUpPairs(1200, 2).map(([source, target], at) => [
    at < 450 ? [] : [source],
    at >= 800 && at < 950 ? [] : [target],
  ]);
  expect(await shareFound(beads)).toBeGreaterThan(0.97);
});

test("texts that are no translations of each other get hardly a sure link", async () => {
  const [source, target] = [0, 1].map((side) => madeUpPairs(200, 3 + side).map((pair) => pair[side]));
  expect(sure(await align(source, target)).length).toBeLessThan(10);
});

test.each([
  [
    "numbers in other digits",
    ["Gate 14 is shut.", "Gate 27 is shut.", "Gate 35 is shut."],
    ["درگاه ۱۴ بسته است.", "درگاه ۳۵ بسته است."],
    [],
  ],
  [
    "names in another alphabet",
    ["Anton is ill.", "Marta is ill.", "Boris is ill."],
    ["Антон болен.", "Борис болен."],
    [],
  ],
  [
    "a word list",
    ["The dog is here.", "The cat is here.", "The cow is here."],
    ["犬がいます。", "牛がいます。"],
    [
      { source: "dog", target: "犬" },
      { source: "cow", target: "牛" },
    ],
  ],
])("%s show which sentence is missing", async (_, source, target, wordList) => {
  const links = await align(source, target, { wordList });
  expect(links.find((link) => link.source.includes(0)).target).toEqual([0]);
  expect(links.find((link) => link.source.includes(2)).target).toEqual([1]);
});

test("every sentence is in just one link, and the links keep their order", async () => {
  const side = fc.array(
    fc.oneof(
      fc.constantFrom("", " ", "a", "Yes.", "。", "1 2 3", "x ".repeat(300)),
      fc.string({ unit: "binary" }),
    ),
    { maxLength: 12 },
  );
  const property = fc.asyncProperty(fc.array(fc.tuple(side, side), { maxLength: 3 }), async (documents) => {
    const all = await alignDocuments(
      documents.map(([source, target]) => ({ source: segments(source), target: segments(target) })),
    );
    for (const [index, links] of all.entries()) {
      for (const [at, name] of ["source", "target"].entries()) {
        const texts = documents[index][at];
        const positions = links.flatMap((link) => link[name]);
        expect(positions.toSorted((a, b) => a - b)).toEqual([...texts.keys()]);
        const filled = (list) => list.filter((position) => texts[position].trim() !== "");
        expect(filled(positions)).toEqual(filled([...texts.keys()]));
      }
      expect(links.filter(({ probability }) => !(probability >= 0 && probability <= 1))).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("it stops when it is told to", async () => {
  await expect(align(["a"], ["b"], { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
});
