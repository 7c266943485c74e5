import { readFileSync } from "node:fs";
import { draftOf, findSentences, listedCorrections, sentenceSpans } from "@phrasemill/engine";
import fc from "fast-check";
import { po } from "gettext-parser";
import { scratchFolder, testData } from "test-files";
import { sampleLines, Translator, withItsEngine } from "test-product";
import { sampleModel } from "test-training";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openRows, saveRows } from "./file-rows.js";

const file = scratchFolder();
const options = { sourceLang: "de", targetLang: "en", movesTags: true };
let translator: Translator;

beforeAll(async () => {
  translator = await Translator.open(await sampleModel(file("de-en.db")), { threads: 1 });
});
afterAll(() => translator.close());

const withEngine = (use) => withItsEngine(translator, use);
const named = (name, text) => ({ name, bytes: Buffer.from(text) });
const cut = (messages, isPlainText) =>
  withEngine((engine) => messages.map((one) => sentenceSpans(engine, one, isPlainText)));
const rowsOf = async (original) => (await openRows(original, cut, options)).rows;
const sourcesOf = async (original) => (await rowsOf(original)).map(({ message }) => message.text);

/** `fill` gives each row's translation and marks. */
async function save(original, fill) {
  const rows = (await rowsOf(original)).map((row, at) => ({
    ...row,
    source: row.message.text,
    ...fill(row, at),
  }));
  const { bytes, unwritten } = await saveRows(original, rows, options);
  return { bytes, text: Buffer.from(bytes).toString(), unwritten };
}
const drafted = ({ message }) => {
  const assessment = withEngine((engine) => draftOf(engine, message));
  return { translation: assessment.translation, assessment };
};
const confirmed = (translation) => ({ translation, isConfirmed: true });

