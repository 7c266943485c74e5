import { readdirSync, readFileSync } from "node:fs";
import { bleu, corpusScore } from "@phrasemill/evaluation";
import { Random } from "@phrasemill/statistics";
import { scratchFolder, testData } from "test-files";
import { lookUpPhrase, modelInfo, Translator, train, UsageError } from "test-product";
import { cheaply, sampleCorpus, sampleModel, samplePairs, tuned, untuned } from "test-training";
import { beforeAll, expect, test } from "vitest";

const file = scratchFolder();
const lines = (name) =>
  readFileSync(testData(`sample/${name}`), "utf8")
    .trimEnd()
    .split("\n");
const sample = sampleCorpus();
/** Just enough pairs to hold some out. */
const quick = { ...samplePairs(220), ...cheaply, tuningRounds: 1 };

async function translate(model, texts, options = { threads: 1 }) {
  const translator = await Translator.open(file(model), options);
  try {
    return await translator.translate(texts);
  } finally {
    await translator.close();
  }
}

let report: ReturnType<typeof modelInfo>["report"];
beforeAll(async () => {
  report = modelInfo(await sampleModel(file("sample.db"), tuned)).report;
});

test("unseen sentences are translated well, and better than by the noisy channel", async () => {
  const score = async (options) =>
    (await corpusScore(bleu(), await translate("sample.db", lines("test.de"), options), [lines("test.en")]))
      .score;
  const usual = await score({ threads: 1 });
  expect(usual).toBeGreaterThan(48);
  expect(await score({ threads: 1, noisyChannel: true })).toBeLessThan(usual);
});

test("the held-out pairs are back in the finished model", async () => {
  expect(report.stages.map(({ name }) => name).slice(-3)).toEqual([
    "Tuning",
    "Language models, all pairs",
    "Phrase table, all pairs",
  ]);
  const { report: nothingHeldOut } = modelInfo(await sampleModel(file("untuned.db"), untuned));
  expect(report.phrasePairs).toBe(nothingHeldOut.phrasePairs);
});

test("a large corpus keeps its general features when the few held-out pairs come back", async () => {
  const pairs = Array.from({ length: 52_000 }, (_, at) => {
    const [first, second] = [at % 230, Math.floor(at / 230)];
    return { source: `a${first} b${second}`, target: `y${second} x${first}` };
  });
  const options = { pairs, tokenized: true, keepAll: true, units: "words", tuningRounds: 1, threads: 1 };
  const { stages } = await train({ ...options, model: file("large.db") });
  const modelsOf = (name) => Number.parseInt(stages.find((stage) => stage.name === name).detail, 10);
  expect(["Language models", "Language models, all pairs"].map(modelsOf)).toEqual([6, 3]);
  expect(modelInfo(file("large.db")).weights).toHaveProperty("word-choice");
  expect(await translate("large.db", ["a7 b9"], { threads: 1, memory: false })).toEqual(["y9 x7"]);
});

test("one thread gives the model and the translations of two", async () => {
  const single = await train({ ...sample, ...tuned, model: file("single.db"), threads: 1 });
  expect(single.devBleuByRound).toEqual(report.devBleuByRound);
  expect(await translate("single.db", lines("test.de"))).toEqual(
    await translate("sample.db", lines("test.de"), { threads: 2 }),
  );
});

test("an explanation accounts for every word and feature, across sentences", async () => {
  const translator = await Translator.open(file("sample.db"), { threads: 1 });
  const text = "Xqzt hat einen Hund. Wir fahren morgen nach Hause.";
  const translations = await translator.explain(text, { nbest: 8 });
  expect(new Set(translations.map(({ translation }) => translation)).size).toBe(8);
  expect(translations[0].translation).toBe(await translator.translate(text));
  expect(translations.map(({ score }) => score)).toEqual(
    translations.map(({ score }) => score).sort((a, b) => b - a),
  );
  for (const { phrases, sourceWords, targetWords, features, links } of translations) {
    expect(phrases.map(({ target }) => target).join(" ")).toBe(targetWords.join(" "));
    const inSourceOrder = phrases.toSorted((a, b) => a.sourceSpan[0] - b.sourceSpan[0]);
    expect(inSourceOrder.flatMap(({ sourceSpan }) => sourceWords.slice(...sourceSpan))).toEqual(sourceWords);
    expect(phrases.filter(({ unknown }) => unknown).map(({ target }) => target)).toEqual(["Xqzt"]);
    expect(links).toContainEqual([0, targetWords.indexOf("Xqzt")]);
    expect(features["word-penalty"]).toBe(-targetWords.length);
  }
  await translator.close();
  await expect(translator.translate("Hallo")).rejects.toThrow("closed");
});

test("an unknown compound is split, unless it is to be copied", async () => {
  expect(await translate("sample.db", "Gartenhund")).toMatch(/garden dog|dog garden/i);
  expect(await translate("sample.db", "Gartenhund", { threads: 1, copyUnknown: true })).toBe("Gartenhund");
});

test("a line of 2,000 words loses none", async () => {
  const words = Array.from({ length: 2000 }, (_, index) => `q${index}x`);
  const [translation] = await translate("sample.db", [words.join(" ")], { threads: 1, beam: 5 });
  expect(translation.split(" ").sort()).toEqual(words.sort());
});

