import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import fc from "fast-check";
import { expect, it } from "vitest";
import { branchPairs } from "./branch-pairs.js";
import { selectMessage } from "./select-message.js";
import { loadParsersFor } from "./select-parsers.js";

const copy = ({ text }) => text;
const withCount = ({ text, count }) => (count === undefined ? text : `${text}/${count}`);

async function translated(text, target, translate = withCount, source = "en") {
  await loadParsersFor([text]);
  const { branches, assemble } = selectMessage({ text }, { source, target });
  return assemble(branches.map(translate));
}

it.each([
  [
    "ru",
    "{n, plural, one {# cat} other {# cats}}",
    "{n, plural, one {# cat/1} few {# cats/2} many {# cats/5} other {# cats/2}}",
  ],
  ["ja", "{n,plural,=0{none}one{# cat}other{# cats}}", "{n,plural,=0{none}other{# cats}}"],
  ["xx", "{n, plural, one {a cat} other {# cats}}", "{n, plural, one {a cat} other {# cats}}"],
  [
    "hr",
    "{n, plural, one {a cat} other {# cats}}",
    "{n, plural, =1 {a cat/1} one {# cats/1} few {# cats/2} other {# cats/5}}",
  ],
  [
    "de",
    "{n, plural, zero {none} =1 {a cat} other {cats}}",
    "{n, plural, zero {none} =1 {a cat} one {a cat} other {cats}}",
  ],
  ["de", "{n, selectordinal, one {#st} two {#nd} other {#th}}", "{n, selectordinal, other {#th}}"],
  ["de", "Pet {g, select, f {her} other {it}} now", "{g, select, f {Pet her now} other {Pet it now}}"],
  [
    "ja",
    "{n, plural, other {# for {g, select, other {it}}}}",
    "{n, plural, other {{g, select, other {{n, number} for it}}}}",
  ],
  [
    "ja",
    "{n, plural, offset:1 other {# for {g, select, other {it}}}}",
    "{n, plural, offset:1 other {# for {g, select, other {it}}}}",
  ],
  ["ru", "<x1/> has {n, plural, one {cat} other {cats}}", "<x1/> has {n, plural, one {cat} other {cats}}"],
  [
    "hr",
    "See { $n -> [one] { $n } cat *[other] { $n } cats }!",
    "{ $n -> [one] See { $n } cat!/1 [few] See { $n } cats!/2 *[other] See { $n } cats!/5 }",
  ],
  ["ja", "{ $g ->\n  [male] he\n *[other] it\n} ran", "{ $g ->\n  [male] he ran\n *[other] it ran\n}"],
])("into %s: %s", async (target, text, expected) => {
  expect(await translated(text, target)).toBe(expected);
});

it("takes each form from the source's own category", async () => {
  const text = "{n, plural, one {# kot} few {# koty} many {# kotów} other {# kota}}";
  expect(await translated(text, "de", copy, "pl")).toBe("{n, plural, one {# kot} other {# kotów}}");
});

it("shows the model placeholders that it knows, and quotes what it writes", async () => {
  const text = "{n, plural, other {{who} can't see # '{'cats'}'}}";
  await loadParsersFor([text]);
  const { branches, assemble } = selectMessage({ text, context: "key" }, { target: "ja" });
  expect(branches).toMatchObject([{ text: "%1$s can't see %2$d {cats}", context: "key" }]);
  expect(assemble(["%2$d l'ami d'%1$s # {"])).toBe("{n, plural, other {# l'ami d''{who} '#' '{'}}");
  expect(assemble(["%2$d only"])).toBe(text);
});

it("keeps all the syntax of a message that does not parse", async () => {
  const text = "{n, plural, one {# cat of {{who}}} other {# cats}";
  const upper = ({ text }) => text.toUpperCase();
  expect(await translated(text, "ru", upper)).toBe("{n, plural, one {# CAT OF {{who}}} other {# CATS}");
});

