import { scratchFolder } from "test-files";
import { lookUpPhrase, modelInfo, Translator, train } from "test-product";
import { cheaply, sampleModel } from "test-training";
import { expect, test } from "vitest";
import { noisySample } from "./noise.fixture.js";
import { reviewCorpus } from "./review-corpus.js";

const file = scratchFolder();
const { pairs, reasons } = noisySample(400);
const spoilt = pairs.filter(
  (_, at) => reasons[at] === "untranslated" || reasons[at] === "in another language",
);
const foreignWord = spoilt[1].target.split(" ")[1];

async function trained(name, options) {
  const report = await train({ ...cheaply, model: file(name), ...options });
  const translator = await Translator.open(file(name), { threads: 1 });
  const translations = await translator.translate(spoilt.map(({ source }) => source));
  await translator.close();
  const repeated = spoilt.filter(({ target }, at) => target === translations[at]).length;
  return { report, repeated };
}

test("training leaves out what the review lists, with any aligner or word list, and none of it comes back", async () => {
  const { summary } = await reviewCorpus({ pairs }, { threads: 1 });
  const lexicon = file("words.tsv", "Zebra\tzebra\nNashorn\trhino\n");
  for (const [name, options] of Object.entries({ usual: {}, other: { aligner: "ibm1", lexicon } })) {
    const { report, repeated } = await trained(name, { pairs, ...options });
    expect(report.corpus).toMatchObject({ kept: summary.kept, skipped: summary.skipped });
    expect(modelInfo(file(name)).report.noise).toMatchObject({ untranslated: 20, "in another language": 20 });
    expect(repeated).toBe(0);
  }
  expect(lookUpPhrase(file("other"), "Nashorn")).toMatchObject([{ target: "rhino" }]);
});

test("keepAll trains on everything", async () => {
  const { report, repeated } = await trained("all", { pairs, keepAll: true });
  expect([report.corpus.kept, report.noise, repeated]).toEqual([400, {}, spoilt.length]);
  expect(modelInfo(file("all")).targetWords).toBeGreaterThan(modelInfo(file("usual")).targetWords + 60);
});

test("a catalogue's entries stay exact matches, and teach no phrases", async () => {
  const entries = pairs.map(
    ({ source, target }) => `msgid ${JSON.stringify(source)}\nmsgstr ${JSON.stringify(target)}\n`,
  );
  const { report, repeated } = await trained("entries", { corpus: file("entries.po", entries.join("\n")) });
  expect([report.noise.untranslated, repeated]).toEqual([20, spoilt.length]);
  expect(lookUpPhrase(file("entries"), foreignWord)).toEqual([]);
});

test("a noisy project keeps its background's words", async () => {
  const background = await sampleModel(file("background"));
  const { report, repeated } = await trained("project", { pairs, background });
  expect([report.noise.untranslated, repeated]).toEqual([20, 0]);
  expect(modelInfo(file("project")).sourceWords).toBeGreaterThanOrEqual(modelInfo(background).sourceWords);
});

test("a resumed run recalls the noise", async () => {
  const options = { ...cheaply, pairs, model: file("resumed"), resume: true };
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === "Estimating language models" && controller.abort();
  await expect(train({ ...options, signal: controller.signal, onProgress })).rejects.toThrow();
  const { stages, noise, phrasePairs } = await train(options);
  const usual = modelInfo(file("usual")).report;
  expect([stages[1].resumed, noise, phrasePairs]).toEqual([true, usual.noise, usual.phrasePairs]);
});

test("in a tiny corpus a copy does not outvote a translation", async () => {
  const corpus = file(
    "tiny.txt",
    "die Maus frisst ||| the mouse eats\ndie Kuh frisst ||| the cow eats\ndie Maus frisst ||| die Maus frisst\n",
  );
  expect((await train({ ...cheaply, corpus, model: file("tiny") })).noise).toEqual({ untranslated: 1 });
});
