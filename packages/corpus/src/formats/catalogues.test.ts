import { readFileSync } from "node:fs";
import { FileError } from "@phrasemill/runtime";
import fc from "fast-check";
import { mo, po } from "gettext-parser";
import { scratchFolder, testData } from "test-files";
import { describe, expect, it } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";
import { readSentencePairs } from "../pairs/sentence-pairs.js";

const scratch = scratchFolder();

async function learnt(content, input = {}) {
  const pairs = [];
  for await (const batch of readSentencePairs({ corpus: scratch("in", content), ...input }, {}))
    pairs.push(...batch);
  return pairs.map(
    ({ source, target, count, context, skipped }) =>
      skipped ??
      [source.trim(), target.trim(), count, context].filter((field) => field !== undefined).join("|"),
  );
}

const catalogue = (field, singular, ...forms) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n${field}\\n"\n\nmsgctxt "k"\nmsgid "${singular}"\nmsgid_plural "%d cats"\n` +
  forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join("");

describe("plural forms", () => {
  const rule = "Plural-Forms: nplurals=3; plural=n==1 ? 1 : n==2 ? 2 : 0;";
  const text = catalogue(rule, "%d cat", "%d c", "%d a", "%d b");

  it.each([
    ["PO", text],
    ["MO", mo.compile(po.parse(text))],
  ])("of %s go with their own numbers", async (_, content) => {
    expect(await learnt(content)).toEqual(["%d cats|%d c|3|k", "%d cat|%d a|1|k", "%d cats|%d b|2|k"]);
  });

  it("follow the language where the header has no rule", async () => {
    const content = catalogue("Language: ru", "One cat", "%d a", "%d b", "%d c");
    expect(await learnt(content)).toEqual(["%d cats|%d a|1|k", "%d cats|%d b|2|k", "%d cats|%d c|5|k"]);
  });

  it("are not guessed under a faulty rule", async () => {
    const corpus = scratch("in", catalogue("Plural-Forms: nplurals=3; plural=n n;", "a cat", "a", "b", "c"));
    expect(await readAll({ corpus })).toEqual({
      pairs: [],
      skipped: ["unclear plural"],
      warnings: [expect.stringContaining('Plural-Forms has an unexpected "n"')],
    });
  });
});

it("reads flags after #=", async () => {
  expect(await learnt('#= fuzzy\nmsgid "a"\nmsgstr "b"\n')).toEqual(["fuzzy"]);
});

it("learns sentences, and not the syntax of Java or ICU", async () => {
  const lines =
    "the {0} ||| l''ami {0}\nso '' ||| so ''\n{g, select, f {she} other {it}} ran ||| {g, select, other {es} f {sie}} lief\n";
  expect(await learnt(lines)).toEqual([
    "the {0}|l'ami {0}",
    "so ''|so ''",
    "it ran|es lief",
    "she ran|sie lief",
  ]);
});

const unit = (target, attributes = "") =>
  `<trans-unit ${attributes}><source>a</source><target ${target}>b</target></trans-unit>`;
const segment = (state) => `<unit><segment ${state}><source>a</source><target>b</target></segment></unit>`;
const trados = (status) =>
  `<trans-unit><source>a</source><seg-source><mrk mtype="seg" mid="1">a</mrk></seg-source><target><mrk mtype="seg" mid="1">b</mrk></target><sdl:seg id="1" ${status}/></trans-unit>`;

it.each([
  [unit('state="new"'), "fuzzy"],
  [unit('state="needs-review-l10n"'), "fuzzy"],
  [unit('state-qualifier="fuzzy-match"'), "fuzzy"],
  [unit('state="translated" state-qualifier="rejected-grammar"'), "fuzzy"],
  [unit('state="translated" state-qualifier="leveraged-mt"'), "fuzzy"],
  [unit('state="final" state-qualifier="fuzzy-match"'), "a|b"],
  [unit('state="translated" state-qualifier="exact-match"', 'id="1" resname="key"'), "a|b|key"],
  [segment('state="initial"'), "fuzzy"],
  [segment('state="reviewed" subState="phrasemill:needs-review"'), "a|b"],
  [segment(""), "a|b"],
  [trados('conf="Draft"'), "fuzzy"],
  [trados('conf="RejectedSignOff"'), "fuzzy"],
  [trados('origin="tm" percent="80"'), "fuzzy"],
  [trados('conf="Translated" origin="mt"'), "a|b"],
  [unit("", 'mq:status="PreTranslated" mq:percent="85"'), "fuzzy"],
  [unit("", 'mq:status="Rejected"'), "fuzzy"],
  [unit('state="needs-review-translation"', 'mq:status="ManuallyConfirmed"'), "a|b"],
])("%s is read as %s", async (xml, expected) => {
  expect(await learnt(`<xliff>${xml}</xliff>`)).toEqual([expected]);
});

it.each(["pairs.po", "pairs.mo"])("a damaged %s is read, or refused with a FileError", async (name) => {
  const original = readFileSync(testData(`formats/${name}`));
  const change = fc.tuple(fc.oneof(fc.nat(60), fc.nat(original.length - 1)), fc.nat(255));
  const check = async (changes, length) => {
    const bytes = Buffer.from(original);
    for (const [offset, value] of changes) bytes[offset] = value;
    const corpus = scratch(name, bytes.subarray(0, length));
    await readAll({ corpus }).catch((error) => expect(error).toBeInstanceOf(FileError));
  };
  const length = fc.oneof(fc.constant(original.length), fc.nat(original.length));
  await fc.assert(fc.asyncProperty(fc.array(change, { maxLength: 4 }), length, check), {
    seed: 7,
    numRuns: 300,
  });
});
