import fc from "fast-check";
import { scratchFolder } from "test-files";
import { Translator, train, translateFile, translateMessages } from "test-product";
import { cheaply } from "test-training";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { commonWords, differences } from "./common-words.js";

const file = scratchFolder();
const LONG = "word ".repeat(120).trim();
/** Model-written: context, source, target. */
const ENTRIES = [
  ["", "Open", "Öffnen"],
  ["state", "Open", "Offen"],
  ["menu", "Open", "Öffnen"],
  ["", "Close", "Zumachen"],
  ["new", "Close", "Schließen"],
  ["", "odd  one", "seltsam ,  so\ngewollt"],
  ["", LONG, "lang"],
  ["", "_Save as...", "Speichern _unter …"],
  ["", "Name:", "Name:"],
  ["", "  -q    be quiet", "  -q     still sein"],
  ["", "Copy %s to %s", "Nach %2$s kopieren: %1$s"],
  ["", "Wait 10 seconds for {name}.", "10 Sekunden auf {name} warten."],
  ["", "Print the page", "Die Seite drucken"],
  ["", "the red lamp is on the table", "die rote Leuchte ist auf dem Tisch"],
  ["", "the blue cup", "die blaue Tasse"],
  ["", "the green cup", "die grüne Tasse"],
  ["", "the table", "dem Tisch"],
  ...["a", "my", "one", "no", "her", "this"].map((word) => ["", `${word} lamp`, `${word}e Lampe`]),
];

let translator: Translator;
const open = (options = {}) => Translator.open(file("memory.db"), { threads: 1, ...options });
const explain = async (text) => (await translator.explain(text))[0];
beforeAll(async () => {
  const entry = ([context, source, target]) =>
    `${context ? `msgctxt "${context}"\n` : ""}msgid ${JSON.stringify(source)}\nmsgstr ${JSON.stringify(target)}\n`;
  await train({ corpus: file("de.po", ENTRIES.map(entry).join("\n")), model: file("memory.db"), threads: 1 });
  translator = await open();
});
afterAll(() => translator.close());

describe("an approved translation comes back", () => {
  test.each([
    ["by context", { text: "Open", context: "state" }, "Offen"],
    ["by frequency", { text: "Open", context: "other" }, "Öffnen"],
    ["by recency", { text: "Close" }, "Schließen"],
    ["byte for byte", { text: "odd  one", isWrapped: true }, "seltsam ,  so\ngewollt"],
    ["on one line for a line", { text: "odd  one" }, "seltsam ,  so gewollt"],
    ["within other margins", { text: " Close\n" }, " Schließen\n"],
    ["though it was too long to learn from", { text: LONG }, "lang"],
    ["with another accelerator", { text: "&Save as..." }, "Speichern &unter …"],
    ["without one, or its dots", { text: "Save as" }, "Speichern unter"],
    ["with the corpus' own dots", { text: "Print the page..." }, "Die Seite drucken …"],
    ["with other placeholders", { text: "Copy {a} to {b}" }, "Nach {b} kopieren: {a}"],
    [
      "numbered where they swap",
      { text: "Copy %d to %s", numbersArguments: true },
      "Nach %2$s kopieren: %1$d",
    ],
    ["with another number", { text: "Wait 25 seconds for $1" }, "25 Sekunden auf $1 warten"],
    ["with its column moved", { text: "  -q       be quiet" }, "  -q        still sein"],
    ["in capitals", { text: "PRINT THE PAGE" }, "DIE SEITE DRUCKEN"],
    ["with a small letter", { text: "print the page" }, "die Seite drucken"],
  ])("%s", async (_, message, expected) => {
    expect(await translateMessages(translator, [message])).toEqual([expected]);
  });

  test.each(["Copy %d to %s", "Wait 1 seconds for {name}.", "Print the page?"])(
    "but not for %s",
    async (text) => {
      expect((await explain(text)).match.kind).toBe("fuzzy");
    },
  );

  test("unless the memory is off, or a glossary wants another term", async () => {
    for (const options of [{ memory: false }, { glossary: [{ source: "one", target: "eins" }] }]) {
      const other = await open(options);
      expect(await other.translate("odd  one")).not.toBe("seltsam ,  so gewollt");
      await other.close();
    }
  });

  test("first among the alternatives, as a sure and exact match", async () => {
    const [first, second] = await translator.explain("Close", { nbest: 3 });
    expect(first).toMatchObject({
      translation: "Schließen",
      confidence: 100,
      match: { kind: "exact", percent: 100 },
    });
    expect(second).toMatchObject({ translation: "Zumachen", match: { kind: "fuzzy" } });
  });
});

test("a near match is repaired, and shown", async () => {
  const { translation, match, features } = await explain("the blue lamp is on the table");
  expect(translation).toBe("die blaue Leuchte ist auf dem Tisch");
  expect(match).toMatchObject({
    kind: "fuzzy",
    percent: 86,
    source: "the red lamp is on the table",
    origin: "training",
  });
  expect(match.differences.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    "same the ",
    "removed red",
    "added blue",
    "same  lamp is on the table",
  ]);
  // Six words are kept. Of the eight gaps, counting both ends, the two beside the new word are not.
  expect(features["match-kept"]).toBeCloseTo(6 * (6 / 7) ** 2, 4);
  expect(features["match-sequence"]).toBeCloseTo(6 * (6 / 7) ** 2, 4);
});

