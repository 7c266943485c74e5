import { JOINER, Vocabulary } from "@phrasemill/corpus";
import { expect, test } from "vitest";
import { inWholeWords } from "./whole-words.js";

/** Each phrase is its source word's position and its target units. */
function joined(...phrases) {
  const derivation = {
    score: 0,
    phrases: phrases.map(([start, units]) => ({
      start,
      end: start + 1,
      source: [],
      words: units.replaceAll("+", JOINER).split(" "),
      links: [[start, 0]],
      values: Float64Array.of(1),
    })),
  };
  return inWholeWords([..."abcd"], new Vocabulary())(derivation).phrases;
}
const shown = (phrases) => phrases.map(({ start, end, words }) => `${start}-${end} ${words.join(" ")}`);

test("phrases that share a target word become one, with their links and values", () => {
  const phrases = joined([1, "e+"], [0, "dolobh +eni now"], [2, "go"]);
  expect(shown(phrases)).toEqual(["0-2 edolobheni now", "2-3 go"]);
  expect(phrases[0]).toMatchObject({
    links: [
      [1, 0],
      [0, 0],
    ],
    values: Float64Array.of(2),
  });
});

test("so do those that share a source word, and all that lies between them on either side", () => {
  expect(shown(joined([0, "in"], [1, "big"], [0, "town"], [2, "now"]))).toEqual([
    "0-2 in big town",
    "2-3 now",
  ]);
  expect(shown(joined([3, "x"], [1, "big"], [0, "town"], [2, "+s"]))).toEqual(["3-4 x", "0-3 big towns"]);
});

test("an affix beside a placeholder or at an edge stands alone", () => {
  expect(shown(joined([0, "+s"], [1, "%s"], [2, "+ing"], [3, "u+"]))).toEqual([
    "0-1 s",
    "1-2 %s",
    "2-3 ing",
    "3-4 u",
  ]);
});
