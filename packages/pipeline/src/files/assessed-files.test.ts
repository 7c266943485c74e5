import { spawnSync } from "node:child_process";
import { readPairs } from "@phrasemill/corpus";
import fc from "fast-check";
import { scratchFolder } from "test-files";
import { describe, expect, it } from "vitest";
import { translateFile } from "./translate-file.js";

const scratch = scratchFolder();
const hasGettext = spawnSync("msgfmt", ["--version"]).status === 0;

/** A text's first word says how it is assessed. */
function assess({ text }) {
  const translation = text.replaceAll("o", "ö");
  const match = (kind, percent, source) => ({ kind, percent, source, target: source.replaceAll("o", "ö") });
  const kinds = {
    exact: { confidence: 100, match: match("exact", 100, text) },
    adapted: { confidence: 90, match: match("adapted", 99, `${text}!`) },
    near: { confidence: 64.6, match: match("fuzzy", 87, `${text}\n"<too>"`), omittedWords: ["not"] },
    weak: { confidence: 20, omittedWords: ["never"] },
  };
  return { translation, confidence: 50, omittedWords: [], ...kinds[text.split(" ")[0]] };
}

async function translated(name, content, options = {}, assessOne = assess) {
  const file = { name, bytes: Buffer.from(content) };
  const { bytes, report } = await translateFile(file, async (messages) => messages.map(assessOne), options);
  return { text: String(bytes), report };
}

async function learnt(name, content) {
  const pairs = [];
  for await (const batch of readPairs({ corpus: scratch(name, content) })) pairs.push(...batch);
  return pairs.filter(({ skipped }) => !skipped).map(({ source, target }) => `${source} = ${target}`);
}

/** Lines that open with "-" are only in the input, and those with "+" only in the output. */
function sides(difference) {
  return [/^\+.*\n|^-/gm, /^-.*\n|^\+/gm].map((absent) => difference.trimStart().replace(absent, ""));
}

describe("PO", () => {
  const HEADER = String.raw`msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=2; plural=n != 1;\n"
`;
  const [before, after] = sides(String.raw`${HEADER}
# A person's remark
+# Phrasemill: 87% match, confidence 64, omitted "not"
#. For the menu
#: a.c:1
+#, fuzzy
-#| msgid "older"
+#| msgid ""
+#| "near not\n"
+#| "\"<too>\""
msgctxt "menu"
msgid "near not"
-msgstr ""
+msgstr "near nöt"

+# Phrasemill: 100% match
-#, fuzzy, c-format
+#, c-format
-#| msgid "older"
msgid "exact dog"
msgid_plural "exact dogs"
-msgstr[0] ""
-msgstr[1] ""
+msgstr[0] "exact dög"
+msgstr[1] "exact dögs"

+# Phrasemill: 99% match, confidence 90
+#, fuzzy
+#| msgid "exact cow"
+#| msgid_plural "adapted cows!"
msgid "exact cow"
msgid_plural "adapted cows"
-msgstr[0] ""
-msgstr[1] ""
+msgstr[0] "exact cöw"
+msgstr[1] "adapted cöws"

-# Phrasemill: 90% match, confidence 80
+# Phrasemill: confidence 50
#, fuzzy
-#| msgid "from an earlier run"
msgid "other"
-msgstr ""
+msgstr "öther"

msgid "exact fox"
msgid_plural "weak foxes"
msgstr[0] ""
msgstr[1] ""
`);
  const fill = async (text, assessOne?) =>
    (await translated("a.po", text, { minConfidence: 50 }, assessOne)).text;
  const emptied = (text) => text.replace(/^(msgstr(?:\[\d\])?) "(?!Content).*"/gm, '$1 ""');

  it.each(["\n", "\r\n"])("shows matches, and marks all but exact ones, with %j", async (end) => {
    expect(await fill(before.replaceAll("\n", end))).toBe(after.replaceAll("\n", end));
  });

  it("piles nothing up on a second run, even on entries that were emptied", async () => {
    expect([await fill(after), await fill(emptied(after))]).toEqual([after, after]);
  });

  it("teaches only its exact matches", async () => {
    expect(await learnt("a.po", after)).toEqual(["exact dog = exact dög", "exact dogs = exact dögs"]);
  });

  it("turns to UTF-8 for a match that its charset cannot hold", async () => {
    const match = { kind: "fuzzy", percent: 80, source: "да", target: "a" };
    const latin = `${HEADER.replace("UTF-8", "ISO-8859-1")}\nmsgid "a"\nmsgstr ""\n`;
    expect(await fill(latin, (message) => ({ ...assess(message), match }))).toMatch(/UTF-8.*msgid "да"/s);
  });

  it.skipIf(!hasGettext)("is accepted by msgfmt and msgmerge, whatever a match holds", async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a "\\\n\r\0\x04\t#|ж\u2028') });
    const cases = fc.sample(fc.tuple(text, text), { seed: 1, numRuns: 100 });
    const entries = cases.map((_, index) => `\nmsgid "${index}"\nmsgstr ""\n`).join("");
    const odd = await fill(HEADER + entries, (message) => {
      const [source, word] = cases[message.text];
      return { ...assess(message), omittedWords: [word], match: { kind: "fuzzy", percent: 80, source } };
    });
    for (const [content, fuzzy] of [
      [after, 3],
      [odd, 100],
    ]) {
      const path = scratch("checked.po", content);
      const run = (...[program, ...args]) =>
        spawnSync(program, args, { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });
      const compiled = run("msgfmt", "--check-format", "--statistics", "-o", scratch("a.mo"), path);
      expect(compiled).toMatchObject({ status: 0, stderr: expect.stringContaining(`${fuzzy} fuzzy`) });
      const merged = run("msgmerge", "--quiet", "--previous", path, path);
      expect(merged).toMatchObject({ status: 0, stdout: expect.stringContaining("# Phrasemill: ") });
    }
  });
});

