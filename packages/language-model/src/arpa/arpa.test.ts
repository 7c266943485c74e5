import { SENTENCE_START, Vocabulary } from "@phrasemill/corpus";
import fc from "fast-check";
import { scratchFolder } from "test-files";
import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { LanguageModel, readArpa, writeArpa } from "../index.js";
import { arpaEntries, backedOff, modelOf, skewedLines, stateAfter } from "../models.fixture.js";

const scratch = scratchFolder();
const WORDS = ["<s>", "</s>", ..."abcdefghé"];
const SMALL = `\\data\\
ngram 1=4
ngram 2=2

\\1-grams:
-99\t<s>\t-0.5
-0.6\t</s>
-0.4\ta\t-0.25
-0.7\tb

\\2-grams:
-0.1\t<s> a
-0.2\ta b

\\end\\
`;

function arpaText(entries: Map<string, number[]>, order: number) {
  const sections = Array.from({ length: order }, (): string[] => []);
  for (const [ngram, [score, backoff]] of entries) {
    sections[ngram.split(" ").length - 1].push(`${score}\t${ngram}${backoff ? `\t${backoff}` : ""}\n`);
  }
  const header = sections.map((lines, depth) => `ngram ${depth + 1}=${lines.length}\n`).join("");
  return `\\data\\\n${header}${sections.map((lines, depth) => `\n\\${depth + 1}-grams:\n${lines.join("")}`).join("")}\\end\\\n`;
}

