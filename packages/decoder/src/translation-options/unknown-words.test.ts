import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { modelOf } from "../models.fixture.js";

const entries = Object.entries({
  Arbeit: "work",
  Zimmer: "room",
  kleine: "small",
  Hand: "hand",
  Ball: "ball",
}).map(([source, target]) => ({ source: [source], target: [target], scores: [0], count: 10 }));
const model = modelOf(entries, { scoreNames: ["score"], longestSource: 1 });
model.targetVocabulary.add("Handball");

function decode(text, repairs) {
  return new Decoder(model, { weights: {}, beam: 10, distortionLimit: 0, tableLimit: 5, repairs }).decode(
    text.split(" "),
  )[0];
}

test.each([
  ["Arbeitszimmer", "all", "work room"],
  ["kleinem", "all", "small"],
  ["ZIMMER", "all", "room"],
  ["Handball", "all", "Handball"],
  ["Zimmer7", "all", "Zimmer7"],
  ["kleinem Arbeitszimmer", "lower-case", "small Arbeitszimmer"],
  ["kleinem", "none", "kleinem"],
])("%s with repairs of %s words gives %s", (text, repairs, expected) => {
  expect(
    decode(text, repairs)
      .phrases.flatMap(({ words }) => words)
      .join(" "),
  ).toBe(expected);
});

test("the parts of a compound link to the word that was given", () => {
  const { phrases } = decode("Arbeitszimmer Ball", "all");
  expect(phrases.map(({ start, end, links }) => [start, end, links[0][0]])).toEqual([
    [0, 1, 0],
    [0, 1, 0],
    [1, 2, 1],
  ]);
});