/** What a program would show, worked out from the parser's own tree. */
function format(elements, values, number) {
  const show = (element) => {
    if (element.type === TYPE.literal) return element.value;
    if (element.type === TYPE.pound) return number;
    const value = values[element.value];
    const { options, offset } = element;
    if (options === undefined) return value;
    const key = element.type === TYPE.select ? value : new Intl.PluralRules("en").select(value - offset);
    return format((options[`=${value}`] ?? options[key] ?? options.other).value, values, value - offset);
  };
  return elements.map(show).join("");
}

it("means the same after hoisting, for a translator that copies", async () => {
  const text = fc.constantFrom("cat ", " it's ", "''", "'{' ", "{who}", "# ", "%1$s ", "😀");
  const { message } = fc.letrec((tie) => ({
    message: fc
      .array(fc.oneof({ maxDepth: 2 }, text, text, tie("select")), { maxLength: 3 })
      .map((all) => all.join("")),
    select: fc
      .tuple(
        fc.constantFrom("n, plural, one", "m, plural, offset:1 =0 {no} one", "g, select, f"),
        tie("message"),
        tie("message"),
      )
      .map(([head, first, other]) => `{${head} {${first}} other {${other}}}`),
  }));
  const values = fc.record({
    n: fc.nat(2),
    m: fc.nat(3),
    g: fc.constantFrom("f", "x"),
    who: fc.constant("Kim"),
  });
  const check = async (inner, arguments_) => {
    const source = `A ${inner}{g, select, other {!}}`;
    const result = await translated(source, "de", ({ text }) => text.replaceAll("cat", "kat"));
    expect(format(parse(result), arguments_)).toBe(
      format(parse(source), arguments_).replaceAll("cat", "kat"),
    );
  };
  await fc.assert(fc.asyncProperty(message, values, check), { seed: 6, numRuns: 500 });
});

it("pairs the branches of a translation with their sources", async () => {
  const source = "Saw {n, plural, =0 {no cats} one {a cat} other {# cats}}.";
  const target = "{n, plural, =0 {Нет котов.} one {# кот.} few {# кота.} many {# котов.} other {# кота.}}";
  expect(await branchPairs(source, target, { source: "en", target: "ru" })).toEqual([
    { source: "Saw no cats.", target: "Нет котов.", count: 5, branch: "=0" },
    { source: "Saw %1$d cats.", target: "%1$d кот.", count: 1, branch: "one" },
    { source: "Saw %1$d cats.", target: "%1$d кота.", count: 2, branch: "few" },
    { source: "Saw %1$d cats.", target: "%1$d котов.", count: 5, branch: "many" },
  ]);
});

it("a translation's arguments keep their placeholders when they change places", async () => {
  const [{ source, target }] = await branchPairs(
    "{g, select, other {{a} pays {b}}}",
    "{g, select, other {{b} wird von {a} bezahlt}}",
    {},
  );
  expect([source, target]).toEqual(["%1$s pays %2$s", "%2$s wird von %1$s bezahlt"]);
});

it.each([
  [
    "ru",
    "{VAR_PLURAL, plural, =1 {one cat} other {{PH} cats}}",
    "{VAR_PLURAL, plural, =1 {one cat} one {{PH} cats} few {{PH} cats} many {{PH} cats} other {{PH} cats}}",
  ],
  [
    "ja",
    "{ $kind -> [one] First [two] Second *[other] Any }",
    "{ $kind -> [one] First [two] Second *[other] Any }",
  ],
  ["ja", "{ $kind -> [one] First *[other] Any }", "{ $kind -> [one] First *[other] Any }"],
  ["ja", "{ $tabCount -> [one] Tab *[other] Tabs }", "{ $tabCount -> *[other] Tabs }"],
])(
  "for %s, takes no branch of %s for another, and drops none that may be no plural's",
  async (target, text, expected) => {
    expect(await translated(text, target, copy)).toBe(expected);
  },
);

it("indents the text that it moves into an unindented Fluent select", async () => {
  const text = "Close it\n{ $n ->\n[one] now\n*[other] later\n} please";
  expect(await translated(text, "de", copy)).toBe(
    "{ $n ->\n[one] Close it\n    now please\n*[other] Close it\n    later please\n}",
  );
});
