import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { trainNameModel } from "@phrasemill/feature-models";
import { Random } from "@phrasemill/statistics";
import { describe, expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { modelOf } from "../models.fixture.js";

const entries = Object.entries({
  Arbeit: "work",
  Zimmer: "room",
  kleine: "small",
  Hand: "hand",
  Ball: "ball",
  // These show that "s" and "m" only inflect a word, and that "los" makes another of it.
  Balls: "ball's",
  Zimmers: "room",
  große: "big",
  großem: "big",
  rote: "red",
  rotem: "red",
  aus: "from",
  Draht: "wire",
  Drahtlos: "cordless",
  Ende: "end",
  Endelos: "infinite",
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
  ["Arbeitlos", "all", "Arbeitlos"],
  ["Auszimmer", "all", "Auszimmer"],
  ["kleinex", "all", "kleinex"],
  ["Arbeitunzimmer", "all", "Arbeitunzimmer"],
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

test("no phrase pair may drop a part of a compound", () => {
  const pair = (source, target, score, links) => ({
    source: source.split(" "),
    target: target.split(" "),
    scores: [score],
    links,
  });
  const own = modelOf(
    [pair("Nicht", "non", -1), pair("Raucher", "smoker", -1), pair("Nicht Raucher", "smoker", 0, [[1, 0]])],
    { scoreNames: ["score"], longestSource: 2 },
  );
  const decoder = new Decoder(own, {
    weights: { score: 1 },
    beam: 10,
    distortionLimit: 0,
    tableLimit: 5,
    repairs: "all",
  });
  const translate = (text) => decoder.decode(text.split(" "))[0].phrases.flatMap(({ words }) => words);
  expect([translate("Nicht Raucher"), translate("Nichtraucher")]).toEqual([["smoker"], ["non", "smoker"]]);
});

/** Words seen once: `copied` of them stand after "namens" and are copied, and 300 after "ein" are translated. */
function namesLearntFrom(copied: number, casing: (text: string) => string) {
  const random = new Random(1);
  const [sourceVocabulary, targetVocabulary] = [new Vocabulary(), new Vocabulary()];
  const [source, target] = [new SentencesBuilder(), new SentencesBuilder()];
  for (let pair = 0; pair < copied + 300; pair++) {
    const word = casing(`K${Array.from({ length: 7 }, () => "aegilmnorstu"[random.below(12)]).join("")}`);
    source.addWords([pair < copied ? "namens" : "ein", word], sourceVocabulary);
    target.addWords(pair < copied ? ["named", word] : ["a", "thing"], targetVocabulary);
  }
  return trainNameModel({
    source: source.build(),
    target: target.build(),
    sourceVocabulary,
    targetVocabulary,
  });
}

describe.each([
  ["as written", (text: string) => text],
  ["in lower case", (text: string) => text.toLowerCase()],
])("with a model of names, in text %s", (_, casing) => {
  const words = {
    namens: "named",
    ein: "a",
    Wolf: "wolf",
    Gang: "walk",
    Martini: "cocktail",
    Pasti: "pie",
    Pasta: "pie",
    Limi: "lime",
    Lima: "lime",
  };
  const table = Object.entries(words).map(([source, target]) => ({
    source: [casing(source)],
    target: [target],
    scores: [0],
    count: 10,
  }));
  const plain = modelOf(table, { scoreNames: ["score"], longestSource: 1 });
  const settings = { weights: {}, beam: 10, distortionLimit: 0, tableLimit: 5, repairs: "all" };
  const translate = (text: string, names) =>
    new Decoder({ ...plain, names }, settings)
      .decode(text.split(" "))[0]
      .phrases.flatMap(({ words }) => words)
      .join(" ");
  const names = namesLearntFrom(60, casing);

  test("a word is kept where names stand, and repaired elsewhere, also within one sentence", () => {
    expect(translate(casing("namens Wolfgang ein Wolfgang"), names)).toBe(
      casing("named Wolfgang a wolf walk"),
    );
    expect(translate(casing("ein Martina namens Martina"), names)).toBe(casing("a cocktail named Martina"));
  });

  test("a known word in another case is still found", () => {
    expect(translate("namens WOLF", names)).toBe("named wolf");
  });

  test("a corpus with few names gives no model, and without one every word is repaired", () => {
    expect(namesLearntFrom(5, casing)).toBeUndefined();
    expect(translate(casing("namens Wolfgang"), undefined)).toBe("named wolf walk");
  });
});
