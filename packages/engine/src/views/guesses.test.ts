import { WordTranslations } from "@phrasemill/decoder";
import { expect, test } from "vitest";
import { modelOf } from "../../../decoder/src/models.fixture.js";
import { Guesses } from "./guesses.js";

const WORDS =
  "lock:sperren unlock:freigeben pack:packen unpack:öffnen hide:verbergen show:zeigen shows:zeigt locks:sperrt eGoli:Johannesburg";
const model = modelOf(
  WORDS.split(" ").map((pair) => ({
    source: [pair.split(":")[0]],
    target: [pair.split(":")[1]],
    scores: [0],
  })),
  { scoreNames: ["score"], longestSource: 1 },
);
const words = new WordTranslations(model.table, model.sourceVocabulary, model.targetVocabulary);
const SHARES = { small: 0.02, opening: 0.3, capital: 1, mixed: 0.02 };
const guesses = new Guesses(words, SHARES, true);

function allows(source, target, judge = guesses) {
  const ids = [model.targetVocabulary.idOf(target)];
  return judge.allows(["show", source], { start: 1, end: 2, words: [target], ids, links: [[1, 0]] });
}

test.each([
  ["hides", "verbergen", true],
  ["unhide", "verbergen", false],
  ["hideous", "verbergen", false],
  ["unhide", "zeigen", true],
  ["hide", "verberigen", false],
  ["hides", "hides", true],
  ["Hideaway", "zeigen", false],
  ["uTrump", "Trump", true],
  ["uTrump", "Trum", false],
])("%s may become %s: %s", (source, target, expected) => {
  expect(allows(source, target)).toBe(expected);
});

test("without the held-out pairs' consent nothing is guessed, and their own words are unknown", () => {
  expect(allows("hides", "verbergen", new Guesses(words, SHARES, false))).toBe(false);
  const only = (vocabulary, word) => Uint8Array.from(vocabulary.words, (other) => Number(other === word));
  const heldOut = {
    source: only(model.sourceVocabulary, "pack"),
    target: only(model.targetVocabulary, "sperren"),
  };
  const tuning = new Guesses(words, SHARES, false, heldOut);
  expect([
    allows("lock", "sperren", tuning),
    allows("pack", "packen", tuning),
    allows("hide", "verbergen", tuning),
  ]).toEqual([false, false, true]);
});

test("a new name after a prefix is one unit, and a known one is cut like any word", () => {
  const byLetters = { split: (word) => [...word] };
  expect(
    ["uTrump", "u-Anna", "UTrump", "kwaGoli"].map((word) => guesses.split(word, byLetters).join(" ")),
  ).toEqual(["u Trump", "u - Anna", "U Trump", "k w a G o l i"]);
});
