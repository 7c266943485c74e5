import fc from "fast-check";
import { expect, it } from "vitest";
import { poDocument } from "./po-document.js";
import { PoParser, quote } from "./po-syntax.js";

async function fill(text, targetLang, translate = ({ text }) => text) {
  const { messages, assemble } = await poDocument(text, { file: "a.po", targetLang, movesTags: true });
  const left = [];
  const output = { canEncode: () => true, switchToUtf8() {}, leftUntranslated: (...why) => left.push(why) };
  return { messages, left, text: assemble(messages.map(translate), output) };
}

const header = (...fields) => `msgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join("")}\n`;
const plural = (singular) =>
  `#, c-format\nmsgctxt "list"\nmsgid "${singular}"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n`;

it("completes a template for the target language", async () => {
  const template =
    header("Language: ", "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;") + plural("%d file");
  const { messages, text } = await fill(template, "cs");
  const shared = { context: "list", isWrapped: true, numbersArguments: true };
  expect(messages).toEqual([
    { text: "%d file", count: 1, isSingular: true, ...shared },
    { text: "%d files", count: 2, ...shared },
    { text: "%d files", count: 5, ...shared },
  ]);
  expect(text).toContain(
    header("Language: cs", "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);"),
  );
  expect(text).toContain('msgstr[0] "%d file"\nmsgstr[1] "%d files"\nmsgstr[2] "%d files"\n');
});

it("gives a catalogue without a header one, for its plurals", async () => {
  const { text } = await fill(plural("%d file"), "ja");
  expect(text).toMatch(
    /^msgid ""\n.*"Language: ja\\n"\n"Plural-Forms: nplurals=1; plural=0;\\n"\n\n#, fuzzy, c-format\n/s,
  );
  expect(text).toMatch(/msgstr\[0\] "%d files"\n$/);
});

it.each([
  ["Language: pl", ["One file", "%d files", "%d files"]],
  ["Language: ru", ["%d files", "%d files", "%d files"]],
  ["Plural-Forms: nplurals=2; plural=n==1;", ["%d files", "One file"]],
])("uses a singular without the number only in a form for exactly 1: %s", async (field, originals) => {
  const { messages } = await fill(header(field) + plural("One file"));
  expect(messages.map(({ text }) => text)).toEqual(originals);
});

it("leaves plurals alone under a faulty rule, and says why", async () => {
  const text = header("Plural-Forms: nplurals=2; plural=n/0;") + plural("%d file");
  expect(await fill(text, "de")).toMatchObject({
    text,
    left: [[7, "the header's Plural-Forms divides by zero", 0]],
  });
});

it("reads flags after #=, and puts fuzzy on a line of its own", async () => {
  const { text } = await fill('#= java-format\nmsgid "it\'\'s {0}"\nmsgstr ""\n', "fr", ({ text }) =>
    text.replace("it's", "c'est"),
  );
  expect(text).toBe("#= java-format\n#, fuzzy\nmsgid \"it''s {0}\"\nmsgstr \"c''est {0}\"\n");
});

it("translates the branches of Java's choice", async () => {
  const entry = '#, java-format\nmsgid "dog: {0,choice,0#no dog|1#{1}|1<{0} dogs}"\nmsgstr ""\n';
  const { text } = await fill(entry, "fr", ({ text }) => text.replace("dog", "l'ami"));
  expect(text).toContain("msgstr \"l''ami: {0,choice,0#no l’ami|1#{1}|1<{0} l’amis}\"");
});

it("leaves a Java message whose own apostrophe hides an argument", async () => {
  expect((await fill('#, java-format\nmsgid "can\'t open {0}"\nmsgstr ""\n')).left).toHaveLength(1);
});

it("changes nothing but the open entries, for a translator that copies", async () => {
  const unit = fc.constantFrom("a", "é ", '"', "\\", "\n", "\t", "%s ", "{0} ", "#", "msgid ");
  const entry = fc.record({
    comment: fc.constantFrom("", "# note\n", "#: a.c:1\n", "#= no-wrap\n"),
    flags: fc.constantFrom("", "#, c-format\n", "#, python-brace-format, no-wrap\n", "#, lisp-format\n"),
    id: fc.string({ unit, minLength: 1 }),
    isDone: fc.boolean(),
  });
  const check = async (entries, lineEnd) => {
    const write = (msgstrOf) =>
      entries
        .map(
          (one) =>
            `${one.comment}${one.flags}msgid ${quote(one.id)}\nmsgstr ${one.isDone ? ' "x"' : msgstrOf(one)}\n`,
        )
        .join("\n")
        .replaceAll("\n", lineEnd);
    const { text } = await fill(
      write(() => '""'),
      "de",
    );
    const unmarked = text
      .replaceAll(`#, fuzzy${lineEnd}`, "")
      .replaceAll("fuzzy, ", "")
      .replaceAll(`"${lineEnd}"`, "");
    expect(unmarked).toBe(write(({ id }) => quote(id)));
    const parser = new PoParser("a.po");
    const read = [...parser.write(text.split("\n")), ...parser.end()];
    expect(read.map(({ flags }) => !flags.includes("fuzzy"))).toEqual(entries.map(({ isDone }) => isDone));
  };
  await fc.assert(fc.asyncProperty(fc.array(entry), fc.constantFrom("\n", "\r\n"), check), { seed: 2 });
});

it("lets any script follow a shell variable", async () => {
  const { text } = await fill('#, sh-format\nmsgid "open $file"\nmsgstr ""\n', "ja", () => "$fileを開く");
  expect(text).toContain('msgstr "$fileを開く"');
});