describe("XLIFF", () => {
  const fill = async (text) => (await translated("a.xlf", text, { minConfidence: 50 })).text;
  const REVIEW = 'state="needs-review-translation" state-qualifier="mt-suggestion"';
  const NOTE = 'Phrasemill: 87% match, confidence 64, omitted "not"';
  const NEAR = '<source>near not\n+"&lt;too&gt;"</source><target>near nöt\n+"&lt;töö&gt;"</target>';
  const EXACT = "<source>exact go</source><target>exact gö</target>";

  it("1.2 gets alt-trans and notes, once, and teaches only its exact matches", async () => {
    const [before, after] = sides(`
<xliff version="1.2"><file source-language="en"><body>
 <trans-unit id="1">
  <source>near not</source>
+  <target ${REVIEW}>near nöt</target>
+  <note from="phrasemill">${NOTE}</note>
+  <alt-trans match-quality="87%" origin="phrasemill">${NEAR}</alt-trans>
  <alt-trans origin="other"><source>a</source><target>b</target></alt-trans>
 </trans-unit>
 <trans-unit id="2">
  <source>exact go</source>
-  <target state="new"/>
+  <target state="translated" state-qualifier="exact-match">exact gö</target>
+  <alt-trans match-quality="100%" origin="phrasemill">${EXACT}</alt-trans>
 </trans-unit>
 <trans-unit id="3"><source>weak</source><target state="new">weak</target></trans-unit>
</body></file></xliff>`);
    const emptied = after.replace(/(?<=(?:suggestion|match)">)[^<]+/g, "");
    expect([await fill(before), await fill(after), await fill(emptied)]).toEqual([after, after, after]);
    expect(await learnt("a.xlf", after)).toEqual(["exact go = exact gö"]);
  });

  const segmented = (second, target) =>
    `<xliff version="1.2"><trans-unit><source/><seg-source><mrk mtype="seg" mid="1">exact go</mrk><mrk mtype="seg" mid="2">${second}</mrk></seg-source>${target}</trans-unit></xliff>`;

  it("1.2 keeps a draft beside an exact match marked", async () => {
    const draft = `<target ${REVIEW}><mrk mtype="seg" mid="1"/><mrk mtype="seg" mid="2">draft</mrk></target>`;
    const after = await fill(segmented("other", draft));
    expect(after).toContain(`<alt-trans mid="1" match-quality="100%" origin="phrasemill">${EXACT}`);
    expect(await learnt("a.xlf", after)).toEqual([]);
  });

  it("1.2 leaves a weak segment empty, and open for a later run", async () => {
    const after = await fill(segmented("weak too", ""));
    expect(after).toContain('mid="1">exact gö</mrk><mrk mtype="seg" mid="2"></mrk></target>');
    expect((await translated("a.xlf", after)).text).toContain('mid="2">weak töö</mrk></target>');
  });

  it("2 gets matches that refer to their segments, once, and teaches only the exact ones", async () => {
    const [before, after] = sides(`
-<xliff version="2.0" srcLang="en" trgLang="de"><file id="f">
+<xliff version="2.0" srcLang="en" trgLang="de" xmlns:mtc="urn:oasis:names:tc:xliff:matches:2.0"><file id="f">
 <unit id="1">
+  <mtc:matches><mtc:match ref="#s2" type="tm" similarity="87" origin="phrasemill">${NEAR}</mtc:match></mtc:matches>
  <my:data xmlns:my="urn:my"/>
+  <notes><note category="phrasemill:s2">${NOTE}</note></notes>
-  <segment><source>near not</source></segment>
+  <segment id="s2" state="translated" subState="phrasemill:needs-review"><source>near not</source><target>near nöt</target></segment>
  <segment id="s1"><source>weak</source></segment>
 </unit>
 <unit id="2">
  <m:matches xmlns:m="urn:oasis:names:tc:xliff:matches:2.0">
   <m:match ref="#a"><source>a</source><target>b</target></m:match>
+   <m:match ref="#a" type="tm" similarity="100" origin="phrasemill">${EXACT}</m:match>
  </m:matches>
-  <notes><note category="phrasemill:a">From an earlier run</note></notes>
-  <segment id="a" state="translated" subState="phrasemill:needs-review"><source>exact go</source><target/></segment>
+  <segment id="a" state="translated" subState="phrasemill:exact-match">${EXACT}</segment>
 </unit>
</file></xliff>`);
    const emptied = after.replace(/[^<>]+(?=<\/target><\/segment>)/g, "");
    expect([await fill(before), await fill(after), await fill(emptied)]).toEqual([after, after, after]);
    expect(await learnt("a.xlf", after)).toEqual(["exact go = exact gö"]);
  });

  it("2 declares the namespace again where its prefix means another", async () => {
    const unit = "<unit><segment><source>exact go</source></segment></unit>";
    expect(await fill(`<xliff version="2.0" xmlns:mtc="urn:my">${unit}</xliff>`)).toContain(
      'xmlns:mtc="urn:my"><unit><mtc:matches xmlns:mtc="urn:oasis:names:tc:xliff:matches:2.0">',
    );
  });
});

it.each([
  ["a.json", '{"a": "weak f\\u006fx", "b": "Go on", "c": "exact one | weak two"}'],
  ["a.ftl", "a = weak { $fox } fox\nb = Go on\n"],
  ["a.md", "weak *fox*\nwrapped &amp; so\n\nGo on\n"],
  ["a.html", "<p>weak <b>fox</b>\n &#111;</p><p>Go on</p>"],
  [
    "a.srt",
    "1\n00:00:01,000 --> 00:00:02,000\nweak\nfox of old\n\n2\n00:00:03,000 --> 00:00:04,000\nGo on\n",
  ],
])("%s keeps the source text of a weak entry", async (name, content) => {
  const { text, report } = await translated(name, content, { minConfidence: 21 });
  expect([text, report.needsReview]).toEqual([content.replace("Go on", "Gö ön"), { entries: 1, words: 2 }]);
});

it("counts entries and words by band, and names the written entries that omit a word", async () => {
  const texts = ["exact %s <b>one</b>", "adapted a b", "near not", "weak", "other 3 ファイルを開く", "empty"];
  const json = JSON.stringify(texts, null, 1);
  const assessOne = (message) => ({
    ...assess(message),
    ...(message.text === "empty" && { translation: "" }),
  });
  const volume = (entries, words) => ({ entries, words });
  expect((await translated("a.json", json, { minConfidence: 50 }, assessOne)).report).toEqual({
    bands: [
      { least: 100, ...volume(1, 2) },
      { least: 95, ...volume(1, 3) },
      { least: 85, ...volume(1, 2) },
      { least: 70, ...volume(0, 0) },
      { least: 0, ...volume(3, 7) },
    ],
    needsReview: volume(3, 10),
    leftOut: volume(2, 2),
    omissions: [{ line: 4, text: "near not", words: ["not"] }],
  });
});

it.each([
  ["a.json", '{"a": "{n, plural, =0 {No file} one {A file} other {# files in {folder} too}}"}'],
  ["a.ftl", "a = { $n ->\n  [0] No file\n  [one] A file\n *[other] { $n } files in { $folder } too\n  }\n"],
])("counts no word of a select's syntax in %s", async (name, content) => {
  expect((await translated(name, content)).report.bands.at(-1)).toMatchObject({ entries: 1, words: 7 });
});