test("a correction joins the memory at once, before what training said", async () => {
  const learnt = await translator.learn([
    { source: "Print the page", target: "Blatt ausgeben" },
    { source: "the green cup is on the shelf", target: "die grüne Tasse steht im Regal" },
  ]);
  expect(await translator.translate(["Print the page", "Print the page:"])).toEqual([
    "Blatt ausgeben",
    "Blatt ausgeben:",
  ]);
  expect((await explain("the blue cup is on the shelf")).match).toMatchObject({
    origin: "correction",
    percent: 86,
  });
  for (const { id } of learnt) await translator.forget(id);
  expect(await translator.translate("Print the page:")).toBe("Die Seite drucken:");
});

test("the common words are as many as the best of all subsequences has, and the differences add up", () => {
  const longest = (one, other) =>
    one.length === 0 || other.length === 0
      ? 0
      : Math.max(
          longest(one.slice(1), other),
          longest(one, other.slice(1)),
          Number(one[0] === other[0]) + longest(one.slice(1), other.slice(1)),
        );
  const words = fc.array(fc.constantFrom("a", "b", "cd", ","), { maxLength: 6 });
  const property = fc.property(words, words, (one, other) => {
    const { positions } = commonWords(one, other, () => 1);
    expect(positions.filter((position, at) => other[position] === one[at])).toHaveLength(longest(one, other));
    const pieces = differences(one.join(" "), other.join(" "));
    const without = (left) => pieces.map(({ kind, text }) => (kind === left ? "" : text)).join("");
    expect([without("added"), without("removed")]).toEqual([one.join(" "), other.join(" ")]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describe("in a language that inflects", () => {
  const SELECT = "{gender, select, female {Invited} other {Invited}}";
  const SELECTED = "{gender, select, female {Zaproszona} other {Zaproszony}}";
  /** Model-written. */
  const PAIRS = [
    ["Delete 2 files", "Usuń 2 pliki"],
    ["Limit of 5 MB", "Limit 5 MB"],
    ["Use -v for more", "Użyj -v, by zobaczyć więcej"],
    ["Press a to add", "Naciśnij a, by dodać"],
    ["Make a copy", "Zrób kopię"],
    ["us", "nas"],
    ["No.", "Nr"],
    ["Seconds", "Sek."],
    ["Minutes:", "Min.:"],
    ["Welcome!", "¡Witaj!"],
    ["%H:%M", "%H.%M"],
    ["Due %B %e", "Termin %e %B"],
    ["Name Size", "Nazwa Rozmiar"],
    ["First line\nsecond line", "Pierwszy wiersz\ndrugi wiersz"],
    ["Quit", "Za_kończ"],
    ["_Reset user_name", "Zeruj user_name"],
    ["_Help", "Pomo_c"],
    ["Price in $", "Cena w $& $1 $$"],
    ["__proto__", "constructor"],
    [SELECT, SELECTED],
  ];
  let polish: Translator;
  beforeAll(async () => {
    const entries = PAIRS.map(
      ([id, text]) => `msgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}\n`,
    );
    const corpus = file("pl.po", entries.join("\n"));
    await train({
      corpus,
      model: file("pl.db"),
      sourceLang: "en",
      targetLang: "pl",
      ...cheaply,
    });
    polish = await Translator.open(file("pl.db"), { threads: 1 });
  });
  afterAll(() => polish.close());

  test.each([
    ["Delete 23 files", "Usuń 23 pliki"],
    ["Make A Copy", "Zrób kopię"],
    ["Minutes.", "Min."],
    ["First line second line:", "Pierwszy wiersz drugi wiersz:"],
    ["Price in $:", "Cena w $& $1 $$:"],
    ["__proto__", "constructor"],
    [SELECT, SELECTED],
  ])("%j is taken from the memory", async (text, expected) => {
    expect(await translateMessages(polish, [{ text, context: "key" }])).toEqual([expected]);
    expect((await polish.explain(text))[0].translation).toBe(expected);
  });

  test("a select is exact only with the branches that were approved", async () => {
    expect((await polish.explain(SELECT))[0].match.kind).toBe("exact");
    expect((await polish.explain(SELECT.replace("female", "group")))[0].match.kind).toBe("adapted");
  });

  test.each([
    "Delete 5 files",
    "Limit of 1,500 MB",
    "Limit of 5 Mb",
    "Use -V for more",
    "Press A to add",
    "US",
    "No",
    "Seconds:",
    "Welcome",
    "%s:%d",
    "Due %s %d",
    "Name\tSize",
    "Make a\ncopy",
    "_Quit",
    "Reset user_name",
  ])("%j is not", async (text) => {
    expect((await polish.explain(text))[0].match?.kind ?? "fuzzy").toBe("fuzzy");
  });
});

test("the forms of a plural stay apart where their sources are the same", async () => {
  const catalogue = (one, other) =>
    `msgid ""\nmsgstr "Language: fr\\nPlural-Forms: nplurals=2; plural=(n > 1);\\n"\n\n` +
    `msgid "%d selected"\nmsgid_plural "%d selected"\nmsgstr[0] "${one}"\nmsgstr[1] "${other}"\n`;
  const corpus = file("fr.po", catalogue("%d choisi", "%d choisis"));
  await train({ corpus, model: file("fr.db"), ...cheaply });
  const french = await Translator.open(file("fr.db"), { threads: 1 });
  const { bytes } = await translateFile(file("empty.po", catalogue("", "")), (messages) =>
    translateMessages(french, messages),
  );
  await french.close();
  expect(String(bytes)).toContain('msgstr[0] "%d choisi"\nmsgstr[1] "%d choisis"');
});

test("a tokenised match has no margins, like any other tokenised output", async () => {
  const corpus = file("tokens.txt", "a b ||| x y\n");
  await train({ corpus, model: file("tokens.db"), tokenized: true, ...cheaply });
  const own = await Translator.open(file("tokens.db"), { threads: 1 });
  expect((await own.explain(" a b "))[0]).toMatchObject({ translation: "x y", match: { kind: "exact" } });
  await own.close();
});
