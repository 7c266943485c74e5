import { mkdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { po } from "gettext-parser";
import iconv from "iconv-lite";
import { scratchFolder, testData } from "test-files";
import { describe, expect, it } from "vitest";
import { readAll } from "./pairs.fixture.js";
import { tmxFormat } from "./write-pairs.js";

const scratch = scratchFolder();
const fixture = (name) => testData(`formats/${name}`);
const linesOf = (path) => readFileSync(path, "utf8").trimEnd().split("\n");
const PAIRS = linesOf(fixture("pairs.txt")).map((line) => line.split(" ||| "));
const read = (content, input = {}) => readAll({ corpus: scratch("corpus", content), ...input });
const pairsOf = async (content, input = {}) => (await read(content, input)).pairs;
const tmx = (...units) => {
  const variants = (unit) =>
    Object.entries(unit).map(([code, text]) => `<tuv xml:lang="${code}"><seg>${text}</seg></tuv>`);
  return `<tmx><body>${units.map((unit) => `<tu>${variants(unit).join("")}</tu>`).join("\n")}</body></tmx>`;
};

describe("every format", () => {
  const savedAs = {
    "as it is": (text) => text,
    "with a mark and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "with CR and no final line end": (text) => text.trimEnd().replaceAll("\n", "\r"),
    "in UTF-16": (text) => iconv.encode(`\ufeff${text}`, "utf-16be"),
    "in a code page": (text) => iconv.encode(text, "windows-1252"),
    gzipped: (text) => gzipSync(text),
  };
  it.each([
    "pairs.txt",
    "pairs.tsv",
    "pairs.csv",
    "pairs.jsonl",
    "pairs.tmx",
    "pairs.xlf",
    "pairs-2.xlf",
    "pairs.po",
  ])("%s is recognised by content, however it was saved", async (name) => {
    for (const [way, save] of Object.entries(savedAs)) {
      expect(await pairsOf(save(readFileSync(fixture(name), "utf8"))), way).toEqual(PAIRS);
    }
  });

  it.each(["pairs.mo", "pairs.xlsx"])("%s is read, and refused when cut short", async (name) => {
    const bytes = readFileSync(fixture(name));
    expect((await pairsOf(bytes)).sort()).toEqual(PAIRS.toSorted());
    await expect(read(bytes.subarray(0, -30))).rejects.toThrow("cut short");
  });

  it.each(["pairs.csv", "pairs.jsonl", "pairs.tmx", "pairs.xlf", "pairs.po", "pairs.xlsx"])(
    "%s is read backwards when the languages ask for it",
    async (name) => {
      const { pairs, warnings } = await readAll({
        corpus: fixture(name),
        sourceLang: "de",
        targetLang: "en",
      });
      expect(pairs).toEqual(PAIRS.map((pair) => pair.toReversed()));
      expect(warnings).toEqual([]);
      await expect(readAll({ corpus: fixture(name), sourceLang: "en", targetLang: "fr" })).rejects.toThrow(
        "not en and fr",
      );
    },
  );

  it("meets damage with a FileError or with pairs, never a crash", async () => {
    const names = [
      "pairs.csv",
      "pairs.jsonl",
      "pairs.tmx",
      "pairs.xlf",
      "pairs.po",
      "pairs.mo",
      "pairs.xlsx",
    ];
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
    const property = fc.asyncProperty(fc.constantFrom(...names), changes, async (name, damage) => {
      const bytes = readFileSync(fixture(name));
      for (const [position, value] of damage) bytes[position % bytes.length] = value;
      await read(bytes).catch((error) => expect(error.name, error.stack).toBe("FileError"));
    });
    await fc.assert(property, { seed: 1, numRuns: 250 });
  });
});

describe("plain text", () => {
  it("gives a pair for every line", async () => {
    const { pairs, skipped } = await read("a ||| b\n\nc\nd ||| e ||| f\n||| g\nh|||i\n");
    expect(pairs).toEqual([
      ["a", "b"],
      ["", "g"],
      ["h", "i"],
    ]);
    expect(skipped).toEqual(["empty", "malformed", "malformed"]);
  });

  it("gives both counts of unequal files, but lets blank lines trail", async () => {
    const source = scratch("source", "a\nb\n");
    await expect(readAll({ source, target: scratch("target", "a\nb\nc\n") })).rejects.toThrow(
      /has 2 lines, but .* has 3/,
    );
    await expect(readAll({ source, target: scratch("target", "a\n") })).rejects.toThrow(
      /has 2 lines, but .* has 1/,
    );
    expect((await readAll({ source, target: scratch("target", "x\ny\n\n") })).pairs).toHaveLength(2);
  });

  it("is not taken for a table because of its commas", async () => {
    await expect(read("Yes, we can.\nNo, not yet.\nWell, maybe.\n")).rejects.toThrow(
      "use --source and --target",
    );
  });
});

describe("tables", () => {
  const expected = [
    ["Yes", "Ja"],
    ["Not now", "Nicht jetzt"],
  ];
  it.each([
    ["a title and semicolons", "My list;;\nkey;Source;Target\na;Yes;Ja\nb;Not now;Nicht jetzt\n", {}],
    ["a declared separator", "sep=;\nYes;Ja\nNot now;Nicht jetzt\n", {}],
    [
      "languages in the header",
      "fr,de_DE,English (US)\nOui,Ja,Yes\nPas là,Nicht jetzt,Not now\n",
      { sourceLang: "en", targetLang: "de" },
    ],
    [
      "columns by name",
      "B\tC\tA\nJa\tx\tYes\nNicht jetzt\ty\tNot now\n",
      { sourceColumn: "a", targetColumn: "B" },
    ],
    ["columns by number", "Ja,x,Yes\nNicht jetzt,y,Not now\n", { sourceColumn: "3", targetColumn: "1" }],
    ["a header that says nothing", "Mine,Yours\nYes,Ja\nNot now,Nicht jetzt\n", { header: true }],
    ["flat records", '{"id":1,"tgt":"Ja","src":"Yes"}\n{"src":"Not now","tgt":"Nicht jetzt"}\n', {}],
  ])("with %s", async (_, content, input) => {
    expect((await pairsOf(content, input)).filter(([source]) => source !== "")).toEqual(expected);
  });

  it("keeps the unpaired quotes of a TSV file, and undoes a spreadsheet's", async () => {
    expect(await pairsOf('"Go\tGeh\n"Hi."\tlos"\n')).toEqual([
      ['"Go', "Geh"],
      ['"Hi."', 'los"'],
    ]);
    expect(await pairsOf('"a ""b"""\t"c\nd"\ne\tf\n')).toEqual([
      ['a "b"', "c\nd"],
      ["e", "f"],
    ]);
  });

  it("skips a row with a stray comma", async () => {
    expect((await read("en,de\nYes,Ja\nNo,Nein\nGo,Geh\nOh, no,Oje\n")).skipped).toEqual(["malformed"]);
  });

  it.each([
    ["Yes,Ja,Oui\nNo way,Nein,Non\n", {}, /1 "Yes", 2 "Ja", 3 "Oui"; choose two with --source-column/],
    ["en,de,fr\nYes,Ja,Oui\n", {}, /en, de, fr; choose two with --source-lang/],
    ["en,de\nYes,Ja\n", { sourceColumn: "text" }, /has no column "text"/],
    ['en,de\nYes,Ja\nNo,"Nein\n', {}, /line 3: a quote opens a cell/],
  ])("names the cause for %j", async (content, input, message) => {
    await expect(read(content, input)).rejects.toThrow(message);
  });
});

describe("XML", () => {
  it("tells variants of a language apart", async () => {
    const content = tmx({ "en-GB": "colour", "EN-us": "color", "pt-PT": "cor" });
    expect(await pairsOf(content, { sourceLang: "en", targetLang: "en-GB" })).toEqual([["color", "colour"]]);
    await expect(read(content, { sourceLang: "en", targetLang: "pt-BR" })).rejects.toThrow(
      "not en and pt-BR",
    );
  });

  it("keeps codes that are placeholders, and lets others part words", async () => {
    const content = tmx({ en: "a<ph>&lt;br/&gt;</ph>b <ph>{0}</ph>", de: "c&#x1E;d" });
    expect(await pairsOf(content)).toEqual([["a b {0}", "c d"]]);
  });

  it.each([
    [
      () => `<!DOCTYPE tmx [<!ENTITY x SYSTEM "${scratch("other", "text")}">]>${tmx({ en: "&x;", de: "b" })}`,
      /entity/,
    ],
    [() => tmx({ en: "<hi>".repeat(300) }), /nests deeper/],
    [() => tmx({ en: "a", de: "b" }).slice(0, -9), /not well-formed/],
    [() => '<?xml version="1.0"?><html/>', /not TMX, TBX or XLIFF/],
  ])("is refused (%#)", async (content, message) => {
    await expect(read(content())).rejects.toThrow(message);
  });
});

describe("any text", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aü猫 \n\t\"'\\<&#%,;"), minLength: 1 });
  const anyPairs = fc.array(fc.tuple(text, text), { minLength: 1, maxLength: 5 });
  const writers = {
    TMX: (pairs) => {
      const format = tmxFormat("en", "de");
      return (
        format.start +
        pairs.map(([source, target]) => format.pair({ source, target, file: "" })).join("") +
        format.end
      );
    },
    "PO as gettext-parser writes it": (pairs) => {
      const contexts = pairs.map(([msgid, target], n) => [
        `c${n}`,
        { [msgid]: { msgctxt: `c${n}`, msgid, msgstr: [target] } },
      ]);
      return po.compile(
        { charset: "utf-8", headers: {}, translations: Object.fromEntries(contexts) },
        { foldLength: 12 },
      );
    },
  };
  it.each(Object.keys(writers))("comes back from %s", async (name) => {
    const property = fc.asyncProperty(anyPairs, async (pairs) => {
      expect(await pairsOf(writers[name](pairs))).toEqual(pairs);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe("folders", () => {
  const catalogue = (language, word) =>
    `msgid ""\nmsgstr "Language: ${language}\\n"\n\nmsgid "Yes"\nmsgstr "${word}"\n`;
  it("give the files of the languages asked for, and ask where they differ", async () => {
    const corpus = scratch("locale");
    mkdirSync(`${corpus}/fr`, { recursive: true });
    scratch("locale/README", "Some words\n");
    scratch("locale/de.po", catalogue("de_DE", "Ja"));
    scratch("locale/fr/app.po", catalogue("fr", "Oui"));
    const { pairs, warnings } = await readAll({ corpus, targetLang: "fr" });
    expect(pairs).toEqual([["Yes", "Oui"]]);
    expect(warnings).toEqual([expect.stringContaining("README"), expect.stringContaining("de.po")]);
    await expect(readAll({ corpus })).rejects.toThrow("has fr, but what came before has de");
  });
});

describe("warnings", () => {
  const [source, target] = ["de", "en"].map((code) => testData(`sample/train.${code}`));
  const warningsOf = async (input) => (await readAll(input)).warnings;
  it("are silent on a sound corpus", async () => {
    expect(await warningsOf({ source, target, sourceLang: "de", targetLang: "en" })).toEqual([]);
  });

  it("name a shift and where it shows", async () => {
    const shifted = scratch("shifted", `${linesOf(target).toSpliced(300, 1).join("\n")}\nThe end.\n`);
    expect(await warningsOf({ source, target: shifted })).toEqual([
      expect.stringMatching(/shifted by lines 301 to 400.* 1 line above/),
    ]);
  });

  it("name swapped and identical sides", async () => {
    expect(await warningsOf({ source, target, sourceLang: "en" })).toEqual([
      expect.stringContaining("swapped"),
    ]);
    expect(await warningsOf({ source, target: source })).toEqual([expect.stringContaining("identical")]);
  });
});
