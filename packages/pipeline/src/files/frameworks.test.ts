import { HtmlParser, I18NHtmlParser, MessageBundle, Xliff } from "@angular/compiler";
import fc from "fast-check";
import { sampleModels } from "test-product";
import { expect, it } from "vitest";
import { ARGUMENTS_BY } from "./frameworks.fixture.js";

const { copy, open } = sampleModels();

/** These terms bring every character that some dialect takes for syntax. */
const glossary = Object.entries({
  Hund: "10%-dog",
  Katze: "cat's",
  Garten: "a@b garden",
  Stuhl: "chair | seat",
  Tisch: "l'",
  Büro: "{office",
}).map(([source, target]) => ({ source, target }));

const word = fc.constantFrom(
  ..."der Hund die Katze hat im Garten gespielt Stuhl Tisch Büro ist nicht kaputt gestern".split(" "),
);
const words = fc.array(word, { minLength: 1, maxLength: 4 }).map((all) => all.join(" "));
/** `syntax` has X where words go. Each piece is used at most once. */
const messages = (syntax: string[]) =>
  fc
    .tuple(
      fc.shuffledSubarray(syntax, { minLength: 1, maxLength: 3 }),
      fc.infiniteStream(words),
      fc.constantFrom("", ".", "?"),
    )
    .map(([pieces, stream, end]) =>
      `X ${pieces.join(" X ")}${end}`.replace(/\bX\b/g, () => stream.next().value),
    );

it.each([
  [
    "icu",
    [
      "{name}",
      "{n, number, ::percent scale/100}",
      "<b>X</b>",
      "{k, plural, one {# X} other {# X {who}}}",
      "'{'",
    ],
  ],
  ["i18next", ["{{name}}", "{{- raw}}", "{{n, number}}", "$t(other)", "<1>X</1>"]],
  ["vue-i18n", ["{name}", "{0}", "@:other ", "@.lower:{'a b'}", "{'@'}", "| {n}"]],
  ["printf", ["%s", "%d", "100%%", "(%s)"]],
  ["bbcode", ["[b]X[/b]", "[color=red]X [i]X[/i][/color]", "[url=https://a.org/b]X[/url]"]],
])("the library of %s accepts every translation, with the same arguments", async (name, syntax) => {
  const sources = fc.sample(messages(syntax), { seed: 1, numRuns: 60 }).map((text) => text.trim());
  const translator = await open(copy(), { glossary });
  const warnings = [];
  // Only for printf do the texts alone not vouch for the dialect's whole syntax.
  const options = {
    format: "json",
    dialect: name === "printf" ? name : undefined,
    onWarning: (warning) => warnings.push(warning),
  };
  const translations = JSON.parse(
    (await translator.translateDocument(JSON.stringify(sources), options)).content,
  );
  expect(warnings).toEqual([]);
  for (const [index, source] of sources.entries()) {
    expect(translations[index]).not.toBe(source);
    expect(ARGUMENTS_BY[name](translations[index]), translations[index]).toEqual(ARGUMENTS_BY[name](source));
  }
  expect(new Set(sources.flatMap(ARGUMENTS_BY[name])).size).toBeGreaterThan(2);
});

it("Angular's compiler accepts every translation, with the same elements and values", async () => {
  const syntax = [
    "<b>X</b>",
    '<a href="/">X <i>X</i></a>',
    "{{ name }}",
    "<br>",
    "{n, plural, =1 {X <b>X</b>} other {'{{ n }}' X}}",
  ];
  const templates = fc
    .sample(messages(syntax), { seed: 1, numRuns: 40 })
    .map((text) => `<p i18n>${text}</p>`);
  const bundle = new MessageBundle(new HtmlParser(), [], {}, "de");
  expect(bundle.updateFromTemplate(templates.join("\n"), "a.html", { start: "{{", end: "}}" })).toEqual([]);
  const translator = await open(copy(), { glossary: glossary.slice(0, -1) });
  const { content } = await translator.translateDocument(bundle.write(new Xliff()), { format: "xliff" });
  const shapeOf = (nodes): string[] =>
    nodes
      .flatMap(({ name, children, cases, value }) => {
        if (cases) return [...new Set(cases.flatMap(({ expression }) => shapeOf(expression)))];
        return name ? `${name}(${shapeOf(children)})` : (value.match(/\{\{.*?\}\}/g) ?? []);
      })
      .sort();
  const parser = new I18NHtmlParser(new HtmlParser(), content, "xlf", 0);
  for (const template of templates) {
    const [before, after] = [new HtmlParser(), parser].map((own) =>
      own.parse(template, "a.html", { tokenizeExpansionForms: true }),
    );
    expect(after.errors.map(String)).toEqual([]);
    expect(shapeOf(after.rootNodes), template).toEqual(shapeOf(before.rootNodes));
  }
  expect(content).toContain("10%-dog");
});

it("leaves the texts under kept keys, and warns of a pattern that fits none", async () => {
  const translator = await open(copy());
  const warnings = [];
  const file = {
    brand: { name: "Hund" },
    menu: { icon: "Hund", label: "Hund", homeUrl: "Hund" },
    subicon: "Hund",
  };
  const options = {
    format: "json",
    keep: ["brand.*", "icon", "Url$", "nothing"],
    onWarning: (warning) => warnings.push(warning),
  };
  const { content, report } = await translator.translateDocument(JSON.stringify(file), options);
  const dog = await translator.translate("Hund");
  expect(dog).not.toBe("Hund");
  expect(JSON.parse(content)).toEqual({ ...file, menu: { ...file.menu, label: dog }, subicon: dog });
  expect(report.bands.reduce((sum, { entries }) => sum + entries, 0)).toBe(2);
  expect(warnings).toEqual(['the document: has no text to translate under a key like "nothing"']);
});
