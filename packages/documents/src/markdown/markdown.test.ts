import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { htmlStructure } from "../html/html-structure.fixture.js";
import {
  checkFormat,
  joined,
  OPTIONS,
  shout,
  textsOf,
  translated,
  words,
} from "../markup/translators.fixture.js";
import { markdownDocument } from "./markdown.js";
import { MarkdownParser, tokensOf } from "./markdown-tokens.js";

const read = (source) => markdownDocument(source, OPTIONS);
const render = (source) =>
  micromark(source, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });

test.each([
  ["front matter", "---\ntitle: a\n---\n# b #\n", "---\ntitle: A\n---\n# B #\n"],
  ["front matter with a blank line", "---\n\ntitle: a\n---\nb", "---\n\ntitle: A\n---\nB"],
  ["code", "a `b`\n\n```sh\nc\n```\n\n    d\n", "A `b`\n\n```sh\nc\n```\n\n    d\n"],
  ["tables", "| a  | b\\|c |\n|:-|-|\nd|1\n", "| A  | B\\|C |\n|:-|-|\nD|1\n"],
  ["tasks", "- [x] a\n- [ ] ~~b~~ c\n", "- [x] A\n- [ ] ~~B~~ C\n"],
  ["footnotes", "a[^n]\n\n[^n]: b\n", "A[^n]\n\n[^n]: B\n"],
  ["links", '[a](b "c") <http://d.e> www.f.org g', '[A](b "C") <http://d.e> www.f.org G'],
  ["labels", "[a], [a][] ![a] [b][a]\n\n[a]: u 't'", "[A][a], [A][a] ![A][a] [B][a]\n\n[a]: u 'T'"],
  ["images", '![a *b*](c.png "d")', '![A *B*](c.png "D")'],
  ["escapes and entities", "a \\* b &copy; c_d &lt;e", "A \\* B &copy; C_D &lt;E"],
  [
    "inline HTML",
    'a <kbd>b</kbd> <b title="c">d</b><!-- e -->',
    'A <kbd>b</kbd> <b title="C">D</b><!-- e -->',
  ],
  [
    "HTML blocks",
    "> <div>\n> a *b*\n> </div>\n\n<pre>\nc\n</pre>",
    "> <div>\n> A *B*\n> </div>\n\n<pre>\nc\n</pre>",
  ],
  ["hard breaks", "> *a  \n> b*\\\r\n> c", "> *A  \n> B*\\\r\n> C"],
  ["alerts", "> [!note]\n> a\n\n:::tip\nb\n:::", "> [!note]\n> A\n\n:::tip\nB\n:::"],
  [
    "templates",
    "# a {#b}\nc {{ d | e }} {% if f %}g $h_i$ [[j]]",
    "# A {#b}\nC {{ d | e }} {% if f %}G $h_i$ [[j]]",
  ],
  [
    "Jekyll's code",
    "{% highlight sh %}\na\n\nb\n{% endhighlight %}\nc",
    "{% highlight sh %}\na\n\nb\n{% endhighlight %}\nC",
  ],
  ["a byte-order mark", "\ufeff# a", "\ufeff# A"],
])("keeps %s", (_, source, expected) => {
  expect(translated(read(source), shout)).toBe(expected);
});

test("a wrapped paragraph is one text, and is wrapped again behind its prefix", () => {
  const document = read("> 1. Close the window and open the old\r\n>    *file* again.\r\n");
  expect(textsOf(document)).toEqual(["Close the window and open the old <t0-2>file</t0-2> again."]);
  expect(
    document.assemble(["Schließen Sie das Fenster und öffnen Sie die <t0-2>Datei</t0-2> noch einmal."]),
  ).toBe("> 1. Schließen Sie das Fenster und öffnen Sie\r\n>    die *Datei* noch einmal.\r\n");
  expect(textsOf(read("打开\n文件"))).toEqual(["打开文件"]);
});

test.each([
  ["a _b_", "これは<t0-1>本</t0-1>です", "これは*本*です", "これは<em>本</em>です"],
  ["a **b**", "は<t0-1>「本」</t0-1>で", "&#12399;**「本」**&#12391;", "は<strong>「本」</strong>で"],
  ["a *b*", "x<t0-1> y </t0-1>z", "x *y* z", "x <em>y</em> z"],
  ["a", "1. *x* <b>", "1\\. \\*x\\* \\<b>", "1. *x* &lt;b&gt;"],
  ["a", "# x_y 2 * 3", "\\# x_y 2 * 3", "# x_y 2 * 3"],
])("%s translated as %s is written so that it reads the same", (source, translation, markdown, html) => {
  expect(read(source).assemble([translation])).toBe(markdown);
  expect(render(markdown)).toBe(`<p>${html}</p>`);
});

