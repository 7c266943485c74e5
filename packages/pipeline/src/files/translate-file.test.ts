import { readFileSync } from "node:fs";
import { formatOfFile, readPairs } from "@phrasemill/corpus";
import iconv from "iconv-lite";
import { scratchFolder, testData } from "test-files";
import { describe, expect, it } from "vitest";
import { translateFile } from "./translate-file.js";

const scratch = scratchFolder();
const umlauts = async (texts) => texts.map((text) => text.replaceAll("o", "ö"));

async function filled(content, translate = umlauts, options = {}) {
  await translateFile(scratch("in", content), (messages) => translate(messages.map(({ text }) => text)), {
    ...options,
    output: scratch("out"),
  });
  return readFileSync(scratch("out"));
}

/** Lines that open with "-" are only in the input, and those with "+" only in the output. */
function beforeAndAfter(difference) {
  const lines = difference.split("\n").slice(1);
  return ["+", "-"].map((absent) =>
    lines
      .filter((line) => line[0] !== absent)
      .map((line) => line.replace(/^[-+]/, ""))
      .join("\n"),
  );
}

it("recognises catalogues by content", async () => {
  const names = ["pairs.po", "pairs.xlf", "pairs-2.xlf", "pairs.en", "missing"];
  const answers = await Promise.all(names.map((name) => formatOfFile(testData(`formats/${name}`))));
  expect(answers).toEqual(["po", "xliff", "xliff", "text", "text"]);
});

