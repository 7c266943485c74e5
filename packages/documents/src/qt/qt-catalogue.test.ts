import { expect, test } from "vitest";
import { detectTextFormat } from "../detect-format.js";
import { localiseQt, qtDocument } from "./qt-catalogue.js";
import { qtTrainingEntries, readQt } from "./qt-file.js";

const OPTIONS = { file: "en.ts", targetFile: "ru.ts", targetLang: "ru", movesTags: true };
const UNFINISHED = '<translation type="unfinished"></translation>';
const message = (source: string, translation = UNFINISHED, attributes = ""): string =>
  `    <message${attributes}>\n        <source>${source}</source>\n        ${translation}\n    </message>\n`;
const context = (name: string, ...messages: string[]): string =>
  `<context>\n    <name>${name}</name>\n${messages.join("")}</context>\n`;
const file = (language: string, ...contexts: string[]): string =>
  `<!DOCTYPE TS>\n<TS version="2.1" language="${language}">\n${contexts.join("")}</TS>\n`;
const drafted = (text: string): string => `<translation type="unfinished">${text}</translation>`;
const draft = (...translations: string[]) => ({ kind: "draft", translations, assessments: [] }) as const;
const PLURAL = message("%n file(s)", UNFINISHED, ' numerus="yes"');

test("a Linguist file is told from TypeScript by its content", () => {
  expect(detectTextFormat("a.ts", file("de"))).toBe("qt");
  expect(() => detectTextFormat("a.ts", "const a = 1;\n")).toThrow("source code");
});

test.each(["\n", "\r\n"])("new messages and contexts take the source's order, with %j", async (end) => {
  const source = file(
    "en",
    context("A", message("a")),
    context("B", ...["b", "c", "d"].map((s) => message(s))),
  );
  const kept = message("c", "<translation>в</translation>");
  const gone = message("x", '<translation type="vanished">х</translation>');
  const target = file("ru", context("B", kept, message("y"), gone)).replaceAll("\n", end);
  const { lost, write } = await localiseQt(source, target, OPTIONS);
  expect(lost).toEqual([{ key: "B|y", line: 9 }]);
  const drafts = ["B|d", "A|a", "B|b"].map((key) => [key, draft("&я\x1b")] as const);
  const added = (text: string): string => message(text, drafted('&amp;я<byte value="x1b"/>'));
  expect(write(new Map([...drafts, ["B|y", { kind: "remove" }]]))).toBe(
    file("ru", context("A", added("a")), context("B", added("b"), kept, added("d"), gone)).replaceAll(
      "\n",
      end,
    ),
  );
});

test.each([
  ["ru", [1, 2, 5]],
  ["lv", [1, 2, 0]],
  ["ja", [undefined]],
  ["tr", [undefined]],
  ["pt-BR", [1, 2]],
])("a new file for %s has Qt's plural forms, and is learnt once approved", async (targetLang, counts) => {
  const open = (target?: string) =>
    localiseQt(file("en", context("A", PLURAL)), target, { ...OPTIONS, targetLang });
  const { entries, write } = await open();
  expect(entries[0].messages.map(({ count }) => count)).toEqual(counts);
  const written = write(new Map([["A|%n file(s)", draft(...counts.map((count) => `%n f${count}`))]]));
  expect(written).toContain(`language="${targetLang.replace("-", "_")}"`);
  expect(qtTrainingEntries(readQt(written, "a"), undefined)[0].skipped).toBe("fuzzy");
  const flagged = await open(written);
  const approved = flagged.write(new Map([["A|%n file(s)", { kind: "approve" }]]));
  expect((await open(approved)).entries[0].translation).toBe(flagged.entries[0].translation);
  expect(qtTrainingEntries(readQt(approved, "a"), undefined)[0].pairs).toEqual(flagged.entries[0].pairs);
  const removed = flagged.write(new Map([["A|%n file(s)", { kind: "remove" }]]));
  expect((await open(removed)).entries[0]).toMatchObject({ translation: undefined, line: 5 });
});

test("a message with an id goes stale, and keeps its length variants when it is approved", async () => {
  const variants = "<lengthvariant>Открыть</lengthvariant><lengthvariant>Откр.</lengthvariant>";
  const target = (source: string): string =>
    file(
      "ru",
      context("", message(source, `<translation variants="yes">${variants}</translation>`, ' id="o"')),
    );
  const source = file("en", context("", message("Open it", UNFINISHED, ' id="o"')));
  const { entries, write } = await localiseQt(source, target("Open"), OPTIONS);
  expect(entries).toMatchObject([
    { key: "o", isStale: true, isDraft: false, pairs: [{ target: "Открыть" }] },
  ]);
  expect(write(new Map([["o", { kind: "approve" }]]))).toBe(target("Open it"));
});

test("decoding finishes only exact matches, and leaves out a draft that loses an argument", () => {
  const xml = (a: string, b: string): string =>
    file("de", context("A", message("a", a), message("b", b), message("%1 of %2")));
  const match = { kind: "exact", percent: 100, source: "a", target: "A" } as const;
  const lines: number[] = [];
  const output = { canEncode: () => true, switchToUtf8() {}, leftUntranslated: (line) => lines.push(line) };
  const { assemble } = qtDocument(xml(UNFINISHED, UNFINISHED), OPTIONS);
  expect(assemble(["A", "B", "%1"], output, [{ confidence: 99, omittedWords: [], match }])).toBe(
    xml("<translation>A</translation>", drafted("B")),
  );
  expect(lines).toEqual([13]);
});

test.each([
  [file("en"), 'ru.ts, line 2: has language="en"'],
  [file("ru", context("A", message("a <b>b</b>"))), "line 6: has an unexpected <b>"],
  [file("ru", context("A", message("a", drafted("b"), ' numerus="yes"'))), "only <numerusform>"],
])("bad input is refused", async (target, error) => {
  await expect(localiseQt(file("en"), target, OPTIONS)).rejects.toThrow(error);
});