describe("cutting", () => {
  test.each([
    ["Der Hund schläft. Die Katze nicht!\n\n  Ja", ["Der Hund schläft.", "Die Katze nicht!", "Ja"]],
    [
      "Der Hund schläft heute in unserem\r\nGarten. Die Katze schläft nicht im\r\nHaus.",
      ["Der Hund schläft heute in unserem Garten.", "Die Katze schläft nicht im Haus."],
    ],
    [
      "Wir gehen am Montag zusammen zu Dr.\nMüller in die Stadt.",
      ["Wir gehen am Montag zusammen zu Dr. Müller in die Stadt."],
    ],
    [
      "Wir gehen am Montag\nin die Stadt. Dann gehen\nwir",
      ["Wir gehen am Montag in die Stadt.", "Dann gehen", "wir"],
    ],
    ["Der Hund\nEs war einmal ein kleiner Hund.", ["Der Hund", "Es war einmal ein kleiner Hund."]],
    [
      "Ein Hund schläft im großen Garten\nDie Katze schläft im kleinen Haus.",
      ["Ein Hund schläft im großen Garten", "Die Katze schläft im kleinen Haus."],
    ],
    ["datei öffnen\ndatei schließen", ["datei öffnen", "datei schließen"]],
    ["_Datei öffnen\n_Fenster schließen", ["_Datei öffnen", "_Fenster schließen"]],
    [
      "Wir brauchen für das Fest noch\n- einen Kuchen und viele Teller.",
      ["Wir brauchen für das Fest noch", "- einen Kuchen und viele Teller."],
    ],
    ["小狗今天下午在我们家的花园\n里睡觉。小猫在家。", ["小狗今天下午在我们家的花园里睡觉。", "小猫在家。"]],
    ["Er schla\u0308ft. Sie schla\u0308ft.", ["Er schla\u0308ft.", "Sie schla\u0308ft."]],
    ["Ja. Er ist <b>hier. Sie</b> nicht. Ja.", ["Ja.", "Er ist <b>hier. Sie</b> nicht.", "Ja."]],
    ["Der &Hund schläft. Die Katze nicht.", ["Der &Hund schläft.", "Die Katze nicht."]],
    ["-----\n \n", []],
  ])("%j has the rows %j", async (text, rows) => {
    expect(await sourcesOf(text)).toEqual(rows);
  });

  test("a text that is approved as a whole stays one row", async () => {
    const text = "Hallo Zwuckel. Tschüss Zwuckel.";
    expect(await sourcesOf(text)).toHaveLength(2);
    const [{ id }] = await translator.learn([{ source: text, target: "Hello and goodbye." }]);
    expect(await sourcesOf(text)).toEqual([text]);
    await translator.forget(id);
  });

  test("the rows of any text hold all its letters once, and untouched ones give it back", async () => {
    const piece = fc.constantFrom(
      ..."Der Hund|schläft im Garten|die|Dr.|3.|. |! | |\n|\r\n|\n\n|\t|<b>|</b>|%s|_|&|„|“|(|犬|。|e\u0301|😀|\u2028".split(
        "|",
      ),
    );
    const letters = (text) => text.replace(/<\/?b>/g, "").replace(/\P{L}/gu, "");
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 30 }), async (pieces) => {
        const text = pieces.join("");
        expect(letters((await sourcesOf(text)).join(" "))).toBe(letters(text));
        expect((await save(text, () => ({}))).text).toBe(text);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("a wrapped paragraph is wrapped again, and sentences get the space that their language needs", async () => {
    const wrapped = "  Der Hund schläft heute in\r\n  unserem Garten.\r\n\r\nJa.\r\n";
    const targets = ["Today the little dog sleeps in our large garden.", "Yes."];
    expect((await save(wrapped, (_, at) => confirmed(targets[at]))).text).toBe(
      "  Today the little dog\r\n  sleeps in our large\r\n  garden.\r\n\r\nYes.\r\n",
    );
    expect((await save("犬。猫。", () => confirmed("Yes."))).text).toBe("Yes. Yes.");
    expect((await save("Ja. Nein.", () => confirmed("はい。"))).text).toBe("はい。はい。");
  });
});

describe("saving", () => {
  test.each([
    ["json", '{"a": "Der Hund {name} schläft. Die Katze nicht.", "b": "Die Ferien dauern sechs Wochen."}'],
    ["markdown", "# Der Hund\n\nDer **Hund** schläft [im Garten](a.md).\n"],
    ["html", "<p>Der <b>Hund</b> schläft.</p><img alt='Die Katze'>"],
    ["srt", "1\n00:00:01,000 --> 00:00:02,000\nDer Hund schläft.\n"],
    [
      "po",
      'msgid "Der _Hund"\nmsgstr ""\n\n#, c-format\nmsgid "%d Hund"\nmsgid_plural "%d Hunde"\nmsgstr[0] ""\nmsgstr[1] ""\n',
    ],
  ])("untouched drafts of %s give what decode gives", async (format, content) => {
    const decoded = await translator.translateDocument(content, { format });
    expect((await save(named(`a.${format}`, content), drafted)).text).toBe(decoded.content);
  });

  test("in a catalogue only confirmed entries are approved, even where the memory has the others", async () => {
    const content = ["Die Ferien dauern sechs Wochen.", "Der Hund", "Die Katze", "Das Haus"]
      .map((id) => `msgid "${id}"\nmsgstr ""\n`)
      .join("\n");
    const fills = [drafted, () => confirmed("The hound"), () => ({ translation: "The puss" }), drafted];
    const { text } = await save(named("a.po", content), (row, at) => fills[at](row));
    const entries = Object.values(po.parse(text).translations[""]);
    expect(entries.map(({ comments }) => comments?.flag)).toEqual(["fuzzy", undefined, "fuzzy", "fuzzy"]);
    expect(entries.slice(1, 3).map(({ msgstr, comments }) => [msgstr[0], comments?.translator])).toEqual([
      ["The hound", undefined],
      ["The puss", undefined],
    ]);
  });

  test("a plural is approved only once all of its forms are, and written only if all are sound", async () => {
    const plural = named(
      "a.po",
      '#, c-format\nmsgid "%d Hund"\nmsgid_plural "%d Hunde"\nmsgstr[0] ""\nmsgstr[1] ""\n',
    );
    expect((await save(plural, (row, at) => (at === 0 ? confirmed("%d dog") : drafted(row)))).text).toContain(
      "fuzzy",
    );
    expect((await save(plural, () => confirmed("%d dogs"))).text).not.toContain("fuzzy");
    const { text, unwritten } = await save(plural, (_, at) => confirmed(["%d dog", "%s dogs"][at]));
    expect([text.includes("dog"), unwritten.map(({ row }) => row).sort()]).toEqual([false, [0, 1]]);
  });

  const sources = ["Der Hund", "Die Katze", "Das Haus"];
  const each = (unit) => sources.map(unit).join("\n");
  test.each([
    ["a.po", each((source) => `msgid "${source}"\nmsgstr ""\n`)],
    [
      "a.xlf",
      `<xliff version="1.2"><file source-language="de" target-language="en"><body>${each((source, id) => `<trans-unit id="${id}"><source>${source}</source></trans-unit>`)}</body></file></xliff>`,
    ],
    [
      "b.xlf",
      `<xliff version="2.0" srcLang="de" trgLang="en"><file id="f">${each((source, id) => `<unit id="u${id}"><segment><source>${source}</source></segment></unit>`)}</file></xliff>`,
    ],
    [
      "c.xlf",
      `<xliff version="1.2"><file source-language="de"><body>${each((source, id) => `<trans-unit id="${id}"><source>${source}</source><seg-source><mrk mtype="seg" mid="${id}">${source}</mrk></seg-source><target><mrk mtype="seg" mid="${id}"/></target><sdl:seg-defs><sdl:seg id="${id}"/></sdl:seg-defs></trans-unit>`)}</body></file></xliff>`,
    ],
    [
      "a.ts",
      `<TS version="2.1" language="en"><context><name>C</name>${each((source) => `<message><source>${source}</source><translation type="unfinished"></translation></message>`)}</context></TS>`,
    ],
    [
      "a.xcstrings",
      JSON.stringify({
        sourceLanguage: "de",
        strings: Object.fromEntries(sources.map((source) => [source, {}])),
        version: "1.0",
      }),
    ],
  ])("the drafts of a saved %s are rows again, until they are confirmed", async (name, content) => {
    const fills = [() => confirmed("The hound"), () => ({ translation: "Puss & boots" }), drafted];
    const first = named(name, (await save(named(name, content), (row, at) => fills[at](row))).text);
    const reopened = async (original) =>
      (await rowsOf(original)).map(({ message, inFile }) => [message.text, inFile.text]);
    const house = ["Das Haus", drafted({ message: { text: "Das Haus" } }).translation];
    expect(await reopened(first)).toEqual([["Die Katze", "Puss & boots"], house]);
    expect((await save(first, () => ({}))).text).toBe(first.bytes.toString());
    const second = await save(first, (_, at) => (at === 0 ? confirmed("The cat") : {}));
    expect(await reopened(named(name, second.text))).toEqual([house]);
    const third = await save(named(name, second.text), () => confirmed("The house"));
    expect([await rowsOf(named(name, third.text)), third.text.includes("Phrasemill")]).toEqual([[], false]);
  });

  test.each([
    ["lacks", (open) => `The ${open}dog sleeps.`],
    ["twice", (open, close) => `The ${open}dog${close} ${open}sleeps${close}.`],
    ["pair up", (open, close) => `The ${close}dog${open} sleeps.`],
    ["empty", () => " "],
  ])("a confirmed row is reported and not written if its tags are wrong: %s", async (reason, write) => {
    const original = named("a.md", "Der **Hund** schläft. Ja.\n");
    const { text, unwritten } = await save(original, ({ message, codes }, at) =>
      confirmed(at === 0 ? write(...codes.map((span) => message.text.slice(...span))) : "Yes."),
    );
    expect([text, unwritten]).toEqual([
      "Der **Hund** schläft. Yes.\n",
      [{ row: 0, reason: expect.stringContaining(reason) }],
    ]);
  });

  test.each([
    ["c-format", "%d Hunde in %s", "%d dogs in %s"],
    ["java-format", "Hund {0}", "The dog''s {0}"],
    ["python-brace-format", "Hund {name}", "Dog {name}"],
  ])("confirming a file's own %s draft writes it back as it was", async (flag, id, draft) => {
    const entry = (flags) => `#, ${flags}\nmsgid "${id}"\nmsgstr "${draft}"\n`;
    const original = named("a.po", entry(`fuzzy, ${flag}`));
    const [{ inFile }] = await rowsOf(original);
    const { text } = await save(original, () => (inFile.text ? confirmed(inFile.text) : {}));
    expect(text).toBe(entry(draft.includes("''") && !inFile.text ? `fuzzy, ${flag}` : flag));
  });

  test("a file keeps its encoding, and the rows of another file are refused", async () => {
    const original = { name: "a.txt", bytes: Buffer.from("\ufeffDer Hund schläft.\r\n", "utf16le") };
    expect(Buffer.from((await save(original, () => confirmed("Café."))).bytes).toString("utf16le")).toBe(
      "\ufeffCafé.\r\n",
    );
    await expect(save(original, () => ({ source: "Die Katze schläft" }))).rejects.toThrow(/does not belong/);
  });
});

test("a search finds just the sentences with one of the words, those with all of them first", () => {
  const lines = [...new Set(readFileSync(testData("sample/train.de"), "utf8").trimEnd().split("\n"))];
  const holding = (word) =>
    lines.filter((line) => new RegExp(`(?<![\\p{L}-])${word}(?![\\p{L}-])`, "iu").test(line));
  const both = holding("garten").filter((line) => holding("kinder").includes(line));
  const { total, withAllWords, sentences } = withEngine((engine) =>
    findSentences(engine, "garten, KINDER", 0, 100),
  );
  const found = sentences.map(({ source }) => source);
  expect(found.toSorted()).toEqual([...new Set([...holding("garten"), ...holding("kinder")])].sort());
  expect([total, found.slice(0, withAllWords).sort()]).toEqual([found.length, both.sort()]);
  expect(withEngine((engine) => findSentences(engine, "garten, KINDER", 3, 2)).sentences).toEqual(
    sentences.slice(3, 5),
  );
  const [target] = sampleLines("train.en");
  expect(withEngine((engine) => findSentences(engine, target, 0, 1)).sentences).toMatchObject([
    { target, side: "target" },
  ]);
});

test("a correction is replaced by a later one of its text, and partly by one of a sentence", async () => {
  const pairs = [
    ["Ja.", "Yes."],
    ["Gut. Nein.", "Good. No."],
    ["Ja.", "Yep."],
    ["Nein.", "Nope."],
  ];
  const ids = (await translator.learn(pairs.map(([source, target]) => ({ source, target })))).map(
    ({ id }) => id,
  );
  const listed = withEngine(({ tables }) => listedCorrections(tables));
  expect(listed.map(({ replacedBy, isPartlyReplaced }) => [replacedBy, isPartlyReplaced])).toEqual([
    [[ids[2]], undefined],
    [[ids[3]], true],
    [undefined, undefined],
    [undefined, undefined],
  ]);
});
