import { expect, test } from "vitest";
import { copy, OPTIONS, shout, textsOf, translated } from "../markup/translators.fixture.js";
import { markdownDocument } from "./markdown.js";
import { mdxDocument } from "./mdx.js";

const read = (source) => markdownDocument(source, OPTIONS);
const readMdx = (source) => mdxDocument(source, OPTIONS);

/** In a sample, the words between ‹ and › are all that must be translated. */
function check(reader, sample) {
  for (const lineEnd of ["\n", "\r\n"]) {
    const marked = sample.replaceAll("\n", lineEnd);
    const source = marked.replace(/[‹›]/g, "");
    expect(translated(reader(source), shout)).toBe(marked.replace(/‹(.*?)›/gs, (_, text) => shout(text)));
    expect(translated(reader(source), copy)).toBe(source);
  }
}

test.each([
  [
    "admonitions",
    '!!! tip inline end "‹a *b*›"\n    ‹c›\n\n    - ‹d›\n\n    ```\n    e\n    ```\n\n‹f›\n\n    g',
  ],
  ["Markdown in HTML", '<div class="grid" markdown>\n‹a› `b` [‹c›](d)\n</div>'],
  ["admonitions with tabs", "???+ note\n\n\t‹a›\n\n\t\tb\n"],
  [
    "nested tabs",
    '1. ‹a›\n\n    === "‹b›"\n\n        !!! note ""\n            ‹c›\n\n    ===+ "‹d›"\n        ‹e›',
  ],
  ["markers in code", '```\n!!! note "a"\n::: tip b\n```\n\n    ::: tip c'],
  ["definitions", "‹a›\n:   ‹b›\n\n    ‹c›"],
  ["fences", "‹a›\n::::tip[‹b› `c`]{.d}\n‹e›\n::: details ‹f g› {open}\n‹h›\n:::\n::::\n‹i›"],
  ["fenced divs", '::: {#a .b title="‹c›"}\n‹d›\n:::\n\n::: Warning ::::::\n‹e›\n::::::'],
  ["blocks between slashes", "/// note | ‹a›\n    type: b\n\n‹c›\n///"],
  ["inclusions", '--8<-- "a b.md"\n\n<<< @/a.js\n\n::: a.b\n    c: d\n\n*[css]: ‹a b›'],
  ["shortcodes", '{{% note kind="a" title="‹b›" %}}\n‹c› {{< param d >}} ‹e›\n{{% /note %}}'],
  ["shortcodes on several lines", '{{< figure\n  src="a_b_.png"\n  caption="‹c›"\n>}}\n‹d›'],
  ["tags as addresses", '‹a› [‹b›]({{< ref "c d" >}}) [‹e›]({{ site.url }}/f) [‹g›]({% link h.md %})'],
  ["code in shortcodes", "- ‹a›\n  {{< highlight go >}}\nb\n\n- c\n  {{< / highlight >}}\n\n‹d›"],
  ["code in a sentence", "‹a› {{< highlight go >}}b *c*{{< /highlight >}} ‹d›"],
  ["diagrams", '{{<mermaid>}}\na\n{{</mermaid>}}\n{{< tab lang="sh" >}}\nb\n{{< /tab >}}\n‹c›'],
  ["mentions of shortcodes", "‹a› `{{< highlight >}}` ‹b›\n\n‹c› `{{< /highlight >}}`"],
  ["attribute lists", '# ‹a› { #b .c }\n\n![‹d›](e){ f="g_ *h*" i=j } [‹k *l*›]{.m} `n`{.o}\n{: .p }'],
  ["attributes without values", "‹a› [‹b›](c){ download }\n\n## ‹d› { data-e }"],
  ["components", '<A b={[{ c: "d e" }]}>\n‹f› {g.h}\n\n<A\n  b={{\n\n  c: 1 }}\n/>\n\n{/* i */}'],
  ["tabs", '{{% tab "‹a›" %}}\n‹b› :c[‹d›]{e=f}\n{{% /tab %}}'],
  ["title blocks", "% ‹a›\n% ‹b›"],
  ["citations", "‹a› [see @b, p. 3; @c] ‹d› [-@e] ‹f› @g2020 [p. 4] ‹h›"],
  ["icons and keys", "‹a› :material-check:{ .b } ‹c› ++ctrl+alt++"],
  ["imports", "import a, {\n  b,\n} from 'c'\n\nexport function d() {\n  e\n\n  f\n\n}\n\n‹import the file›"],
  ["YAML", "---\ntitle: '‹a›'\nslug: b\ndescription: >-\n  ‹c›\nseo:\n  title: d\n---\n"],
  ["TOML", '+++\ntitle = "‹a›"\nb = """\ntitle = "c"\n"""\ndescription = \'‹d›\'\n[e]\ntitle = "f"\n+++\n'],
])("Markdown keeps the syntax of %s", (_, sample) => check(read, sample));

