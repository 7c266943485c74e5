import { expect, test } from "vitest";
import { localiseXliff } from "./xliff-localise.js";

const EXACT = {
  confidence: 99,
  omittedWords: [],
  match: { kind: "exact", percent: 100, source: "a", target: "b" },
};
const WEAK = { confidence: 40, omittedWords: [] };
const APPROVE = { kind: "approve" };
const open = (source, target?) =>
  localiseXliff(source, target, { file: "en.xlf", targetFile: "de.xlf", targetLang: "de", movesTags: true });
const draft = (assessment, ...translations) => ({
  kind: "draft",
  translations,
  assessments: translations.map(() => assessment),
});
const write = async (source, target, changes) =>
  (await open(source, target)).write(new Map(Object.entries(changes)));
const file = (name, body) => `<file original="${name}"><body>${body}\n</body></file>`;
const one = (...files) => `<xliff version="1.2">${files.join("")}</xliff>`;
const unit = (id, source, rest = "") =>
  `\n  <trans-unit id='${id}'><source>${source}</source>${rest}</trans-unit>`;
const two = (body, root = "") =>
  `<xliff version="2.0" srcLang="en"${root}><file id="f">${body}</file></xliff>`;

test("a unit is added in the source's order, is unreviewed though exact, and leaves other bytes alone", async () => {
  const source = one(
    file("x", unit("a", "A") + unit("b", 'B <x id="1"/>', "<note>Verb</note>") + unit("c", "C")),
  );
  const target = (b) => one(file("y", unit("a", "A", "<target >&#120;</target>") + b + unit("c", "C")));
  const withB = (rest) => target(unit("b", 'B <x id="1"/>', `${rest}<note>Verb</note>`));
  const drafted = await write(source, target(""), { b: draft(EXACT, "y <tag0/>") });
  expect((await open(source, drafted)).entries[1]).toMatchObject({ isDraft: true, isStale: false });
  expect(await write(source, drafted, { b: draft(EXACT, "y <tag0/>") })).toBe(drafted);
  expect(await write(source, drafted, { b: APPROVE })).toBe(
    withB('<target state="translated">y <x id="1"/></target>'),
  );
  expect(await write(source, drafted, { b: { kind: "remove" } })).toBe(withB(""));
});

test("another source is stale until it is approved, and wrapping is no change", async () => {
  const source = one(file("x", unit("a", "New text")));
  const target = (text) => one(file("x", unit("a", text, "<target>Ein\n   Text</target>")));
  expect((await open(source, target("New\n text"))).entries).toMatchObject([
    { isStale: false, translation: "Ein Text" },
  ]);
  const [stale] = (await open(source, target("Old"))).entries;
  expect([stale.isStale, stale.pairs]).toEqual([
    true,
    [{ source: "New text", target: "Ein\n   Text", context: "a" }],
  ]);
  expect(await write(source, target("Old"), { a: APPROVE })).toBe(target("New text"));
});

test("a key names its file where the id does not suffice, and a missing file or group is copied", async () => {
  const source = one(
    file("x", unit("a", "A")),
    file("y", `<group id="g">${unit("a", "B")}${unit("b", "C")}</group>`),
  );
  const target = (lost) => one(file("x", unit("a", "A") + lost));
  const { entries, lost } = await open(source, target(unit("z", "Z")));
  expect([...entries, ...lost].map(({ key }) => key)).toEqual(["x|a", "y|a", "b", "x|z"]);
  const copy = file(
    "y",
    `<group id="g">${unit("b", "C", '<target state="needs-review-translation" state-qualifier="mt-suggestion">c</target>')}</group>`,
  );
  expect(
    await write(source, target(unit("z", "Z")), { b: draft(undefined, "c"), "x|z": { kind: "remove" } }),
  ).toBe(one(file("x", unit("a", "A")), copy.replace('"y"', '"y" target-language="de"')));
});

test("a new file of XLIFF 2 names its language, and a draft follows the source's segments", async () => {
  const segments = (...texts) =>
    two(
      `<unit id="a"><notes><note>Mine</note></notes>${texts.map((text) => `<segment><source>${text}</source></segment>`).join("")}</unit>`,
    );
  const first = await write(segments("A"), undefined, { a: draft(EXACT, "x") });
  expect(first).toMatch(/trgLang="de".*<mtc:match .*subState="phrasemill:needs-review"/);
  expect(await write(segments("A"), first, { a: APPROVE })).toMatch(
    '<unit id="a"><notes><note>Mine</note></notes><segment id="s1" state="translated"><source>A</source><target>x</target>',
  );
  await expect(write(segments("A.", "B."), first, { a: APPROVE })).rejects.toThrow(
    /de.xlf, line 1: .*other segments/,
  );
  const second = await write(segments("A.", "B."), first, { a: draft(WEAK, "x.", "y.") });
  expect(second).toMatch(/"a"><notes><note>Mine.*confidence 40/);
  expect((await open(segments("A.", "B."), second)).entries).toMatchObject([
    { isDraft: true, isStale: false, pairs: [{ target: "x." }, { target: "y." }] },
  ]);
});

test("a repeated id and another version are refused", async () => {
  const source = one(file("x", unit("a", "A")));
  await expect(open(source, one(file("x", unit("a", "A").repeat(2))))).rejects.toThrow(
    "de.xlf, line 3: repeats the entry of line 2",
  );
  await expect(open(source, two(""))).rejects.toThrow("another version of XLIFF");
});
