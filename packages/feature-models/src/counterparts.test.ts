import { parseLinks } from "@phrasemill/alignment";
import { sentenceAt } from "@phrasemill/corpus";
import { expect, test } from "vitest";
import { corpusOf, times } from "./corpus.fixture.js";
import { withCounterpartLinks } from "./counterpart-links.js";
import { counterpartsOf, learnCounterparts } from "./counterparts.js";

const corpus = corpusOf([
  "you cannot move|du kannst nicht gehen|0-0 1-1 2-3",
  "cannot x cannot|nicht y|1-1",
  ...times(14, "cannot|kannst nicht|0-0 0-1"),
  ...times(6, "cannot|unmöglich|0-0"),
  ...times(20, "not|nicht|0-0"),
  ...times(8, "not|kein|0-0"),
  ...times(3, "'t|nicht|0-0"),
  ...times(2, "'t a|kein|1-0"),
  ...times(5, "never|nicht|0-0"),
  ...times(4, "never|nicht kein|0-0"),
  ...times(4, "never|kein|"),
  ...times(3, "nor|auch nicht|"),
  ...times(20, (index) => `open|auf${index % 10}|0-0`),
  ...times(300, "it|es|0-0"),
]);
const model = learnCounterparts(corpus, corpus.links, corpus.targetVocabulary.size);
const of = (word) =>
  Array.from(
    counterpartsOf(model, corpus.sourceVocabulary.idOf(word)),
    (id) => corpus.targetVocabulary.words[id],
  );

test("a negation has its usual translation and the stand-ins, and not the verb that comes with them", () => {
  expect(of("cannot")).toEqual(["nicht", "unmöglich"]);
  expect(of("it")).toEqual([]);
});

test("a rare negation takes over the stand-ins of a common one, although it is never linked to them", () => {
  expect(of("'t")).toEqual(["nicht", "kein"]);
});

test("a stand-in of a common negation counts although it often comes beside the main counterpart", () => {
  expect(of("never")).toEqual(["nicht", "kein"]);
});

test("a rare negation that is linked to nothing is found by the counterpart that is left over", () => {
  expect(of("nor")).toEqual(["nicht"]);
});

test("a missed link to a counterpart is added, unless two words could claim it", () => {
  const links = withCounterpartLinks(corpus.links, corpus, model);
  expect([...sentenceAt(links, 0)]).toEqual([...parseLinks("0-0 1-1 1-2 2-3")]);
  expect([...sentenceAt(links, 1)]).toEqual([...parseLinks("1-1")]);
});

test("another form of the counterpart may serve, although the two often come together", () => {
  const pronouns = corpusOf([
    ...times(40, "kare|he|0-0"),
    ...times(8, "kare|he his|0-0 0-1"),
    ...times(6, "kare|his|0-0"),
    ...times(12, "kare|he is|0-0 0-1"),
    ...times(300, "sore|it|0-0"),
  ]);
  const { sourceVocabulary, targetVocabulary } = pronouns;
  const learnt = learnCounterparts(pronouns, pronouns.links, targetVocabulary.size);
  const ids = counterpartsOf(learnt, sourceVocabulary.idOf("kare"));
  expect(Array.from(ids, (id) => targetVocabulary.words[id])).toEqual(["he", "his"]);
});
