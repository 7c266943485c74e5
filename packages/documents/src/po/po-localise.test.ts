import { expect, test } from "vitest";
import { verifyEdits } from "../catalogue-checks.js";
import { localisePo } from "./po-localise.js";

const HEADER =
  'msgid ""\nmsgstr ""\n"Language: de\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Plural-Forms: nplurals=2; plural=n != 1;\\n"\n';
const FILES = '#, c-format\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n';
const EXACT = {
  confidence: 99,
  omittedWords: [],
  match: { kind: "exact", percent: 100, source: "a", target: "b" },
};
const open = (source, target, targetLang = "de") =>
  localisePo(source, target, { file: "app.pot", targetFile: "de.po", targetLang, movesTags: true });
const draft = (...translations) => ({
  kind: "draft",
  translations,
  assessments: translations.map(() => EXACT),
});
const write = (localisation, changes, output?) =>
  localisation.write(new Map(Object.entries(changes)), output);

test("a new entry comes in the source's order with its comments, and all other bytes stay", async () => {
  const source =
    'msgid "A"\nmsgstr ""\n\n#. Verb\n#: a.c:1\nmsgctxt "menu"\nmsgid "B"\nmsgstr ""\n\nmsgid "C"\nmsgstr ""\n';
  const file = (middle) =>
    `${HEADER}\nmsgid   "A"\nmsgstr ""\n"x" \n${middle}\n\n# Mine\nmsgid "C"\nmsgstr "z"`.replaceAll(
      "\n",
      "\r\n",
    );
  const added = (note, flag, text) =>
    `\n${note}#. Verb\n#: a.c:1\n${flag}msgctxt "menu"\nmsgid "B"\nmsgstr "${text}"\n`;
  const drafted = write(await open(source, file("")), { "menu|B": draft("y") });
  expect(drafted).toBe(file(added("# Phrasemill: 100% match\n", "#, fuzzy\n", "y")));
  const again = await open(source, drafted);
  expect(again.entries[1]).toMatchObject({ isDraft: true, isStale: false, translation: "y" });
  expect(write(again, { "menu|B": { kind: "approve" } })).toBe(file(added("", "", "y")));
  expect(write(again, { "menu|B": { kind: "remove" } })).toBe(file(added("", "", "")));
});

test("a new file gets its language's plural forms", async () => {
  const first = await open(FILES, undefined, "ru");
  expect(first.entries[0].messages.map(({ count }) => count)).toEqual([1, 2, 5]);
  const text = write(first, { "%d file": draft("%d файл", "%d файла", "%d файлов") });
  expect(text).toMatch(
    /Language: ru.*charset=UTF-8.*nplurals=3.*\n\n# Phr.*fuzzy, c-format.*msgstr\[2\] "%d файлов"\n$/s,
  );
  const [entry] = (await open(FILES, text.replace("%d файлов", ""), "ru")).entries;
  expect(entry.missingForms).toEqual(["msgstr[2]"]);
  expect(entry.pairs).toEqual([
    { source: "%d file", target: "%d файл", count: 1, isSingular: true },
    { source: "%d files", target: "%d файла", count: 2 },
  ]);
});

test("a changed plural is stale until a draft or an approval brings it over", async () => {
  const target = `${HEADER}\n${FILES.replaceAll('""', '"%d x"')}`;
  const changed = await open(FILES.replace("files", "FILES"), target);
  expect(changed.entries[0].isStale).toBe(true);
  expect(write(changed, { "%d file": { kind: "approve" } })).toBe(target.replace("files", "FILES"));
  const single = await open('msgid "%d file"\nmsgstr ""\n', target);
  expect(write(single, { "%d file": draft("%d y") })).toMatch(/msgid "%d file"\nmsgstr "%d y"\n$/);
  expect(() => write(single, { "%d file": { kind: "approve" } })).toThrow(
    /de.po, line 8: .*no longer a plural/,
  );
});

test("an obsolete entry is not lost, and gives way to a live one as its comment", async () => {
  const kept = '\n#~ msgid "Z"\n#~ msgstr "z"\n';
  const target = `${HEADER}\nmsgid "Gone"\nmsgstr "g"\n\n# Mine\n#~ msgid "A"\n#~ msgstr "old"\n${kept}`;
  const localisation = await open('msgid "A"\nmsgstr ""\n', target);
  expect(localisation.lost).toEqual([{ key: "Gone", line: 7 }]);
  expect(write(localisation, { A: draft("new"), Gone: { kind: "remove" } })).toBe(
    `${HEADER}\n# Mine\n# Obsolete: msgstr "old"\n# Phrasemill: 100% match\n#, fuzzy\nmsgid "A"\nmsgstr "new"\n${kept}`,
  );
});

test("keys are unique, an invalid draft is left out, and faults name their line", async () => {
  const alike = await open('msgid "a|b"\nmsgstr ""\n\nmsgctxt "a"\nmsgid "b"\nmsgstr ""\n', HEADER);
  expect(alike.entries.map(({ key }) => key)).toEqual(["a|b#2", "a|b"]);
  const lines = [];
  const output = { leftUntranslated: (line) => lines.push(line) };
  expect(write(await open(FILES, HEADER), { "%d file": draft("%s", "%s") }, output)).toBe(HEADER);
  expect(lines).toEqual([2]);
  await expect(open(FILES, FILES + FILES)).rejects.toThrow("de.po, line 7: repeats the entry of line 2");
  const reading = (text) => new Map([["A", { line: 3, text }]]);
  expect(() => verifyEdits("de.po", reading("x"), new Set(), () => reading("y"))).toThrow(
    /de.po, line 3: .*alter/,
  );
});