test.each([
  ["dollars in code", 'export const a = "$$"\n\nexport const b = { c: "$$" }\n\n‹d›'],
  ["modules", "import a from 'b'\n\nexport const c = `\n\nd\n`\n\n‹e› {c + 'f'} ‹g›\n\n{/* h\n\ni */}"],
  [
    "elements",
    '<Tabs a={{ b: "c" }}>\n  <Tab label="‹d›">\n    ‹e› <B c="d">‹f›</B> <G />\n  </Tab>\n</Tabs>',
  ],
  ["code", "‹a› <code>b</code>\n\n<CodeBlock>\n  c\n</CodeBlock>\n\n<p translate='no'>d</p>"],
  [
    "what sites add",
    "## ‹a› {#b}\n\n<!-- c\n\nd -->\n\n:::tip[‹e›]{.f}\n‹g› $h_{i j}$\n:::\n\n$$\n{k l}\n$$",
  ],
])("MDX keeps %s", (_, sample) => check(readMdx, sample));

test("a component moves within its sentence, but holds its own text among others", () => {
  expect(textsOf(readMdx("Press <Key>go</Key> now.\n\n<Tab>one</Tab>\n<Tab>two</Tab>"))).toEqual([
    "Press <t0-1>go</t0-1> now.",
    "one",
    "two",
  ]);
});

test.each([
  ["x {y z} <w", "x \\{y z} \\<w"],
  ["import x", "&#105;mport x"],
])("the translation %s does not become JavaScript", (translation, written) => {
  expect(readMdx("a").assemble([translation])).toBe(written);
});

test("MDX that does not parse is refused with its line", () => {
  expect(() => readMdx("---\na: b\n---\n\nc {d e}")).toThrow(/sample.*5.*is not valid MDX/);
});

test("brackets that are no link are a pair, and keep a label that the site defines", () => {
  const document = read("a [b] c [d][e.f] [g][]");
  expect(textsOf(document)).toEqual(["a <t0-1>b</t0-1> c <t0-5>d</t0-5> <t0-9/>"]);
  expect(translated(document, shout)).toBe("A [B] C [D][e.f] [g][]");
});

test("an attribute list moves with its image or emphasis", () => {
  expect(read("a _b_{.c_d}").assemble(["x<t0-1>y</t0-1> z"])).toBe("x*y*{.c_d} z");
  expect(read("a ![](b){ .c } d").assemble(["<t0-1/> x"])).toBe("![](b){ .c } x");
});

test.each([
  ['!!! note "a"', 'x "y"', "!!! note \"x 'y'\""],
  [":::note[a]", "x] y", ":::note[a]"],
  ["---\ntitle: a\n---", "x: y", '---\ntitle: "x: y"\n---'],
  ["+++\ntitle = 'a'\n+++", "l'x", '+++\ntitle = "l\'x"\n+++'],
])("a translation does not end the title in %j", (source, translation, written) => {
  expect(read(source).assemble([translation])).toBe(written);
});

test("a wrapped body stays in its admonition", () => {
  const [first, second] = ["word ".repeat(8).trim(), "more"];
  expect(read("!!! note\n    a\n    b").assemble([`${first} ${second}`])).toBe(
    `!!! note\n    ${first}\n    ${second}`,
  );
});

test.each([
  ["## Set up\n## Set up", '## <a id="set-up"></a>x\n## <a id="set-up-1"></a>x'],
  ["1\n\n> Größe\n> ---", '1\n\n> <a id="größe"></a>x\n> ---'],
  ["## Cut & paste", '## <a id="cut--paste"></a><a id="cut-paste"></a>x'],
  ["## Node.js\n[1](#node-js)", '## <a id="nodejs"></a><a id="node-js"></a>x\n[1](#node-js)'],
  ["## Run `a_b`", '## <a id="run-a_b"></a>x`a_b`'],
  ["# Guide\n# Other", '# x\n# <a id="other"></a>x'],
  ["# Guide\n[1](#guide)", '# <a id="guide"></a>x\n[1](#guide)'],
  ["## Guide {#own}", "## x {#own}"],
  ['<a name="guide"></a>\n\n## Guide', '<a name="guide"></a>\n\n## x'],
])("the headings of %j keep their addresses", (source, written) => {
  expect(translated(read(source), () => "x")).toBe(written);
});

test.each([`${"*a ".repeat(8000)}b${" c*".repeat(8000)}`, `${"*".repeat(16000)}a${"*".repeat(16000)}`])(
  "deep emphasis is refused (%#)",
  (source) => {
    expect(() => read(source)).toThrow("sample: nests deeper than the limit");
  },
);

test("an option in a paragraph submits what it did", () => {
  expect(translated(read("a <select><option>b</option></select>"), shout)).toBe(
    'A <select><option value="b">B</option></select>',
  );
});

test("a tag or emphasis inside a word does not cut it", () => {
  expect(textsOf(read("The docu<wbr>ment is new"))).toEqual(["The document is new"]);
  expect(
    translated(read("An <b>o</b>ld **f**ile"), (text) =>
      text.replace("old", "alte").replace("file", "Datei"),
    ),
  ).toBe("An <b>a</b>lte **D**atei");
});

test("the labels of components and the titles of notices are text", () => {
  check(
    readMdx,
    '<Tab value="a" label="‹b c›">\n  ‹d› <Tip title=\'‹e›\' id="f">‹g›</Tip> <Icon alt="‹h›" label={i} />\n</Tab>',
  );
  check(read, '{{% notice warning "‹a b›" %}}\n‹c›\n{{% /notice %}}');
});
