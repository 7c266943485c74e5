import { describe, expect, it } from "vitest";
import { FORMATS } from "../formats.js";
import { isText } from "./is-text.js";

const open = async (format, file, targetLang = "de") =>
  (await FORMATS[format].load())(file, { file: "in", sourceLang: "en", targetLang, movesTags: true });
const marked = ({ text, count }) => `${text}!${count ?? ""}`;

async function translated(format, file, targetLang?, translate = marked) {
  const document = await open(format, file, targetLang);
  return document.assemble(document.messages.map(translate));
}

/** Lines that open with "-" are only in the input, and those with "+" only in the output. */
async function expectChange(format, difference, targetLang?, translate?) {
  const lines = difference.split("\n").slice(1);
  for (const lineEnd of ["\n", "\r\n"]) {
    const [before, after] = ["+", "-"].map((absent) =>
      lines.flatMap((line) => (line[0] === absent ? [] : line.replace(/^[-+]/, ""))).join(lineEnd),
    );
    expect(await translated(format, before, targetLang, translate)).toBe(after);
  }
}

it("tells texts from settings", () => {
  const texts =
    "OK|save|_File|Pre_ferences|e.g.|and/or|e-mail|Loading...|Add|May|a|%d files|See https://a.org|3D|Add a|<None>|Hmm".split(
      "|",
    );
  expect(texts.filter((text) => !isText(text, "key.name"))).toEqual([]);
  const settings =
    "https://a.org/b|/home|a@b.org|#fa0|rgb(1, 2, 3)|12px|logo.png|menu.file.open|open_file|MAX_SIZE|openFile|:year|en-US|true|dd MMM yyyy|%Y-%m-%d|{a}: {b}|1.5|<x1/>";
  expect(settings.split("|").filter((text) => isText(text, "key.name"))).toEqual([]);
  expect([isText("trash", "menu.icon"), isText("icon", "menu.icon")]).toEqual([false, true]);
});