test("a footnote after a full stop does not join two sentences", () => {
  expect(textsOf(read("One[^n] more.[^n] Two.<sup>2</sup> Three\n\n[^n]: 1"))).toEqual([
    "One<t0-1/> more.",
    "Two.",
    "Three",
  ]);
});

test("a paragraph does not become the title of the definition above it", () => {
  expect(read("[a]: u\nb").assemble(['"c"'])).toBe('[a]: u\n\\"c"');
});

test("a block that cannot be written stays, and is reported", () => {
  const left = [];
  expect(translated(read("# 1\n\nx <img src=a>"), () => "<t0-1/>", left)).toBe("# 1\n\nx <img src=a>");
  expect(left).toEqual([3]);
});

test("nesting has a limit", () => {
  expect(() => read(`${">".repeat(300)} a`)).toThrow("sample: nests deeper than the limit");
});

const around = (inner, ...pairs) =>
  fc.tuple(inner, fc.constantFrom(...pairs)).map(([text, pair]) => pair.replace("…", () => text));
const emphasised = around(words, "*a …*", "__a … b__", "~~a …~~", "<b>…</b>", "**a _b_ …**");
const inline = joined(
  fc.oneof(
    { arbitrary: words, weight: 3 },
    emphasised,
    around(fc.oneof(words, emphasised), "[…](u)", '[…](u "a title")', "[…][help]"),
    around(words, "![…](i.png)", "`…`", '<img alt="…"> a', "<kbd>…</kbd>"),
    fc.constantFrom(
      "[help]",
      "[help][]",
      "![help]",
      "a[^1]",
      "<http://a.b>",
      "www.c.org",
      "\\*",
      "&amp;",
      "{{ user }}",
    ),
  ),
  " ",
).map((text) => `go ${text}`);
const lines = (prefix) =>
  fc.constantFrom("\n", "\n", "  \n", "\\\n").chain((end) => joined(inline, end + prefix, 3));
const block = fc.oneof(
  lines(""),
  around(lines("> "), "> …"),
  around(lines("  "), "- …", "* [x] …"),
  around(lines(">    "), "> 1. …"),
  around(
    inline,
    "## …",
    "# … #",
    "…\n---",
    "| … | b |\n|-|:-:|\n| 1 | c |",
    "a | b\n-|-\n… | c",
    "```\n…\n```",
  ),
  around(words, "<div>\n…\n</div>", "<img src=a>\n…", "[other]: u\n…"),
);
const documents = fc
  .tuple(joined(block, "\n\n", 3), fc.constantFrom("\n", "\r\n"))
  .map(([text, end]) => `${text}\n\n[help]: /help "the help"\n[^1]: a note\n`.replaceAll("\n", end));

test("any document renders with the same elements, whatever the translator writes", async () => {
  const structureOf = (source) =>
    htmlStructure(
      render(source.replace(/<a id="[^"]*"><\/a>/g, "")).replace(/ id="user-content-fnref[^"]*"/g, ""),
    );
  await checkFormat(expect, documents, markdownDocument, structureOf, 100);
});

test("a document has the same blocks whether it is parsed whole or in sections", () => {
  const loose = fc.constantFrom(
    ..."a [b] c[^d]|[b]: u|[^d]: e|- f|* [b]|  g|> h|# i|```|  ```|<!--|-->|<div>|<pre>|</pre>|===|||".split(
      "|",
    ),
  );
  const blocksOf = (source, length) =>
    tokensOf(
      new MarkdownParser().document(source, length).root,
      "paragraph",
      "atxHeadingText",
      "setextHeadingText",
      "tableContent",
      "htmlFlow",
      "definition",
    );
  fc.assert(
    fc.property(
      fc.oneof(
        documents,
        fc.array(loose, { size: "medium" }).map((rows) => rows.join("\n")),
      ),
      (source) => {
        expect(blocksOf(source, 1)).toEqual(blocksOf(source, source.length));
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});
