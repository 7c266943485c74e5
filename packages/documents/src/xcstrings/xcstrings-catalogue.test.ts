import { expect, test } from "vitest";
import { localiseXcstrings, xcstringsDocument } from "./xcstrings-catalogue.js";
import { readXcstrings } from "./xcstrings-file.js";
import { xcstringsTrainingEntries } from "./xcstrings-training.js";

const OPTIONS = { file: "L.xcstrings", targetFile: "L.xcstrings", targetLang: "ru", movesTags: true };
const unit = (value: string, state = "translated"): object => ({ stringUnit: { state, value } });
const varied = (kind: string, cases: Record<string, string>, state?: string): object => ({
  variations: {
    [kind]: Object.fromEntries(Object.entries(cases).map(([name, text]) => [name, unit(text, state)])),
  },
});
const catalog = (strings: object): string =>
  JSON.stringify({ sourceLanguage: "en", strings, version: "1.0" }, null, 2)
    .replaceAll('": ', '" : ')
    .replace(/^( *)(.*)\{\}/gm, "$1$2{\n\n$1}");
const open = (json: string) => localiseXcstrings(json, json, OPTIONS);
const draft = (...translations: string[]) => ({ kind: "draft", translations, assessments: [] }) as const;

test.each(["\n", "\r\n"])("drafts are written as Xcode would, and leave no trace, with %j", async (end) => {
  const json = (ru?: object): string =>
    catalog({
      Open: ru ? { localizations: { ru } } : {},
      Save: { comment: "A verb", localizations: { de: unit("Sichern"), ru, uk: unit("Зберегти") } },
      Brand: { shouldTranslate: false },
    }).replaceAll("\n", end);
  const { entries, write } = await open(json());
  expect(entries.map(({ messages }) => messages[0].text)).toEqual(["Open", "Save"]);
  const written = write(new Map(entries.map(({ key }) => [key, draft("Да")])));
  expect(written).toBe(json(unit("Да", "needs_review")));
  const flagged = await open(written);
  expect(flagged.write(new Map(entries.map(({ key }) => [key, { kind: "approve" }])))).toBe(json(unit("Да")));
  expect(flagged.write(new Map(entries.map(({ key }) => [key, { kind: "remove" }])))).toBe(json());
});

test("a substitution gets the language's forms, which training reads as they were drafted", async () => {
  const wording = (text: string, forms: Record<string, string>, state?: string): object => ({
    ...unit(text, state),
    substitutions: { n: { argNum: 1, formatSpecifier: "lld", ...varied("plural", forms, state) } },
  });
  const en = wording("Found %#@n@", { one: "one file", other: "%arg files" }, "new");
  const forms = { few: "%arg b", many: "%arg c", one: "%arg a", other: "%arg d" };
  const json = (state?: string): string =>
    catalog({ k: { localizations: { en, ru: state && wording("Есть %#@n@", forms, state) } } });
  const { entries, write } = await open(json());
  const texts = ["Есть %#@n@", "%lld a", "%lld b", "%lld c", "%lld d"];
  expect(write(new Map([["k", draft(...texts)]]))).toBe(json("needs_review"));
  const learnt = (state: string) => xcstringsTrainingEntries(readXcstrings(json(state), "a"), "en", "ru")[0];
  expect(learnt("needs_review").skipped).toBe("fuzzy");
  const { pairs } = learnt("translated");
  expect(pairs).toEqual((await open(json("needs_review"))).entries[0].pairs);
  expect(entries[0].messages.map(({ count }) => count)).toEqual([undefined, 1, 2, 5, 1.5]);
  for (const [index, { text, count }] of entries[0].messages.entries())
    expect(pairs.find(({ target }) => target === texts[index])).toEqual(
      expect.objectContaining({ source: text, ...(count && { count }) }),
    );
});

test("a translation may vary where its source does not, and a stale key is lost in each language apart", async () => {
  const kept = {
    "%lld items": { localizations: { ru: varied("plural", { one: "%lld a", other: "%lld d" }) } },
  };
  const json = (ru?: object): string =>
    catalog({ ...kept, old: { extractionState: "stale", localizations: { de: unit("Alt"), ru } } });
  const { entries, lost, write } = await open(json(unit("Старый")));
  expect(entries).toMatchObject([{ missingForms: ["few", "many"], isDraft: false }]);
  expect(entries[0].pairs[0]).toMatchObject({ source: "%lld items", count: 1, isSingular: true });
  expect(write(new Map([[lost[0].key, { kind: "remove" }]]))).toBe(json());
});

test("decoding fills each device, and approves only exact matches", () => {
  const en = varied("device", { mac: "Click", other: "Tap" });
  const json = (state?: string): string =>
    catalog({ k: { localizations: { en, ru: state && varied("device", { mac: "A", other: "B" }, state) } } });
  const match = { kind: "exact", percent: 100, source: "", target: "" } as const;
  const exact = { confidence: 99, omittedWords: [], match };
  const { assemble } = xcstringsDocument(json(), OPTIONS);
  expect(assemble(["A", "B"], undefined, [exact, exact])).toBe(json("translated"));
  expect(assemble(["A", "B"], undefined, [exact])).toBe(json("needs_review"));
});

test.each([
  ['{"strings": {}}', 'L.xcstrings, line 1: needs "sourceLanguage"'],
  ['{"sourceLanguage": "en", "strings": {"a": {},\n"a": {}}}', 'line 2: has "a" twice'],
  [catalog({ a: { localizations: { de: { stringUnit: { value: 1 } } } } }), 'line 8: needs "value"'],
])("bad input is refused", async (json, error) => {
  await expect(open(json)).rejects.toThrow(error);
});
