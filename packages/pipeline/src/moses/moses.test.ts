import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { FileError } from "@phrasemill/runtime";
import fc from "fast-check";
import { scratchFolder, testData } from "test-files";
import { exportMoses, importMoses, lookUpPhrase, Translator, train } from "test-product";
import { cheaply } from "test-training";
import { expect, test } from "vitest";
import { planImport } from "./import-plan.js";
import { parseIni } from "./ini.js";

const file = scratchFolder();
const INI = `[distortion-limit]
3
[feature]
WordPenalty
PhraseDictionaryMemory name=Table num-features=1 path=table
[weight]
WordPenalty0= 0
Table= 1
`;

function importText(table, ini = INI, options = {}) {
  file("table", table);
  return importMoses({
    mosesIni: file("moses.ini", ini),
    model: file("imported.db"),
    force: true,
    ...options,
  });
}

test("an exported model, imported again, translates and scores the same", async () => {
  const corpus = {
    source: testData("sample/train.de"),
    target: testData("sample/train.en"),
    tokenized: true,
  };
  await train({
    ...corpus,
    model: file("trained.db"),
    ...cheaply,
    without: ["unknown-word-repair"],
  });
  await exportMoses({ model: file("trained.db"), output: file("export") });
  await importMoses({ mosesIni: file("export/moses.ini"), model: file("again.db") });
  const [before, after] = await Promise.all(
    ["trained.db", "again.db"].map((name) => Translator.open(file(name), { threads: 1, beam: 150 })),
  );
  for (const line of readFileSync(testData("sample/dev.de"), "utf8").split("\n").slice(0, 20)) {
    const [{ translation, score }] = await before.explain(line);
    expect((await after.explain(line))[0]).toMatchObject({ translation, score: expect.closeTo(score, 2) });
  }
});

test("export escapes what Moses reads as syntax, and says what it leaves out", async () => {
  const [source, target] = [file("source", "a ||| [b]\n"), file("target", "x ||| <s>\n")];
  await train({ source, target, tokenized: true, model: file("odd.db"), threads: 1 });
  const warnings = [];
  await exportMoses({
    model: file("odd.db"),
    output: file("odd"),
    onWarning: (warning) => warnings.push(warning),
  });
  const table = gunzipSync(readFileSync(file("odd/phrase-table.gz"))).toString();
  expect(table).toContain("a &#124;&#124;&#124; &#91;b&#93; ||| x &#124;&#124;&#124; &lt;s&gt; ||| ");
  expect(warnings.join()).toMatch(/Moses cannot load .*word-choice/);
});

test("a feature that cannot be honoured is named, and left out only on request", async () => {
  const ini = INI.replace("[weight]", "OpSequenceModel path=osm\n[weight]");
  const model = file("refused.db");
  await expect(importText("a ||| x ||| 1\n", ini, { model })).rejects.toThrow("OpSequenceModel on line 6");
  expect(existsSync(model)).toBe(false);
  const warnings = [];
  await importText("a ||| x ||| 1\n", ini, {
    model,
    skipUnsupported: true,
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([expect.stringContaining("OpSequenceModel")]);
});

test.each([
  ["a ||| x", 'line 2: expected "source ||| target ||| scores"'],
  ["a ||| x ||| 0.5 0.5", "line 2: expected 1 scores, but found 2"],
  ["a ||| x ||| -3", 'line 2: the score "-3" is not a probability'],
  ["a ||| x ||| 1 ||| 0-1", 'line 2: the link "0-1" does not join'],
])("the table line %s is refused", async (line, message) => {
  await expect(importText(`b ||| y ||| 1\n${line}\n`)).rejects.toThrow(message);
});

test("a table in any order and spacing is read whole", async () => {
  const phrase = fc.array(fc.constantFrom("a", "é", "__proto__", "'", "😀"), { minLength: 1, maxLength: 2 });
  const entries = fc.uniqueArray(fc.tuple(phrase, phrase, fc.integer({ min: 1, max: 100 })), {
    minLength: 1,
    selector: ([source, target]) => `${source}/${target}`,
  });
  const property = fc.asyncProperty(entries, fc.constantFrom(" ", "  ", "\t"), async (list, gap) => {
    const lines = list.map(([source, target, percent]) =>
      [...source, "|||", ...target, "|||", percent / 100].join(gap),
    );
    expect(await importText(lines.join("\r\n"))).toBe(list.length);
    for (const [source, target, percent] of list) {
      const entry = lookUpPhrase(file("imported.db"), source.join(" ")).find(
        (found) => found.target === target.join(" "),
      );
      expect(Object.values(entry.scores)).toEqual([expect.closeTo(percent / 100, 3)]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test("a damaged moses.ini gives finite weights or a FileError", () => {
  file("table", "");
  const property = fc.property(
    fc.nat(INI.length),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(..."[]=#\n 0x-") }),
    (at, cut, added) => {
      const lines = (INI.slice(0, at) + added + INI.slice(at + cut)).split("\n");
      let weights: object;
      try {
        ({ weights } = planImport(parseIni(lines, "moses.ini"), file("moses.ini")));
      } catch (error) {
        return error instanceof FileError;
      }
      return Object.values(weights).every(Number.isFinite);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
