import fc from "fast-check";
import { expect, test } from "vitest";
import { areJoined, JOINER, Segmenter, withoutJoiner } from "./segmenter.js";
import { learnUnits } from "./unigram.js";

const shown = (units) => units.join(" ").replaceAll(JOINER, "+");
const segmenterOf = (scores, stem = "longest") =>
  new Segmenter({
    units: Object.keys(scores).join(" "),
    logProbabilities: Float32Array.from(Object.values(scores)),
    stem,
  });

test("EM finds the stems and affixes that the words were made of, and cuts an unseen word by them", async () => {
  const stems = ["mabot", "kirun", "selip", "dogaz", "fuweh", "jycox"];
  const forms = [(stem) => stem, (stem) => `na${stem}em`, (stem) => `tu${stem}ol`, (stem) => `vi${stem}ask`];
  // Each stem also stands alone, and each affix is seen with other stems.
  const counts = new Map(stems.flatMap((stem) => forms.map((form, at) => [form(stem), at === 0 ? 5 : 1])));
  const [inventory] = await learnUnits(counts, [12]);
  const longer = inventory.units.split(" ").filter((unit) => unit.length > 1);
  expect(longer.sort()).toEqual([...stems, "na", "tu", "vi", "em", "ol", "ask"].sort());
  expect(inventory.logProbabilities.reduce((sum, log) => sum + Math.exp(log), 0)).toBeCloseTo(1, 4);
  expect(shown(new Segmenter({ ...inventory, stem: "longest" }).split("tukirunask"))).toBe("tu+ kirun +ask");
  expect(shown(new Segmenter({ ...inventory, stem: "first" }).split("tukirunask"))).toBe("tu +kirun +ask");
});

test("the cut is the likeliest of all", () => {
  const letters = (most) => fc.string({ unit: fc.constantFrom("a", "b"), minLength: 1, maxLength: most });
  const logs = fc.integer({ min: -9, max: -1 });
  fc.assert(
    fc.property(fc.dictionary(letters(4), logs), letters(9), (longer, word) => {
      const scores = { a: -3, b: -4, ...longer };
      const best = (rest) =>
        rest === ""
          ? 0
          : Math.max(
              ...[...rest].map(
                (_, at) => (scores[rest.slice(0, at + 1)] ?? -Infinity) + best(rest.slice(at + 1)),
              ),
            );
      const units = segmenterOf(scores).split(word).map(withoutJoiner);
      expect(units.reduce((sum, unit) => sum + scores[unit], 0)).toBe(best(word));
    }),
    { seed: 1 },
  );
});

test("in any script the units join into the word again, and keep a letter's marks with it", () => {
  const letter = fc.constantFrom("a", "B", "ß", "Ꮳ", "कि", "𐐷", "e\u0301", "-", "'", "7", "%", "語");
  fc.assert(
    fc.property(fc.string({ unit: letter, minLength: 1, maxLength: 70 }), (word) => {
      const units = segmenterOf({ a: -1, aa: -1 }).split(word);
      expect(units.map(withoutJoiner).join("")).toBe(word);
      for (const [at, unit] of units.entries()) {
        expect(withoutJoiner(unit)).not.toMatch(/^\p{M}|\p{Surrogate}/u);
        if (at > 0 && /^\p{L}/u.test(withoutJoiner(unit))) expect(areJoined(units[at - 1], unit)).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

test("a name is cut from its prefix, and what is protected is neither cut nor joined", () => {
  const segmenter = segmenterOf({ eSo: -1, weto: -1, Soweto: -9, e: -9, "u-": -1, Anna: -1 });
  expect(["eSoweto", "u-Anna", "%s", "2019", "B5-0123"].map((word) => shown(segmenter.split(word)))).toEqual([
    "e+ Soweto",
    "u-+ Anna",
    "%s",
    "2019",
    "B5-0123",
  ]);
  for (const kept of ["%s", "2019", "("]) expect(areJoined(kept, `${JOINER}ing`)).toBe(false);
});
