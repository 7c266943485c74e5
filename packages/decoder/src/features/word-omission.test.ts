import { packLink } from "@phrasemill/alignment";
import { SentencesBuilder } from "@phrasemill/corpus";
import { learnCounterparts } from "@phrasemill/feature-models";
import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { modelOf } from "../models.fixture.js";
import { sumValues } from "../nbest/derivation.js";
import { WordOmission } from "./word-omission.js";

const ENTRIES = [
  ["cannot", "kann"],
  ["cannot", "kann nicht"],
  ["open", "öffnen"],
  ["open", "nicht öffnen"],
  ["open", "keine öffnen"],
  ["it", "es"],
].map(([source, target]) => ({
  source: [source],
  target: target.split(" "),
  scores: [target.includes(" ") ? -1 : 0],
}));
const model = modelOf(ENTRIES, { scoreNames: ["score"], longestSource: 1 });

/** "cannot" is linked to all of its translation. "open" has no constant one, and most pairs have neither. */
function learn() {
  const [source, target, links] = [0, 1, 2].map(() => new SentencesBuilder());
  const add = (times, word, translation) => {
    for (let time = 0; time < times; time++) {
      source.addWords([word], model.sourceVocabulary);
      target.addWords(translation.split(" "), model.targetVocabulary);
      links.add(translation.split(" ").map((_, position) => packLink(0, position)));
    }
  };
  add(12, "cannot", "kann nicht");
  add(4, "cannot", "nicht möglich");
  add(3, "cannot", "kann keine");
  for (let other = 0; other < 20; other++) add(1, "open", `auf${other}`);
  add(100, "it", "es");
  return learnCounterparts(
    { source: source.build(), target: target.build() },
    links.build(),
    model.targetVocabulary.size,
  );
}
const counterparts = learn();

test("every derivation pays for just the words that it omits, wherever the counterpart comes", () => {
  model.trainedFeatures = [(layout) => new WordOmission(layout, "omission", counterparts)];
  const settings = {
    beam: 1000,
    tableLimit: 9,
    beamThreshold: Infinity,
    repairs: "none",
    distortionLimit: 6,
  };
  const decoder = new Decoder(model, { ...settings, weights: { score: 1, omission: 1, distortion: 1 } });
  const source = ["cannot", "it", "open"];
  const derivations = decoder.decode(source, 100);
  // Of the 36, two pairs have the same words.
  expect(derivations).toHaveLength(34);
  for (const derivation of derivations) {
    const words = derivation.phrases.flatMap(({ words }) => words);
    const value = sumValues(derivation, new Float64Array(decoder.featureNames.length)).at(-1);
    expect(value).toBeCloseTo(words.some((word) => /nicht|keine/.test(word)) ? 0 : Math.log(1 / 20), 5);
  }
  expect(derivations[0].phrases.flatMap(({ words }) => words).join(" ")).toMatch(/nicht|keine/);
});
