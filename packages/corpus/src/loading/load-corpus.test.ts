import { TextCodec } from "@phrasemill/text";
import { scratchFolder } from "test-files";
import { describe, expect, it } from "vitest";
import { sentenceAt, sentenceCount } from "../ids/sentences.js";
import { loadCorpus } from "./load-corpus.js";

const scratch = scratchFolder();
const load = (lines, options = {}) =>
  loadCorpus({ corpus: scratch("corpus", `${lines.join("\n")}\n`) }, options);
const sourceLines = ({ source, sourceVocabulary }) =>
  Array.from({ length: sentenceCount(source) }, (_, n) =>
    [...sentenceAt(source, n)].map((id) => sourceVocabulary.words[id]).join(" "),
  );
const codecOf = ({ sourceText, targetText }) =>
  new TextCodec(...JSON.parse(JSON.stringify([sourceText, targetText])));

const written = (codec, line, words) => codec.prepare(line).restore([{ words, links: [] }]);

const LINES = [
  'The dog saw Paris. Who said "no"? ||| Le chien a vu Paris. Qui a dit «\u00a0non\u00a0»\u202f?',
  'Paris has the WHO, and who says "yes"? ||| Paris a l’OMS, et qui dit «\u00a0oui\u00a0»\u202f?',
  "It’s <b>the</b> {name} dog. ||| C’est <b>le</b> chien {name}.",
];

describe("loadCorpus", () => {
  it("truecases, masks placeholders and drops tags, just as the codec then does", async () => {
    const corpus = await load(LINES);
    const expected = [
      'the dog saw Paris . who said " no " ?',
      'Paris has the WHO , and who says " yes " ?',
      "It 's the %s dog .",
    ];
    expect(sourceLines(corpus)).toEqual(expected);
    expect(LINES.map((line) => codecOf(corpus).sourceWords(line.split(" ||| ")[0]).join(" "))).toEqual(
      expected,
    );
  });

  it("learns the target's spacing, apostrophe and capitals", async () => {
    const codec = codecOf(await load(LINES));
    const words = "qui a dit « l' eau » ?".split(" ");
    expect(written(codec, "Who said it", words)).toBe("Qui a dit «\u00a0l’eau\u00a0»\u202f?");
    expect(written(codec, "the {x}", ["le", "%s"])).toBe("le {x}");
    expect(codec.sourceWords("A DOG in paris")).toEqual(["A", "dog", "in", "Paris"]);
  });

  it("writes a script without spaces as the corpus does", async () => {
    const codec = codecOf(await load(["3 cats. ||| 猫が3匹いる。", "2 dogs. ||| 犬が2匹いる。"]));
    expect(written(codec, "3 dogs.", ["犬", "が", "3", "匹", "。"])).toBe("犬が3匹。");
  });

  it("changes nothing in tokenised text", async () => {
    expect(
      sourceLines(await load(["The <b>x</b> <s> __proto__ e\u0301. ||| a"], { tokenized: true })),
    ).toEqual(["The <b>x</b> <s> __proto__ e\u0301."]);
  });

  it("skips and counts what would teach nothing, and leaves its words out", async () => {
    const lines = ["a ||| b", "c ||| ", "d", `${"e ".repeat(13)}||| f f`, `${"g ".repeat(10)}||| h`];
    const corpus = await load(lines, { maxLength: 12 });
    expect(corpus.report).toEqual({
      read: 5,
      kept: 1,
      skipped: { empty: 1, malformed: 1, "too long": 1, unbalanced: 1 },
    });
    expect(corpus.sourceVocabulary.words.slice(3)).toEqual(["a"]);
    await expect(load(lines.slice(1, 3))).rejects.toThrow(
      "no usable sentence pairs (skipped: 1 empty, 1 malformed)",
    );
    await expect(loadCorpus({ corpus: scratch("nothing", "") })).rejects.toThrow("the corpus is empty");
  });

  it("gives the same ids with workers as without", async () => {
    const lines = Array.from(
      { length: 9000 },
      (_, n) => `Word${n}, ${"x".repeat(500)} ||| ${"y".repeat(500)} mot${n % 77}.`,
    );
    const [one, two] = [await load(lines, { threads: 1 }), await load(lines, { threads: 2 })];
    expect(sourceLines(two)).toEqual(sourceLines(one));
    expect(sourceLines(two)[8999]).toMatch(/^Word8999 , x/);
    expect(two.targetText).toEqual(one.targetText);
  });
});
