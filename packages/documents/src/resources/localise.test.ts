import { parse as parseFluent } from "@fluent/syntax";
import fc from "fast-check";
import { parseDocument } from "htmlparser2";
import { getProperties } from "properties-file";
import { describe, expect, it } from "vitest";
import { parse as parseYaml, stringify } from "yaml";
import { FORMATS } from "../formats.js";

const open = async (format, source, target, targetLang = "de") =>
  (await FORMATS[format].loadLocaliser())(source, target, {
    file: "en",
    targetFile: targetLang,
    sourceLang: "en",
    targetLang,
    movesTags: true,
  });
const draft = (translations) => ({ kind: "draft", translations, assessments: [] });
const REMOVE = { kind: "remove" };

/** Drafts what is missing in capitals, and removes what is lost. */
async function synced(...files) {
  const { entries, lost, write } = await open(...files);
  const drafts = entries
    .filter(({ translation }) => translation === undefined)
    .map(({ key, messages }) => [
      key,
      draft(
        messages.map(({ text }) =>
          text.replace(/(?<![%{/<:\w"])[a-z]+(?![\w:=])/g, (word) => word.toUpperCase()),
        ),
      ),
    ]);
  return write(new Map([...drafts, ...lost.map(({ key }) => [key, REMOVE])]));
}

const KEYS = ["a", "b.x", "b.y", "c", "d.e", "f"];
const flat = (tree, prefix = "") =>
  Object.entries(tree ?? {}).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
  );
function nested(pairs) {
  const tree = {};
  for (const [key, text] of pairs) {
    const [outer, inner] = key.split(".");
    tree[outer] = inner ? { ...tree[outer], [inner]: text } : text;
  }
  return tree;
}
const lines = (line) => (pairs) => pairs.map(([key, text]) => `${line(key, text)}\n`).join("");
const contentOf = (node) => node.data ?? node.children.map(contentOf).join("");
const elements = (xml) =>
  parseDocument(xml, { xmlMode: true }).children[0].children.filter(({ attribs }) => attribs);
const fluentText = ({ elements }) =>
  elements.map(({ value, expression }) => value ?? expression.value).join("");
const CASES = [
  ["json", (pairs) => JSON.stringify(nested(pairs), null, "\t"), (text) => flat(JSON.parse(text))],
  ["json", (pairs) => JSON.stringify(nested(pairs)), (text) => flat(JSON.parse(text))],
  ["yaml", (pairs, language) => stringify({ [language]: nested(pairs) }), (text) => flat(parseYaml(text).de)],
  ["yaml", (pairs) => stringify(nested(pairs), { collectionStyle: "flow" }), (text) => flat(parseYaml(text))],
  [
    "properties",
    lines((key, text) => `# note\n${key} = ${text}`),
    (text) => Object.entries(getProperties(text)),
  ],
  [
    "strings",
    lines((key, text) => `/* note */\n"${key}" = "${text}";`),
    (text) =>
      Array.from(text.matchAll(/^(".*?") = (".*");/gm), ([, ...pair]) =>
        pair.map((side) => JSON.parse(side)),
      ),
  ],
  [
    "android",
    (pairs) =>
      `<resources>\n${lines((key, text) => `  <string name="${key}">${text}</string>`)(pairs)}</resources>`,
    (text) =>
      elements(text).map((node) => [
        node.attribs.name,
        contentOf(node).replaceAll("\\n", "\n").replace(/\\(.)/g, "$1"),
      ]),
  ],
  [
    "resx",
    (pairs) =>
      `<root>\n${lines((key, text) => `  <data name="${key}">\n    <value>${text}</value>\n  </data>`)(pairs)}</root>`,
    (text) => elements(text.replaceAll("\r", "")).map((node) => [node.attribs.name, contentOf(node).trim()]),
  ],
  [
    "fluent",
    (pairs) =>
      lines((key, value) =>
        typeof value === "string"
          ? `${key} = ${value}`
          : `${key} =${Object.entries(value)
              .map(([name, text]) => `\n    .${name} = ${text}`)
              .join("")}`,
      )(Object.entries(nested(pairs))),
    (text) =>
      parseFluent(text, {}).body.flatMap(({ id, value, attributes }) => [
        ...(value ? [[id.name, fluentText(value)]] : []),
        ...attributes.map((attribute) => [`${id.name}.${attribute.id.name}`, fluentText(attribute.value)]),
      ]),
  ],
];

describe.each(CASES)("any changes to %s", (format, build, read) => {
  const text = fc
    .array(fc.constantFrom(..."\"'\\#:=&<,{ß😀", " y", "\nz"), { maxLength: 4 })
    .map((some) => `New${some.join("")}!`);
  const round = fc.array(fc.tuple(fc.constantFrom(...KEYS), fc.option(text, { freq: 2 })), { maxLength: 5 });
  const start = fc.option(fc.subarray(KEYS));

  it("read back as written, in the source's order, and leave the rest", () =>
    fc.assert(
      fc.asyncProperty(
        start,
        fc.constantFrom("\n", "\r\n"),
        fc.array(round, { maxLength: 4 }),
        async (keys, lineEnd, rounds) => {
          const source = build(
            KEYS.map((key) => [key, `Text of ${key}`]),
            "en",
          );
          const expected = new Map((keys ?? []).map((key) => [key, `Old ${key} text`]));
          let target = keys ? build([...expected], "de").replaceAll("\n", lineEnd) : undefined;
          for (const changes of rounds.map((list) => new Map(list))) {
            const { write } = await open(format, source, target);
            if (target !== undefined) expect(write(new Map())).toBe(target);
            const before = target ?? "";
            target = write(
              new Map([...changes].map(([key, text]) => [key, text === null ? REMOVE : draft([text])])),
            );
            for (const [key, text] of changes) text === null ? expected.delete(key) : expected.set(key, text);
            expect(read(target)).toEqual(
              KEYS.filter((key) => expected.has(key)).map((key) => [key, expected.get(key)]),
            );
            const isKept = (line) =>
              /note/.test(line) ||
              (line.match(/Old/g)?.length === 1 &&
                !/[{}]/.test(line) &&
                !changes.has(/Old (\S+)/.exec(line)[1]));
            for (const line of before.split(/,?\r?\n/).filter(isKept)) expect(target).toContain(line);
            if (before.includes("\r\n")) expect(target).not.toMatch(/(?<!\r)\n/);
          }
        },
      ),
      { seed: 1, numRuns: 80 },
    ));
});

it.each([
  [
    "json",
    '{"a": "a a", "b": {"c": "c c"}}',
    '{\r\n\t"a": null, // note\r\n\t"old": "x"\r\n}',
    '{\r\n\t"a": "A A", // note\r\n\t"b": {\r\n\t\t"c": "C C"\r\n\t}\r\n}',
  ],
  [
    "json",
    '{"__proto__": "p p", "a.b": "x x", "a": {"b": "y y"}}',
    '{"a":{"b":"da"}}',
    '{"__proto__":"P P","a.b":"X X","a":{"b":"da"}}',
  ],
  [
    "json",
    '{\n  "@@locale": "en",\n  "a": "a a",\n  "@a": {"description": "d"}\n}\n',
    undefined,
    '{\n  "@@locale": "de",\n  "a": "A A"\n}\n',
  ],
  [
    "json",
    '{"a": "a a", "b": "b b"}',
    '{"a": "x", "@a": {}, "z": "y", "@z": {}, "z": "w"}',
    '{"a": "x", "@a": {}, "b": "B B"}',
  ],
  [
    "json",
    '{"a":{"message":"a a","description":"d d","placeholders":{"p":{"content":"$1"}}}}',
    "",
    '{"a":{"message":"A A","placeholders":{"p":{"content":"$1"}}}}',
  ],
  [
    "yaml",
    "en:\n  # note\n  a: |\n    a a\n    b b\n  l:\n    - c c\n    - 3\n",
    "de:\n    z: 1\n",
    "de:\n    a: |\n      A A\n      B B\n    l:\n      - C C\n      - 3\n",
  ],
  ["yaml", "en:\n  a: |\n    a a\n", "de:\n  a: # note\n", 'de:\n  a: "A A\\n" # note\n'],
  ["yaml", "en:\n  a: a a\n", "# note", "# note\nde:\n  a: A A\n"],
  [
    "yaml",
    "a:\n  x: x x\nb:\n  x: x x\n  y: y y\n",
    "a: &a\n  x: da\nb:\n  <<: *a\n",
    "a: &a\n  x: da\nb:\n  <<: *a\n  y: Y Y\n",
  ],
  ["yaml", "a: a a\nl: [b b, c c]\n", "a: |\n", 'a: A A\nl: ["B B", "C C"]\n'],
  ["properties", "a=ä a\nb=b b\nc=c c", "b : ß\nc", "a : ä A\nb : ß\nc=C C"],
  ["strings", '"a" = "a a";\n"b" = "b b";', '/* b */\n"b"="x";', '"a"="A A";\n/* b */\n"b"="x";'],
  [
    "android",
    '<resources xmlns:xliff="x">\n <string name="a">a <xliff:g>%s</xliff:g></string>\n</resources>',
    "<resources/>",
    '<resources xmlns:xliff="x">\n <string name="a">A <xliff:g>%s</xliff:g></string>\n</resources>',
  ],
  [
    "resx",
    '<root>\n <resheader name="r"><value>v v</value></resheader>\n <data name="&gt;&gt;a"><value>n n</value></data>\n <data name="t" type="T"><value>t t</value></data>\n <data name="a"><value>a {0:N2}</value><comment>c c</comment></data>\n</root>',
    undefined,
    '<root>\n <resheader name="r"><value>v v</value></resheader>\n <data name="a"><value>A {0:N2}</value></data>\n</root>',
  ],
  [
    "fluent",
    "-t = t t\na = a a\n  .b = b b\nc =\n  .d = d d\n  .accesskey = d\n",
    "# note\na =\n  .b = da\n",
    "-t = T T\n# note\na = A A\n  .b = da\nc =\n  .d = D D\n  .accesskey = d\n",
  ],
])("syncs %s %j into %j", async (format, source, target, expected) => {
  expect(await synced(format, source, target)).toBe(expected);
});

it.each([
  ["ru", ["few", "many"]],
  ["fr", []],
  ["ja", []],
])("names the forms that %s lacks, and loses no extra one", async (language, missingForms) => {
  const plural = (forms) =>
    JSON.stringify(Object.fromEntries(forms.map((form) => [`n_${form}`, "{{count}} maps"])));
  const keyed = await open("json", plural(["one", "other"]), plural(["zero", "one", "other"]), language);
  expect(keyed).toMatchObject({ entries: [{ key: "n_*", missingForms }], lost: [] });
  const select = '{"n": "{n, plural, one {# map} other {# maps}}"}';
  expect((await open("json", select, select, language)).entries).toMatchObject([{ missingForms }]);
});

it("gives a Rails plural the target's forms", async () => {
  const source = "en:\n  n:\n    one: a %{count}\n    other: b %{count}\n";
  expect(await synced("yaml", source, undefined, "ja")).toBe("ja:\n  n:\n    other: B %{count}\n");
  expect(Object.keys(parseYaml(await synced("yaml", source, "ru: {}", "ru")).ru.n)).toEqual([
    "one",
    "few",
    "many",
    "other",
  ]);
});

it("lets the source decide what is text", async () => {
  const { entries, lost } = await open(
    "json",
    '{"a": "Node.js build error", "u": "https://a.org", "k": "OK"}',
    '{"a": "Node.js-Baufehler", "u": "https://a.de", "k": "OK"}',
  );
  expect(entries.map(({ pairs }) => pairs[0].target)).toEqual(["Node.js-Baufehler", "OK"]);
  expect(lost).toEqual([]);
});

it("pairs Fluent's placeables by name", async () => {
  const { entries } = await open("fluent", "a = { $x } of { $y }", "a = Von {$y} { $x }");
  expect(entries[0].pairs).toMatchObject([{ source: "<x1/> of <x2/>", target: "Von <x2/> <x1/>" }]);
});

it("leaves out a draft that would make String.Format throw", async () => {
  const { write } = await open(
    "resx",
    '<root>\n<data name="a"><value>Add {0}</value></data></root>',
    "<root/>",
  );
  const told = [];
  expect(write(new Map([["a", draft(["Neu {1}"])]]), { leftUntranslated: (line) => told.push(line) })).toBe(
    "<root/>",
  );
  expect(told).toEqual([2]);
});

it.each([
  ["json", '{"a": {"b": "b b"}}', '{\n"a": "x"}', "a.b", /de, line 2: has a single value for "a"/],
  ["yaml", "a: a a\nb: b b", "a: &x da\nb: *x", "a", /de, line 2: cannot be changed safely/],
  ["yaml", "en:\n  a: a a", "fr:\n  a: x", "a", /de, line 1: must have its language/],
  ["yaml", "a: a a\nb:\n  c: c c", "{a: x}", "b.c", /de, line 1: cannot take the block "b"/],
])("refuses %s %j into %j", async (format, source, target, key, error) => {
  const written = open(format, source, target).then(({ write }) =>
    write(new Map([[key, draft(["Neu hier"])]])),
  );
  await expect(written).rejects.toThrow(error);
});