test("markers and property names are just words", async () => {
  const source = file("odd.source", "||| a\n<s> a\n__proto__ a\n</s> a\n😀 a\na\n");
  const target = file("odd.target", "bars x\nstart x\nconstructor x\n<unk> x\n<s> x\nx\n");
  await train({ source, target, tokenized: true, model: file("odd.db"), threads: 1 });
  const texts = ["||| a", "<s> a", "__proto__ a", "</s> a", "😀 a", "", "toString"];
  expect(await translate("odd.db", texts)).toEqual([
    "bars x",
    "start x",
    "constructor x",
    "<unk> x",
    "<s> x",
    "",
    "toString",
  ]);
});

test("half an emoji does not shift the other words", async () => {
  const records = [
    ["a", "\ud83d"],
    ["b", "\ud83e"],
    ["c", "z"],
  ].map(([de, en]) => JSON.stringify({ de, en }));
  await train({
    corpus: file("halves.jsonl", records.join("\n")),
    tokenized: true,
    model: file("halves.db"),
    threads: 1,
  });
  expect(await translate("halves.db", "c")).toBe("z");
});

test("monolingual text decides between equal translations", async () => {
  const corpus = file("tie.txt", "a ||| x\na ||| y\n");
  for (const word of ["x", "y"]) {
    const monolingual = file("mono.txt", `${word}\n${word}\n${word} new\n`);
    await train({ corpus, monolingual, tokenized: true, model: file("tie.db"), force: true, ...untuned });
    expect(await translate("tie.db", "a", { threads: 1, memory: false })).toBe(word);
  }
  expect(lookUpPhrase(file("tie.db"), "a").map(({ count }) => count)).toEqual([1, 1]);
});

function abortedAt(stage, options) {
  const controller = new AbortController();
  const onProgress = (progress) => progress.stage === stage && controller.abort();
  return expect(train({ ...options, signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: "AbortError",
  });
}

test("an aborted run leaves nothing", async () => {
  await abortedAt("Scoring phrases", { ...quick, model: file("aborted.db") });
  expect(readdirSync(file(".")).filter((name) => name.startsWith("aborted"))).toEqual([]);
});

test("a resumed run skips the finished stages and ends with the same model", async () => {
  const options = { ...quick, model: file("resumed.db"), resume: true };
  await abortedAt("Tuning", options);
  const resumed = await train(options);
  expect(resumed.stages.filter((stage) => stage.resumed).map(({ name }) => name)).toEqual([
    "Alignment",
    "Language models",
    "Phrase table",
  ]);
  await train({ ...quick, model: file("whole.db") });
  expect(await translate("resumed.db", lines("dev.de"))).toEqual(
    await translate("whole.db", lines("dev.de")),
  );
});

test("resuming notices a changed word", async () => {
  const options = { ...quick, model: file("changed.db"), resume: true };
  await abortedAt("Scoring phrases", options);
  const pairs = quick.pairs.map((pair) => ({
    ...pair,
    target: pair.target.replace("holidays", "vacations"),
  }));
  const warnings = [];
  const { stages } = await train({ ...options, pairs, onWarning: (warning) => warnings.push(warning) });
  expect(stages.some((stage) => stage.resumed)).toBe(false);
  expect(warnings).toEqual([expect.stringContaining("starts afresh")]);
});

test.each([
  { order: 9 },
  { aligner: "ibm9" },
  { devSource: "dev.de" },
  { without: ["magic"] },
  { threads: 0 },
])("the options %o are a wrong call", async (options) => {
  await expect(train({ ...sample, model: file("wrong.db"), ...options })).rejects.toThrow(UsageError);
});

test("the noisy channel scores by the language model, p(source | target) and distortion alone", async () => {
  const translator = await Translator.open(file("sample.db"), { threads: 1, noisyChannel: true });
  const translations = await translator.explain(lines("test.de")[0], { nbest: 20 });
  await translator.close();
  expect(translations).toHaveLength(20);
  for (const { score, features } of translations) {
    const parts = ["language-model", "source-given-target", "distortion", "unknown-word-penalty"];
    expect(score).toBeCloseTo(
      parts.reduce((sum, name) => sum + features[name], 0),
      3,
    );
  }
});

test("a corpus with long jumps gets a wider distortion limit, and the decoder uses it", async () => {
  // Eight words keep their order, and a verb moves across them all.
  const random = new Random(1);
  const pairs = Array.from({ length: 400 }, () => {
    const words = [...random.permutation(30).subarray(0, 8)];
    const verb = random.below(5);
    return [
      `${words.map((word) => `s${word}`).join(" ")} v${verb}`,
      `V${verb} ${words.map((word) => `T${word}`).join(" ")}`,
    ];
  });
  const corpus = file(
    "far.txt",
    pairs
      .slice(1)
      .map((pair) => `${pair.join(" ||| ")}\n`)
      .join(""),
  );
  const options = { corpus, tokenized: true, ...untuned };
  await train({ ...options, model: file("far.db") });
  await train({ ...options, model: file("near.db"), without: ["chosen-distortion-limit"] });
  await sampleModel(file("monotone.db"));
  const limits = ["far.db", "near.db", "monotone.db"].map((name) => modelInfo(file(name)).distortionLimit);
  expect(limits).toEqual([12, 6, 6]);
  expect(await translate("far.db", pairs[0][0])).toBe(pairs[0][1]);
  expect(await translate("near.db", pairs[0][0])).not.toBe(pairs[0][1]);
});
