import fc from "fast-check";
import { sampleLines, sampleModels, train, UsageError } from "test-product";
import { cheaply } from "test-training";
import { expect, test } from "vitest";

const { file, copy, open } = sampleModels();
const terms = (entries) => Object.entries(entries).map(([source, target]) => ({ source, target }));
const translate = async (entries, text, kind = "raw") =>
  (await open(copy(kind), { glossary: terms(entries) })).translate(text);

test.each(["raw", "tokenized", "imported"])("any run of words gets its term, in a %s model", async (kind) => {
  const path = copy(kind);
  const lines = sampleLines("test.de").map((line) => line.replace(/[^\p{L} ]/gu, ""));
  const targets = ["Qq", "the dog", "McQ's .NET-kit", "C++ 17", "Q b c d e f g h i j k", "B5-0123", "Q’s"];
  const choice = fc.tuple(
    fc.array(fc.constantFrom(...lines), { minLength: 1, maxLength: 3 }),
    fc.nat(),
    fc.integer({ min: 1, max: 12 }),
    fc.constantFrom(...targets),
    fc.constantFrom(0, 1, 6),
    fc.constantFrom(1, 50),
  );
  const property = fc.asyncProperty(choice, async ([parts, place, length, target, distortionLimit, beam]) => {
    const words = parts.join(" ").trim().split(/ +/);
    const source = words
      .slice(place % words.length)
      .slice(0, length)
      .join(" ");
    const translator = await open(path, { glossary: [{ source, target }], distortionLimit, beam });
    for (const { translation, phrases } of await translator.explain(words.join(" "), { nbest: 4 })) {
      expect(translation.replace(/^The dog/, "the dog")).toContain(target);
      const covered = phrases.flatMap(({ sourceSpan: [start, end] }) => [...words.keys()].slice(start, end));
      expect(new Set(covered).size).toBe(words.length);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("the words around a term adapt to it", async () => {
  file("an.de", "ein Hund\nein Apfel\nein Ding\n".repeat(20));
  file("an.en", "a dog\nan apple\na thing\n".repeat(20));
  const corpus = { source: file("an.de"), target: file("an.en"), tokenized: true };
  await train({ ...corpus, model: file("an.db"), ...cheaply });
  expect(await (await open(file("an.db"))).translate("ein Ding")).toBe("a thing");
  const translator = await open(file("an.db"), { glossary: terms({ Ding: "apple" }) });
  expect(await translator.translate("ein Ding")).toBe("an apple");
  const withNewWord = await open(file("an.db"), { glossary: terms({ Apfel: "elstar" }) });
  expect(await withNewWord.translate("ein Apfel")).toBe("an elstar");
});

test.each([
  [{ Hund: "hound" }, "Hund und Katze", /^Hound /],
  [{ Hund: "iDog" }, "Hund und Katze", /^iDog /],
  [{ hund: "hound" }, "DER HUND SCHLÄFT", /^THE hound /],
  [{ Gartenhund: "yard dog" }, "Der Gartenhund schläft.", / yard dog /],
  [
    { Hund: "X1", "kleine Hund": "X2", "Hund schläft im": "X3" },
    "Der kleine Hund schläft im Garten.",
    /^[^12]*X3[^12]*$/,
  ],
  [{ ES: "Spain" }, "Heute regnet es in ES.", /^((?!Spain).)*Spain((?!Spain).)*$/],
  [{ Essen: "Food1", essen: "eat1" }, "Wir essen das Essen.", /eat1.*Food1/],
  [{ "Windows 10": "Win Ten" }, "Ich habe Windows 10 und 3 Hunde.", /^\D*Win Ten\D*3\D*$/],
  [{ "Yahoo! Post": "Yahoo! Mail" }, "Ich habe Yahoo! Post.", / Yahoo! Mail\.$/],
  [{ Hund: "hound" }, "Der <b>Hund</b> von {name} schläft.", /<b>hound<\/b>.*\{name\}/],
  [{ 東京タワー: "Tokyo Tower" }, "私は東京タワーへ行く", /Tokyo Tower/],
])("%j in %s", async (entries, text, expected) => {
  expect(await translate(entries, text)).toMatch(expected);
});

test("a term survives where a very long line is cut", async () => {
  const line = `${"der ".repeat(199)}hund schläft ${"der ".repeat(20)}`;
  expect(await translate({ "hund schläft": "Z" }, line, "imported")).toBe(
    `${"the ".repeat(199)}Z${" the".repeat(20)}`,
  );
});

test("a file's header gives the direction, and its faults name their line", async () => {
  const path = copy();
  const glossary = file(
    "terms.csv",
    Buffer.from("English;German\r\nyard;Garten\r\n\r\nnaps;schläft\r\n", "latin1"),
  );
  const translator = await open(path, { glossary, threads: 2 });
  expect(await translator.translate("Der Hund schläft im Garten.")).toMatch(/naps.*yard/);
  const refusal = (text) => expect(open(path, { glossary: file("bad.csv", text) })).rejects;
  await refusal("Hund,hound\nKatze,\n").toThrow('bad.csv, line 2: the term "Katze" has no translation');
  await refusal("Hund,hound\nHund,cur\n").toThrow('line 2: "Hund" is "cur" here, but "hound" on line 1');
  await refusal("Hund,hound,Tier\nHaus,home,Bau\n").toThrow('head two of them "source" and "target"');
  await refusal("Hund\nKatze\n").toThrow("is not a table with a column of terms");
  await refusal("Term,Translation,Notes\n").toThrow("holds no terms");
  await refusal("").toThrow("bad.csv: holds no terms");
  await expect(open(path, { glossary: [{ source: "Hund" }] })).rejects.toThrow(
    "glossary[0].target is missing",
  );
});

test("forcing a translation's own phrases keeps them, and forcing another beats the glossary", async () => {
  const translator = await open(copy(), { glossary: terms({ Garten: "yard" }), threads: 2 });
  const text = "Es regnet. Der Hund schläft im Garten.";
  const [best] = await translator.explain(text);
  expect(best.phrases.filter(({ origin }) => origin !== "table")).toMatchObject([{ origin: "glossary" }]);
  const [again] = await translator.explain(text, { force: best.phrases });
  expect([again.translation, again.score]).toEqual([best.translation, expect.closeTo(best.score, 3)]);
  const force = [{ sourceSpan: [7, 8], target: "big zorb" }];
  for (const { translation, phrases } of await translator.explain(text, { force, nbest: 5 })) {
    expect(translation).toContain("big zorb");
    expect(phrases).toContainEqual(
      expect.objectContaining({ ...force[0], source: "Garten", origin: "forced" }),
    );
  }
  for (const spans of [
    [[2, 4]],
    [[8, 10]],
    [[1, 1]],
    [
      [3, 5],
      [4, 6],
    ],
  ]) {
    const wrong = spans.map((sourceSpan) => ({ sourceSpan, target: "x" }));
    await expect(translator.explain(text, { force: wrong })).rejects.toThrow(UsageError);
  }
});