describe("JSON", () => {
  it("leaves ARB's metadata, and sets its locale", () =>
    expectChange(
      "json",
      `
{ // a comment
- "@@locale": "en", "hello": " Hello ",
+ "@@locale": "pt_BR", "hello": " Hello! ",
 "@hello": { "description": "A greeting" },
}`,
      "pt-br",
    ));

  it("translates only the messages of Chrome's file, and any description elsewhere", async () => {
    const entry =
      '"a": {"message": "Open", "description": "A verb", "placeholders": {"n": {"example": "Tom"}}}';
    expect((await open("json", `{${entry}}`)).messages).toEqual([{ text: "Open", context: "a" }]);
    expect((await open("json", `{${entry}, "b": "Close"}`)).messages).toHaveLength(4);
  });

  it("gives i18next's plurals the target's categories", async () => {
    await expectChange(
      "json",
      `
{
-  "file_zero": "No files",
-  "file_one": "One file",
-  "file_other": "{{count}} files",
-  "kind_other": "Other"
+  "file_zero": "No files!",
+  "file_one": "{{count}} files!1",
+  "file_few": "{{count}} files!2",
+  "file_many": "{{count}} files!5",
+  "file_other": "{{count}} files!1.5",
+  "kind_other": "Other!"
}`,
      "ru",
    );
    const file = '{"a_other": "Dogs", "a_one": "Dog"}';
    // Without a count, nothing proves that these are a plural's forms.
    expect(await translated("json", file, "ja")).toBe('{"a_other": "Dogs!", "a_one": "Dog!"}');
    const counted = file.replace("Dogs", "{{count}} dogs");
    expect(await translated("json", counted, "ja")).toBe('{"a_other": "{{count}} dogs!"}');
    const choices = '{"a_one": "First", "a_two": "Second", "a_other": "Any"}';
    expect(await translated("json", choices, "ru")).toBe(choices.replace(/[tdy]"/g, (end) => `${end[0]}!"`));
    expect(await translated("json", file, "xx")).toBe('{"a_other": "Dogs!", "a_one": "Dog!"}');
    const ordinals = '{"a_ordinal_one":"1st","a_ordinal_two":"2nd","a_ordinal_other":"Nth"}';
    expect(await translated("json", ordinals)).toBe('{"a_ordinal_other":"Nth!"}');
  });

  it("translates the forms between bars one by one", async () => {
    expect(await translated("json", '["none | {n} dogs", "{0} none|]1,Inf[ dogs", "a {{b | c}}"]')).toBe(
      '["none! | {n} dogs!", "{0} none!|]1,Inf[ dogs!", "a {{b | c}}!"]',
    );
  });

  it("goes on escaping in a file that does", async () => {
    expect(await translated("json", '["Caf\\u00e9"]')).toBe('["Caf\\u00e9!"]');
  });
});

describe("YAML", () => {
  it("calls a file too deep, and not invalid, where the parser's stack runs out", async () => {
    await expect(open("yaml", `a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`)).rejects.toThrow(
      "line 1: nests too deeply",
    );
  });

  it("keeps styles, anchors and comments, and renames Rails' root", () =>
    expectChange(
      "yaml",
      `
-en:
-  a: &open Open # why
+"no":
+  a: &open Open! # why
  b: *open
  c: [yes, :year, 12, !!binary abcd]
  d: >- # folded
-    Two
-    lines
+    Two lines!

-  e: 'It''s'
+  e: 'It''s!'
`,
      "no",
    ));

  it.each(["No", "null", "1e3", "0x1F", "a: b", "- a", "%{n} Dateien", "2024-01-01T10:00:00Z"])(
    "quotes %s",
    async (text) => {
      expect(await translated("yaml", "a: Word", "de", () => text)).toBe(`a: "${text}"`);
    },
  );

  it("gives Rails' plurals the target's categories", async () => {
    await expectChange(
      "yaml",
      `
dogs:
-  one: "%{count} dog"
+  one: "%{count} dog!1"
+  few: |
+    %{count} dogs!2
  other: |
-    %{count} dogs
+    %{count} dogs!20
-cats: { one: cat, other: cats }
+cats: { one: cat!1, few: cats!2, other: cats!20 }
`,
      "ro",
    );
    expect(await translated("yaml", "- one: dog\n  other: a %{count}\n", "ja")).toBe(
      "- other: a %{count}!\n",
    );
  });
});

describe("Android", () => {
  it("translates strings, arrays and plurals", () =>
    expectChange(
      "android",
      String.raw`
<!DOCTYPE resources [<!ENTITY app "Mill">]>
<resources>
  <string name="a" translatable="false">Open</string><string name="b">@string/a</string><string name="c"/>
  <color name="d">red</color>
-  <string name="e">Don\'t quit &app;</string>
-  <string-array name="f"><item>Small</item><item>?attr/size</item></string-array>
+  <string name="e">Don\'t quit &app;!</string>
+  <string-array name="f"><item>Small!</item><item>?attr/size</item></string-array>
  <plurals name="g">
-    <item quantity="one">A dog</item>
-    <item quantity="other"><xliff:g id="n">%d</xliff:g> dogs</item>
+    <item quantity="one">A dog!1</item>
+    <item quantity="few"><xliff:g id="n">%d</xliff:g> dogs!2</item>
+    <item quantity="many"><xliff:g id="n">%d</xliff:g> dogs!5</item>
+    <item quantity="other"><xliff:g id="n">%d</xliff:g> dogs!1.5</item>
  </plurals>
</resources>`,
      "pl",
    ));

  it("leaves a string whose tags a translator spoilt, and says so", async () => {
    const file = '<resources>\n<string name="a">Go <b>on</b></string></resources>';
    const document = await open("android", file);
    expect(document.messages).toEqual([{ text: "Go <b1>on</b1>", context: "a", numbersArguments: true }]);
    const lines = [];
    expect(document.assemble(["</b1>Los<b1>"], { leftUntranslated: (line) => lines.push(line) })).toBe(file);
    expect(lines).toEqual([2]);
  });
});

describe("properties", () => {
  const french = ({ text }) => `l'${text}é`;

  it("doubles apostrophes where MessageFormat reads them", () =>
    expectChange(
      "properties",
      String.raw`
-a=It's
-b=It''s {0} in '{'
-c=Can't {0}
+a=l'It's\u00e9
+b=l''It''s {0} in '{'\u00e9
+c=l\u2019Can\u2019t {0}\u00e9`,
      "fr",
      french,
    ));

  it("translates the branches of a choice one by one", async () => {
    expect(await translated("properties", "a=Got {0,choice,0#none|1<{0} dogs}")).toBe(
      "a=Got {0,choice,0#none!|1<{0} dogs!}!",
    );
  });

  it("doubles them everywhere in a file that does", async () => {
    expect(await translated("properties", "a=Ça\nb=It''s", "fr", french)).toBe("a=l''Çaé\nb=l''It''sé");
  });
});

it("reads all of .strings' syntax", async () => {
  const { messages } = await open(
    "strings",
    '// a\nName = "Caf\\U00e9 \\"A\\""; "alone";\n"b" /* c */ = Word;',
  );
  expect(messages.map(({ context, text }) => [context, text])).toEqual([
    ["Name", 'Café "A"'],
    ["b", "Word"],
  ]);
});

it.each(
  [
    ["json", '{\n"a": "b"\n"c": "d"}', "line 3: is not valid JSON (comma expected)"],
    ["json", "[".repeat(100_000), "line 1: nests deeper"],
    ["yaml", "a: b\nc: d: e\n", "line 2: is not valid YAML"],
    ["yaml", "Just a sentence.\n", "line 1: is neither a YAML mapping"],
    ["android", "<resources>\n<string>a & b</b></resources>", "line 2: "],
    ["properties", "a=b\\\\user\nc=C:\\user", "line 2: has a \\u without"],
    ["strings", '"a" = "b";\n"c" = "d"\n"e" = "f";', 'line 2: is not a valid .strings file (";" expected)'],
  ].map(([format, file, fault]) => ({ format, file, fault })),
)("names the fault in $format: $fault", async ({ format, file, fault }) => {
  await expect(open(format, file)).rejects.toThrow(`in, ${fault}`);
});
