import { readLines, SENTENCE_END, Vocabulary } from "@phrasemill/corpus";
import { splitWords } from "@phrasemill/text";
import { scratchFolder, sharedData } from "test-files";
import { expect, test } from "vitest";
import {
  estimateLanguageModel,
  LanguageModel,
  readArpa,
  type SmoothingName,
  scoreText,
  writeArpa,
} from "./index.js";
import { arpaEntries, backedOff, modelOf, stateAfter, textOf } from "./models.fixture.js";

const scratch = scratchFolder();

test("modified Kneser-Ney has KenLM's n-grams, probabilities and back-offs", async () => {
  const { text, vocabulary } = textOf(await readLines(sharedData("reference/stages/text.en")));
  await writeArpa(
    await estimateLanguageModel(text, vocabulary.size, { order: 4 }),
    vocabulary,
    scratch("4.arpa"),
  );
  const ours = await arpaEntries(scratch("4.arpa"));
  const theirs = await arpaEntries(sharedData("reference/stages/kenlm-4gram.arpa.gz"));
  expect([...ours.keys()].sort()).toEqual([...theirs.keys()].sort());
  let worst = 0;
  for (const [ngram, [probability, backoff]] of ours) {
    const expected = theirs.get(ngram) ?? [];
    worst = Math.max(
      worst,
      ngram === "<s>" ? 0 : Math.abs(probability - expected[0]),
      Math.abs(backoff - expected[1]),
    );
  }
  expect(worst).toBeLessThan(1e-5);
});

test.each(["data/moses-model/lm.arpa", "reference/stages/kenlm-4gram.arpa.gz"])(
  "%s scores as the definition of back-off says",
  async (name) => {
    const vocabulary = new Vocabulary();
    const model = new LanguageModel(await readArpa(sharedData(name), vocabulary));
    const entries = await arpaEntries(sharedData(name));
    let worst = 0;
    for (const corpus of ["multi30k-de-en", "europarl-fr-en"]) {
      for (const line of (await readLines(sharedData(`data/${corpus}/dev.en`))).slice(0, 300)) {
        const history = ["<s>"];
        let state = model.startState;
        for (const id of [...splitWords(line).map((word) => vocabulary.idOf(word)), SENTENCE_END]) {
          const expected = backedOff(entries, history.slice(1 - model.order), vocabulary.words[id]);
          worst = Math.max(worst, Math.abs(model.score(state, id) - expected));
          state = model.nextState;
          history.push(vocabulary.words[id]);
        }
      }
    }
    expect(worst).toBeLessThan(1e-5);
  },
);

test.each([
  ["multi30k-de-en", 35.8, 32.44],
  ["tanaka-ja-en", 21.51, 20.19],
])("the 5-gram model of %s has KenLM's test perplexity", async (corpus, expected, withoutUnknown) => {
  const { model, vocabulary } = await modelOf(await readLines(sharedData(`data/${corpus}/train.en`)));
  const total = await scoreText(model, vocabulary, sharedData(`data/${corpus}/test.en`), { tokenized: true });
  expect(total.perplexity / expected).toBeCloseTo(1, 3);
  expect(total.perplexityWithoutUnknown / withoutUnknown).toBeCloseTo(1, 3);
});

test("the bigrams of the Iliad's opening are those of Gal's lecture", async () => {
  const lecture = await readLines(sharedData("papers/gal-2013-bayesian-smt.txt"));
  const opening = lecture.find((line) => line.startsWith("Sing, O goddess"))?.replace(/[,.]/g, " $&") ?? "";
  const afterThe = async (smoothing: SmoothingName, word: string) => {
    const { model, vocabulary } = await modelOf([opening], { order: 2, smoothing });
    return 10 ** model.score(stateAfter(model, [vocabulary.idOf("the")]), vocabulary.idOf(word));
  };
  expect(await afterThe("mle", "son")).toBeCloseTo(1 / 5, 6);
  expect(await afterThe("mle", "king")).toBeLessThan(1e-90);
  expect(await afterThe("kneser-ney", "king")).toBeGreaterThan(1e-3);
  expect(await afterThe("kneser-ney", "son")).toBeGreaterThan(await afterThe("kneser-ney", "king"));
});