describe("PO", () => {
  const [before, after] = beforeAndAfter(String.raw`
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\n"

#: a.c:1
+#, fuzzy
#| msgid "older"
msgctxt "menu"
msgid "go \"on\"\n"
"now"
-msgstr ""
-""
+msgstr ""
+"gö \"ön\"\n"
+"nöw"

msgid   "done"
msgstr  "fertig"

-#, c-format
+#, fuzzy, c-format
msgid "one dog"
msgid_plural "%d dogs"
-msgstr[0] ""
-msgstr[1] ""
+msgstr[0] "öne dög"
+msgstr[1] "%d dögs"

#, c-format
msgid "% o"
msgstr ""

#~ msgid "old"
#~ msgstr ""
`);

  it.each([
    ["LF", (text) => Buffer.from(text)],
    ["CRLF and a mark", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", (text) => iconv.encode(`\ufeff${text}`, "utf-16le")],
    ["a declared code page", (text) => iconv.encode(text.replace("UTF-8", "ISO-8859-1"), "latin1")],
  ])("changes only the untranslated entries, with %s", async (_, save) => {
    expect(await filled(save(before))).toEqual(save(after));
  });

  it.each(["CHARSET", "KOI8-R"])("turns to UTF-8 where %s cannot hold the translations", async (charset) => {
    expect(String(await filled(before.replace("UTF-8", charset)))).toBe(after);
  });

  it("refuses to overwrite its input", async () => {
    await expect(translateFile(scratch("in", before), umlauts, { output: scratch("in") })).rejects.toThrow(
      "is also an input",
    );
  });
});

describe("XLIFF", () => {
  const REVIEW = 'state="needs-review-translation" state-qualifier="mt-suggestion"';

  it("1.2 gets targets with the source's inline codes", async () => {
    const [before, after] = beforeAndAfter(`
<xliff version='1.2'><file source-language="en"><body><!-- too -->
 <trans-unit id="1">
  <source>go <g id="o">on &amp; <x id="2"/>on</g><bpt id="3">&lt;o></bpt>to<ept id="3">&lt;/o></ept></source>
+  <target ${REVIEW}>gö <g id="o">ön &amp; <x id="2"/>ön</g><bpt id="3">&lt;o></bpt>tö<ept id="3">&lt;/o></ept></target>
 </trans-unit>
- <trans-unit approved="yes"><source>no</source><target state='new' /></trans-unit>
+ <trans-unit approved="no"><source>no</source><target ${REVIEW}>nö</target></trans-unit>
 <trans-unit><source>so</source><target>also</target></trans-unit>
 <group translate="no"><trans-unit><source>so</source></trans-unit></group>
 <trans-unit><source>to. do.</source><seg-source><mrk mtype="seg" mid="1">to.</mrk> <mrk mtype="seg" mid="2">do.</mrk></seg-source>
- <target><mrk mtype="seg" mid="1">zu.</mrk> <mrk mtype="seg" mid="2"/></target><sdl:seg id="2"/></trans-unit>
+ <target ${REVIEW}><mrk mtype="seg" mid="1">zu.</mrk> <mrk mtype="seg" mid="2">dö.</mrk></target><sdl:seg id="2" conf="Draft" origin="mt"/></trans-unit>
</body></file></xliff>`);
    expect(String(await filled(before))).toBe(after);
    const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
    expect(String(await filled(windows(before)))).toBe(windows(after));
    const read = [];
    for await (const batch of readPairs({ corpus: scratch("out") })) read.push(...batch);
    expect(read.filter(({ skipped }) => !skipped)).toMatchObject([{ source: "so", target: "also" }]);
  });

  it("2.0 gets states, a target language, and references for what its encoding lacks", async () => {
    const [before, after] = beforeAndAfter(`
<?xml version="1.0" encoding="US-ASCII"?>
-<xliff version="2.0" srcLang="en"><file><unit>
-<segment><source>go <pc id="1">on</pc></source></segment>
+<xliff version="2.0" srcLang="en" trgLang="de"><file><unit>
+<segment state="translated" subState="phrasemill:needs-review"><source>go <pc id="1">on</pc></source><target>g&#246; <pc id="1">&#246;n</pc></target></segment>
</unit></file></xliff>`);
    expect(String(await filled(before, umlauts, { targetLang: "de" }))).toBe(after);
  });

  it("stays well formed when a translator spoils the tags", async () => {
    const content = '<xliff><trans-unit><source>a <g id="1">b</g></source></trans-unit></xliff>';
    const output = await filled(content, async (texts) => texts.map((text) => text.replace(/<\/.*/, " <")));
    expect(String(output)).toContain('>a b &lt;<g id="1"></g></target>');
  });
});

describe("any file", () => {
  const bytesOf = async (name, bytes, translate = (text) => text.replaceAll("o", "ö"), options = {}) =>
    (
      await translateFile(
        { name, bytes },
        async (messages) => messages.map(({ text }) => translate(text)),
        options,
      )
    ).bytes;

  it.each([
    ["a.strings", "utf-16le", '\ufeff"go" = "Go on";\r\n', '\ufeff"go" = "Gö ön";\r\n'],
    ["a.json", "utf-8", '\ufeff{"go": "Go on"}', '\ufeff{"go": "Gö ön"}'],
    ["a.properties", "latin1", "go=Go café\r", "go=Gö café\r"],
    ["a.txt", "utf-8", "Go\r\n\r\n on", "Gö\r\n\r\n ön"],
  ])("%s keeps %s, its mark and its line ends", async (name, encoding, before, after) => {
    expect(await bytesOf(name, iconv.encode(before, encoding))).toEqual(iconv.encode(after, encoding));
  });

  it("escapes what its encoding lacks, or else turns to UTF-8 with a warning", async () => {
    const warnings = [];
    const options = { encoding: "latin1", onWarning: (message) => warnings.push(message) };
    const russian = async (name) =>
      String(await bytesOf(name, Buffer.from("a: Yes please"), () => "да", options));
    expect([await russian("a.yml"), warnings.length]).toEqual(['a: "\\u0434\\u0430"', 0]);
    expect([await russian("a.txt"), warnings.length]).toEqual(["да", 1]);
  });

  it("has equal messages translated once", async () => {
    const asked = [];
    const bytes = await bytesOf("a.txt", Buffer.from("a\nb\na\n"), (text) => `${asked.push(text)}`);
    expect(String(bytes)).toBe("1\n2\n1\n");
  });
});