test("any set of n-grams, with contexts and suffixes missing, scores by the definition and survives writing", async () => {
  const word = fc.oneof(fc.constantFrom("a", "b"), fc.constantFrom(...WORDS));
  const backoff = fc.oneof(fc.constant(0), fc.integer({ min: -16, max: 4 }));
  const entry = fc.tuple(
    fc.array(word, { minLength: 1, maxLength: 4 }),
    fc.integer({ min: -120, max: 0 }),
    backoff,
  );
  const many = { maxLength: 150, size: "max" } as const;
  const text = fc.array(fc.oneof({ arbitrary: word, weight: 9 }, fc.constant("unseen")), many);
  const property = fc.asyncProperty(fc.array(entry, many), text, async (listed, words) => {
    const entries = new Map(WORDS.map((spelling) => [spelling, [-1, 0]]));
    for (const [ngram, score, weight] of listed)
      entries.set(ngram.join(" "), [score / 8, ngram.length < 4 ? weight / 8 : 0]);
    const vocabulary = new Vocabulary(["unrelated", "b"]);
    const tables = await readArpa(scratch("random.arpa", arpaText(entries, 4)), vocabulary);
    await writeArpa(tables, vocabulary, scratch("again.arpa"));
    for (const model of [tables, await readArpa(scratch("again.arpa"), vocabulary)].map(
      (one) => new LanguageModel(one),
    )) {
      const history = ["<s>"];
      let state = model.startState;
      for (const next of words) {
        const score = model.score(state, Math.max(vocabulary.words.indexOf(next), 0));
        expect(score).toBeCloseTo(backedOff(entries, history.slice(-3), next), 5);
        state = model.nextState;
        history.push(next);
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a state holds only the context that still matters", async () => {
  const vocabulary = new Vocabulary();
  const model = new LanguageModel(await readArpa(scratch("small.arpa", SMALL), vocabulary));
  const [a, b] = [vocabulary.idOf("a"), vocabulary.idOf("b")];
  expect(stateAfter(model, [a], model.startState)).toBe(stateAfter(model, [b, a]));
  expect(stateAfter(model, [a])).not.toBe(0);
  expect(stateAfter(model, [a, b])).toBe(0);
  expect(
    [
      [SENTENCE_START, a],
      [b, a],
      [a, a, b],
    ].map((words) => model.matchedOrder(words)),
  ).toEqual([2, 1, 2]);
});

test("a damaged file loads or gives one line that names it", async () => {
  const patch = fc.constantFrom("", "\n", "\t", "\\", "9", "-", "e", "nan", "\r", "\\end\\", "<unk>");
  const property = fc.asyncProperty(fc.nat(SMALL.length), fc.nat(6), patch, async (at, cut, insert) => {
    const path = scratch("damaged.arpa", SMALL.slice(0, at) + insert + SMALL.slice(at + cut));
    const result = await readArpa(path, new Vocabulary()).catch((error) => error);
    if (result instanceof Error) expect(result.message).toMatch(/^[^\n]*damaged\.arpa[^\n]*$/);
    else
      expect(Number.isFinite(new LanguageModel(result).score(new LanguageModel(result).startState, 3))).toBe(
        true,
      );
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ["\\end\\\n", "", "cut short"],
  ["2=2", "2=3", "line 15: the header promises 3 2-grams, but there are 2"],
  ["a b", "a z", 'line 13: the word "z" is not among the 1-grams'],
  ["-0.4", "-0,4", 'line 8: expected a log probability, not "-0,4"'],
  ["\\data\\", "data", "is not an ARPA file"],
])("changing %j to %j is refused", (from, to, message) =>
  expect(readArpa(scratch("bad.arpa", SMALL.replace(from, to)), new Vocabulary())).rejects.toThrow(message),
);

test("other spellings of a file give the same model", async () => {
  const other = `# comment\n${SMALL}`
    .replace("-99", "-inf")
    .replace("-0.25", "-2.5E-1")
    .replace("1=4", " 1 =  4");
  const read = (text: string) => readArpa(scratch("spelt.arpa", text), new Vocabulary());
  expect(await read(other.replaceAll("\t", "  ").replaceAll("\n", "\r\n"))).toEqual(await read(SMALL));
});

test("words that look like markers stay words, through gzip too", async () => {
  const words = ["<s>", "</s>", "<unk>", "<UNK>", "\\<s>", "__proto__", "\\end\\", "猫"];
  const { tables, vocabulary, model } = await modelOf([...skewedLines(30, 2), words.join(" ")], { order: 3 });
  await writeArpa(tables, vocabulary, scratch("markers.arpa.gz"));
  const fresh = new Vocabulary();
  const loaded = new LanguageModel(await readArpa(scratch("markers.arpa.gz"), fresh));
  expect((await arpaEntries(scratch("markers.arpa.gz"))).has("<s> \\<s> \\</s>")).toBe(true);
  for (const word of words) {
    expect(loaded.knows(fresh.idOf(word))).toBe(true);
    expect(loaded.score(loaded.startState, fresh.idOf(word))).toBeCloseTo(
      model.score(model.startState, vocabulary.idOf(word)),
      5,
    );
  }
});

test("a word with a stray byte gets a warning, and the others are read as they are", async () => {
  const [before, after] = SMALL.replaceAll(/\ba\b(?=[\t \n])/g, "é")
    .replace("-0.2\té b", "-0.2\té é")
    .split("\tb\n");
  const path = scratch(
    "stray.arpa",
    Buffer.concat([Buffer.from(`${before}\tb`), Buffer.of(0xff), Buffer.from(`\n${after}`)]),
  );
  const vocabulary = new Vocabulary();
  const warnings = [];
  const model = new LanguageModel(
    await readArpa(path, vocabulary, { onWarning: (text) => warnings.push(text) }),
  );
  expect(model.score(model.startState, vocabulary.idOf("é"))).toBeCloseTo(-0.1, 6);
  expect(warnings).toContainEqual(expect.stringContaining("line 9: bytes that are not UTF-8"));
});

test("a mangled file gives every pair of its words a finite score, or is refused", () =>
  fuzz([SMALL], "FileError", async (text) => {
    const vocabulary = new Vocabulary();
    const model = new LanguageModel(await readArpa(scratch("mangled.arpa", text), vocabulary));
    for (const first of vocabulary.words.keys()) {
      for (const second of vocabulary.words.keys())
        expect(model.score(stateAfter(model, [first]), second)).toSatisfy(Number.isFinite);
    }
  }));
