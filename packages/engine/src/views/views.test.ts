import { copyFileSync } from "node:fs";
import { Random } from "@phrasemill/statistics";
import { scratchFolder } from "test-files";
import { checkModel, modelInfo, Translator, train } from "test-product";
import { afterEach, beforeAll, expect, test } from "vitest";

// A made-up language puts endings on its nouns, where the other has words before them.
const random = new Random(3);
const wordOf = (consonants) =>
  Array.from(
    { length: 3 },
    () => consonants[random.below(consonants.length)] + "aeiou"[random.below(5)],
  ).join("");
const NOUNS = Array.from({ length: 90 }, () => [wordOf("ptkmn"), wordOf("bdglr")]);
const NUMBERS = [
  ["", "one"],
  ["ler", "many"],
  ["dus", "two"],
];
const CASES = Object.entries({
  sta: "from",
  lla: "at",
  hin: "into",
  ksi: "as",
  vat: "with",
  jyr: "of",
  zoh: "by",
});
const FORMS = NOUNS.flatMap((noun) =>
  NUMBERS.flatMap((number) =>
    CASES.map((ending) => ({
      source: noun[0] + number[0] + ending[0],
      target: `${ending[1]} ${number[1]} ${noun[1]}`,
    })),
  ),
);
const UNSEEN = FORMS.filter((_, at) => at % 23 === 0);
const SEEN = FORMS.filter((form) => !UNSEEN.includes(form));
const sentenceOf = (forms) => ({
  source: forms.map(({ source }) => source).join(" "),
  target: forms.map(({ target }) => target).join(" "),
});
const pairs = Array.from({ length: 560 }, () =>
  sentenceOf([0, 1, 2].map(() => SEEN[random.below(SEEN.length)])),
);
const tests = Array.from({ length: 20 }, (_, at) => sentenceOf(UNSEEN.slice(3 * at, 3 * at + 3)));
const sources = tests.map(({ source }) => source);

const file = scratchFolder();
const opened = [];
const open = async (options = {}, model = file("units.db")) => {
  opened.push(await Translator.open(model, { threads: 1, ...options }));
  return opened.at(-1);
};
const common = { pairs, tuningRounds: 1, threads: 1, without: ["word-choice", "word-order"] };
beforeAll(async () => {
  const lexicon = file("list.tsv", "pombiteksi\tlogbardista\n");
  await train({ ...common, lexicon, model: file("units.db"), units: [300, 120] });
});
afterEach(() => Promise.all(opened.splice(0).map((translator) => translator.close())));

test("word forms that training never saw are translated by their parts, the same on any threads", async () => {
  const found = await (await open()).translate(sources);
  const right = found.flatMap((text, at) =>
    UNSEEN.slice(3 * at, 3 * at + 3).filter(({ target }) => text.includes(target)),
  );
  expect(right.length).toBeGreaterThan(0.8 * 3 * tests.length);
  const known = new Set([
    ...pairs.flatMap(({ target }) => target.split(" ")),
    ...sources.join(" ").split(" "),
  ]);
  expect(
    found
      .join(" ")
      .split(" ")
      .filter((word) => !known.has(word)),
  ).toEqual([]);
  expect(await (await open({ threads: 2 })).translate(sources)).toEqual(found);
  expect(await (await open({ copyUnknown: true })).translate(sources)).toEqual(sources);
  const { report } = modelInfo(file("units.db"));
  expect(report.verdict.units).toEqual([300, 120]);
  expect(report.verdict.expectedChrf).toBeGreaterThan(report.verdict.chrfOfWholeWords + 10);
  expect(checkModel(file("units.db"))).toEqual({ format: 3, checksums: true });
});

