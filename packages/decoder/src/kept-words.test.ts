import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Decoder } from "./decoder.js";
import { modelOf } from "./models.fixture.js";

const SETTINGS = { beam: 1000, tableLimit: 20, beamThreshold: Infinity, repairs: "none", distortionLimit: 0 };

/** `rows` are "source|target|score|count". `watched` gives words their counterparts, the main one first. */
function decoders(rows, watched, { areLinked = true, coverage = 0.95 } = {}) {
  const entries = rows.map((row) => {
    const [source, target, score = 0, count = 5] = row.split("|");
    return { source: source.split(" "), target: target.split(" "), scores: [+score], pairCount: +count };
  });
  const model = modelOf(entries, { scoreNames: ["score"], longestSource: 2 });
  const lists = model.sourceVocabulary.words.map((word) =>
    (watched[word] ?? []).map((other) => model.targetVocabulary.add(other)),
  );
  const counterparts = {
    costs: Float32Array.from(lists, ({ length }) => (length > 0 ? -Math.log(1 - coverage) : 0)),
    offsets: Int32Array.from([...lists, []], (_, word) => lists.slice(0, word).flat().length),
    counterparts: Int32Array.from(lists.flat()),
    areLinked,
  };
  const settings = { ...SETTINGS, weights: { score: 1, "unknown-word-penalty": 10 } };
  return { free: new Decoder(model, settings), bound: new Decoder({ ...model, counterparts }, settings) };
}

const textOf = ({ phrases }) => phrases.flatMap(({ words }) => words).join(" ");
const translate = (decoder, text) => textOf(decoder.decode(text.split(" "))[0]);

test("whatever the scores, the winner keeps the negation if any translation does, and otherwise copies it", () => {
  const random = new Random(7);
  const seen = { forced: 0, impossible: 0 };
  for (let round = 0; round < 200; round++) {
    const phrases = ["a", "not", "b", "a not", "not b"];
    const rows = phrases.flatMap((source) =>
      [0, 1].map((rank) => {
        const negates = source.includes("not") && random.next() < 0.3;
        return `${source}|w${rank}${source.length}${negates ? " nicht" : ""}|${-random.below(64) / 8 - (negates ? 20 : 0)}|1`;
      }),
    );
    const { free, bound } = decoders(rows, { not: ["nicht"] });
    const sentence = ["a", "not", "b"];
    const all = free.decode(sentence, 100);
    const keeping = all.filter((derivation) => textOf(derivation).includes("nicht"));
    const [best] = bound.decode(sentence);
    const lost = bound.keptWords.lost(sentence, best.phrases);
    expect([textOf(best).includes("nicht"), lost]).toEqual(keeping.length > 0 ? [true, []] : [false, [1]]);
    if (keeping.length > 0) expect(best.score).toBeCloseTo(keeping[0].score, 3);
    else expect(textOf(best)).toContain("not");
    if (keeping.length === 0) seen.impossible++;
    else if (keeping[0] !== all[0]) seen.forced++;
  }
  expect(Math.min(seen.forced, seen.impossible)).toBeGreaterThan(10);
});

test("two negations need two counterparts, but the two halves of one share theirs", () => {
  const rows = ["not|nicht|-1", "not a|x|0|1", "a|x", "b|y", "ne|do", "ne|not|-1", "pas|not"];
  const { free, bound } = decoders(rows, { not: ["nicht"], ne: ["not"], pas: ["not"] });
  expect(translate(free, "not b not a")).toBe("nicht y x");
  expect(translate(bound, "not b not a")).toBe("nicht y nicht x");
  expect(translate(bound, "ne a pas")).toBe("do x not");
});

test("a counterpart counts inside a compound, and a keyword's copy does not count", () => {
  const rows = [
    "syntax error|Syntaxfehler|0|1",
    "syntax|Syntax|-1",
    "error|Fehler|-1",
    "never|never",
    "never|nie|-5|20",
  ];
  const { bound } = decoders(rows, { error: ["Fehler"], never: ["nie", "never"] });
  expect(translate(bound, "never syntax error")).toBe("nie Syntaxfehler");
});

test("an idiom may leave a word out, but a firm word asks for more sightings and for repaired links", () => {
  const found = (count, options) => {
    const rows = [`there is|es gibt|0|${count}`, "there|da|-1", "is|ist"];
    return translate(decoders(rows, { is: ["ist"] }, options).bound, "there is");
  };
  expect([found(1, { coverage: 0.8 }), found(9)]).toEqual(["es gibt", "es gibt"]);
  expect([found(2), found(9, { areLinked: false })]).toEqual(["da ist", "da ist"]);
});