test("an explanation is in whole words, shows the units, and adds up", async () => {
  const translator = await open();
  const list = await translator.explain(sources[0], { nbest: 8 });
  const { weights } = modelInfo(file("units.db"));
  expect(list[0].translation).toBe(await translator.translate(sources[0]));
  expect(list[0].sourceWords.join(" ")).toBe(sources[0]);
  expect(list[0].phrases[0].units[0].source).not.toBe("");
  expect(list[0].phrases.flatMap(({ units }) => units.map(({ source }) => source)).join(" ")).toContain("+");
  expect(new Set(list.map(({ translation }) => translation)).size).toBe(8);
  for (const [rank, { score, features, targetWords, translation }] of list.entries()) {
    expect(
      Object.entries(features).reduce((sum, [name, value]) => sum + value * weights[name], 0),
    ).toBeCloseTo(score, 2);
    expect(score).toBeLessThanOrEqual(list[Math.max(0, rank - 1)].score);
    expect(targetWords.join(" ")).toBe(translation);
  }
});

test("brackets that training never saw keep their words inside", async () => {
  const texts = sources.map((source) => source.replace(/ (.*)/, " {name} ($1) %d"));
  for (const found of await (await open()).translate(texts))
    expect(found).toMatch(/^[^()]+ \([^()%{]+\)[^()]*%d[^()]*$/);
});

test("terms, placeholders, brackets and the memory hold as for words", async () => {
  const [first, second, third] = UNSEEN;
  const translator = await open({ glossary: [{ source: second.source, target: "Big Term" }] });
  const found = await translator.translate(`${first.source} {name} (${second.source} ${third.source}) %d`);
  expect(found).toMatch(/^[^()]*\{name\}[^()]* \([^()]*Big Term[^()]*\)[^()]* %d[^()]*$/);
  expect(found).toContain(NOUNS[0][1]);
  expect(await translator.translate(pairs[5].source)).toBe(pairs[5].target);
});

test("a word that only the word list has comes out as listed, beside those that units translate", async () => {
  const found = await (await open()).translate(`${UNSEEN[0].source} pombiteksi ${UNSEEN[1].source}`);
  expect(found).toBe(`${UNSEEN[0].target} logbardista ${UNSEEN[1].target}`);
});

test("a word that a correction taught is not outvoted by the units", async () => {
  copyFileSync(file("units.db"), file("taught.db"));
  const translator = await open({}, file("taught.db"));
  const known = pairs[0].source.split(" ")[0];
  await translator.learn([
    { source: `${known} ${UNSEEN[0].source}`, target: `${pairs[0].target.split(" ", 3).join(" ")} zebra` },
  ]);
  expect(await translator.translate(`${sources[3]} ${UNSEEN[0].source} ${sources[4]}`)).toContain("zebra");
});

test("units that gain nothing on the dev set are dropped, and leave a whole model", async () => {
  // Each sentence has a new number, which makes the text sparse, while all its words are common.
  const plain = Array.from({ length: 520 }, (_, at) => {
    const [one, other] = [0, 1].map(() => NOUNS[random.below(20)]);
    return { source: `${one[0]} ${other[0]} ${1000 + at}`, target: `${one[1]} ${other[1]} ${1000 + at}` };
  });
  const model = file("words.db");
  const { verdict, stages } = await train({
    ...common,
    pairs: plain,
    model,
    without: [...common.without, "fuzzy-matches"],
  });
  expect(stages.map(({ name }) => name)).toContain("Units below the word");
  expect(verdict.units).toEqual([]);
  expect(checkModel(model).checksums).toBe(true);
  expect(await (await open({}, model)).translate(`${NOUNS[1][0]} 7`)).toBe(`${NOUNS[1][1]} 7`);
});

test.each([
  [{ units: "syllables" }, 'a list of numbers, not "syllables"'],
  [{ units: [0] }, "a list of numbers, not [0]"],
  [{ units: [100], preset: "fast" }, "need tuning and the consensus"],
  [{ tuneMetric: "ter" }, 'must be one of bleu, chrf, not "ter"'],
])("%j is refused", (options, message) =>
  expect(train({ ...common, model: file("refused.db"), ...options })).rejects.toThrow(message),
);
