import fc from "fast-check";
import { expect, test } from "vitest";
import {
  checkFormat,
  joined,
  OPTIONS,
  shout,
  textsOf,
  translated,
  words,
} from "../markup/translators.fixture.js";
import { plainText } from "../plain-text.js";
import { htmlDocument, htmlText } from "./html.js";
import { htmlPieces } from "./html-pieces.js";
import { htmlStructure } from "./html-structure.fixture.js";

const shouted = (html, movesTags = true) => translated(htmlDocument(html, { movesTags }), shout);

test.each([
  [
    "blocks",
    "<!DOCTYPE html><h1>eins</h1>\n<ul><li> zwei <li>drei</ul >",
    "<!DOCTYPE html><h1>EINS</h1>\n<ul><li> ZWEI <li>DREI</ul >",
  ],
  [
    "attributes",
    "<a download\nhref='x>y' title=zwei>eins</a>",
    "<a download\nhref='x>y' title=\"ZWEI\">EINS</a>",
  ],
  [
    "attributes without text",
    '<input name=a value="b" placeholder="c"><input type=submit value="d">',
    '<input name=a value="b" placeholder="C"><input type=submit value="D">',
  ],
  [
    "the head",
    '<title>a</title><meta name=description content="b"><meta name=robots content="c">',
    '<title>A</title><meta name=description content="B"><meta name=robots content="c">',
  ],
  [
    "labels of what is not translated",
    "<svg aria-label='a'>b</svg><img translate=no alt='c'>",
    "<svg aria-label='A'>b</svg><img translate=no alt='c'>",
  ],
  [
    "templates",
    '{% if a<b %}c {{ d.e }}<a title="f {{ g("h") }}">i</a><?php j("<p>k") ?><%= l %>',
    '{% if a<b %}C {{ d.e }}<a title="F {{ g("h") }}">I</a><?php j("<p>k") ?><%= l %>',
  ],
  [
    "scripts and styles",
    "a<script>if (a<b) c('<p>d')</script><style>p{}</style>e",
    "A<script>if (a<b) c('<p>d')</script><style>p{}</style>E",
  ],
  [
    "code and comments",
    "a <code>b <i>c</i></code> d<!-- e --><pre>f\n g</pre>",
    "A <code>b <i>c</i></code> D<!-- e --><pre>f\n g</pre>",
  ],
  [
    "translate=no",
    'a <b translate="no">b</b> <i class="x notranslate">c</i>',
    'A <b translate="no">b</b> <i class="x notranslate">c</i>',
  ],
  [
    "translate=yes within it",
    "<div translate=no><p>a <b translate=yes>b</b></p></div>c",
    "<div translate=no><p>a <b translate=yes>B</b></p></div>C",
  ],
  [
    "entities",
    "a &amp; b&nbsp;c &lt;i&gt; &#8364; &amp;amp;",
    "A &amp; B&nbsp;C &lt;I&gt; &#8364; &amp;AMP;",
  ],
  ["text that looks like a stand-in", "<b>a</b> &lt;t0-0&gt;", "<b>A</b> &lt;t0-0&gt;"],
  [
    "XHTML",
    '<?xml version="1.0"?><script src="a"/><p>b</p>',
    '<?xml version="1.0"?><script src="a"/><p>B</p>',
  ],
  ["broken markup", "a</i> <b>b<p>c</b> d <e", "A</i> <b>B<p>C</b> D <e"],
])("keeps %s", (_, html, expected) => {
  expect(shouted(html)).toBe(expected);
  expect(shouted(html, false)).toBe(expected);
});

test("a sentence stays whole across inline tags and line breaks, and has its letters decoded", () => {
  expect(
    htmlDocument("<p>Er\n  <b>schl&auml;ft</b> <img src=x> hier.<br>Ja</p>", OPTIONS).messages.map(
      ({ text }) => text,
    ),
  ).toEqual(["Er <t0-1>schläft</t0-1> <t0-5/> hier.", "Ja"]);
  expect(htmlDocument("<a href=x><h2>eins</h2>zwei</a>", OPTIONS).messages.map(({ text }) => text)).toEqual([
    "eins",
    "zwei",
  ]);
  expect(htmlText("<p>eins <b>zwei</b><script>drei</script>")).toBe("eins zwei");
});

test("a no-break space is a space to the model, and comes back beside its name or number", () => {
  const document = htmlDocument("&nbsp;Heute kauft Herr&nbsp;Müller 20&nbsp;kg", OPTIONS);
  expect(document.messages.map(({ text }) => text)).toEqual(["Heute kauft Herr Müller 20 kg"]);
  expect(document.assemble(["Mr Müller buys 20 kilos today"])).toBe(
    "&nbsp;Mr&nbsp;Müller buys 20&nbsp;kilos today",
  );
});

test("a translation can neither add markup nor lose any", () => {
  expect(htmlDocument("<b>a</b> b", OPTIONS).assemble(["<script>x</script>"])).toBe(
    "&lt;script&gt;x&lt;/script&gt;<b></b>",
  );
});

test("the language becomes the target's, and a quotation in a third one stays", () => {
  const document = htmlDocument('<html lang="en-GB"><p lang=en>a <i lang="la">b</i>', {
    ...OPTIONS,
    sourceLang: "en",
    targetLang: "pt_BR",
  });
  expect(translated(document, shout)).toBe('<html lang="pt-BR"><p lang=pt-BR>A <i lang="la">b</i>');
});

test("what the page's encoding cannot hold becomes a reference", () => {
  const output = { canEncode: (text) => text <= "\xff" };
  expect(htmlDocument("<img alt='a'>", OPTIONS).assemble(["ä'ł"], output)).toBe("<img alt='ä&#39;&#322;'>");
});

test("any page has the same elements, whatever the translator writes", async () => {
  const { element } = fc.letrec((tie) => ({
    element: fc.oneof(
      { maxDepth: 3 },
      words,
      fc.constantFrom(
        "<br>",
        "<code>a</code>",
        "<!--b-->",
        "{{ c }}",
        "{% d %}",
        "<img alt=e>",
        "<script>1<2</script>",
      ),
      fc
        .tuple(fc.constantFrom("b", "div", "span title='f g'", 'q cite="h"'), joined(tie("element"), " "))
        .map(([tag, content]) => `<${tag}>${content}</${tag.split(" ")[0]}>`),
    ),
  }));
  await checkFormat(expect, joined(element, "\n", 6), htmlDocument, htmlStructure);
});

test("the pieces of any input add up to it, and no tag is taken for text", () => {
  const bits =
    "<b>|</b>|</b >|<p>|</p>|</br>|<br/>|<a x='|'>|<!--|-->|<![CDATA[|]]>|<?x|<script>|</script>|<svg>|<i/>|</|<|>|&amp;|wort| ".split(
      "|",
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...bits), { maxLength: 14 }), (parts) => {
      const pieces = htmlPieces(parts.join(""), OPTIONS);
      expect(pieces.map(({ source }) => source).join("")).toBe(parts.join(""));
      const count = (kind) => pieces.filter((piece) => piece.kind === kind).length;
      expect(count("open")).toBe(count("close"));
      for (const { kind, source } of pieces) if (kind === "text") expect(source).not.toMatch(/<\/?[a-z]+>/);
    }),
    { numRuns: 3000, seed: 1 },
  );
});

test("plain text keeps its line breaks and margins", () => {
  const document = plainText("  eins \r\n\r\n\tzwei drei\n");
  expect(document.messages.map(({ text }) => text)).toEqual(["eins", "zwei drei"]);
  expect(document.assemble(["1", "2"])).toBe("  1 \r\n\r\n\t2\n");
});

const into = (targetLang: string, html: string, sourceLang = "en"): string =>
  translated(htmlDocument(html, { ...OPTIONS, sourceLang, targetLang }), shout);

test.each([
  ["zh_hant_tw", '<html lang="zh-Hant-TW">'],
  ["sr_RS@latin", '<html lang="sr-Latn-RS">'],
  ["es-419", '<html lang="es-419">'],
  ["tl", '<html lang="tl">'],
  ["fa_IR", '<html lang="fa-IR" dir="rtl">'],
  ["az-arab", '<html lang="az-Arab" dir="rtl">'],
  ["ar-Latn", '<html lang="ar-Latn">'],
  ["target", '<html lang="en">'],
])("a page in %s begins %s", (code, expected) => {
  expect(into(code, '<html lang="en"><body>a')).toBe(`${expected}<body>A`);
});

test("text turns with the page, but not a number, code or a direction that the browser finds", () => {
  const kept = "<i dir=ltr>+1 23</i><code dir=ltr>b</code><input dir=ltr>";
  expect(into("ur", `<body dir=LTR><p dir='ltr'>a</p>${kept}<p dir=auto>c`)).toBe(
    `<body dir=rtl><p dir='rtl'>A</p>${kept}<p dir=auto>C`,
  );
  expect(into("en", '<html dir="rtl" lang="ar"><p dir="rtl">a', "ar")).toBe(
    '<html dir="ltr" lang="en"><p dir="ltr">A',
  );
  expect(into("de", "<p dir=rtl>a")).toBe("<p dir=rtl>A");
});

test.each([
  [
    '<option> a\n "b" &amp; c<option selected>d',
    '<option value="a &quot;b&quot; &amp; c"> A "B" &amp; C<option selected value="d">D',
  ],
  ["<option title=a>b</option>", '<option title="A" value="b">B</option>'],
  ['<option value="">a<option :value="b">c', '<option value="">A<option :value="b">C'],
  ["<option>12</option><option>OK</option>a", "<option>12</option><option>OK</option>A"],
  ["<option>{{ n }} days</option>", "<option>{{ n }} days</option>"],
])("%s submits what it did", (html, expected) => {
  expect(shouted(html)).toBe(expected);
  expect(shouted(html, false)).toBe(expected);
});

test.each([
  '<i class="left material-icons-round">home</i>',
  '<span class="material-symbols-outlined">arrow_back</span>',
  "<mat-icon>save</mat-icon>",
  '<span class="nav-icon">search</span>',
  `<b style="font-family: 'Material Icons'">print</b>`,
])("the icon %s keeps its name and its place", (icon) => {
  expect(htmlDocument(`<p>${icon} go on</p>`, OPTIONS).assemble(["weiter"])).toBe(`<p>${icon} weiter</p>`);
  expect(textsOf(htmlDocument(`use ${icon} here`, OPTIONS))).toEqual(["use <t0-1/> here"]);
});

test("the label of an icon, and one beside it, are text", () => {
  expect(shouted('<i class="material-icons" title="a">b</i><span class="has-icon">c</span>')).toBe(
    '<i class="material-icons" title="A">b</i><span class="has-icon">C</span>',
  );
});

test.each([
  ["a win<wbr>dow, a fol<wbr />der", "a window, a folder", "Fenster, Ordner", "Fenster, Ordner"],
  ["see a.org/<wbr>b.", "see a.org/b.", "a.org/b ansehen", "a.org/<wbr>b ansehen"],
  ["<b><i>O</i></b>pen it", "Open it", "Es öffnen", "<b><i>E</i></b>s öffnen"],
  ["Now <u>s</u>ave", "Now <t0-1>save</t0-1>", "<t0-1>Öffne</t0-1> nun", "<u>Ö</u>ffne nun"],
  ["an un<b>read</b>able one", "an <t0-1>unreadable</t0-1> one", "<t0-1>unlesbar</t0-1>", "<b>unlesbar</b>"],
  ["Use Ink<b>sca</b>pe", "Use <t0-1>Inkscape</t0-1>", "Nimm <t0-1>Inkscape</t0-1>", "Nimm Ink<b>sca</b>pe"],
  ["a <b>f</b><b>ile</b>", "a <t0-1>file</t0-1>", "<t0-1>Datei</t0-1>", "<b>Datei</b><b></b>"],
  ["un<b>do</b>", "undo", "zurück", "<b>zurück</b>"],
])("the tags in %s cut no word", (html, message, translation, expected) => {
  const document = htmlDocument(html, OPTIONS);
  expect(textsOf(document)).toEqual([message]);
  expect(document.assemble([translation])).toBe(expected);
  expect(document.assemble([message])).toBe(html);
});

test.each(["a<sup>b</sup>", "<a>a</a><a>b</a>", "a<i>B</i>", "<b>文件</b>夹", 'a<i class="sr-only">b</i>'])(
  "the tags in %s lie between words",
  (html) =>
    expect(textsOf(htmlDocument(html, OPTIONS))[0].replace(/<.*?>/g, "<>")).toBe(
      html.replace(/<.*?>/g, "<>"),
    ),
);

test("tags within words survive any translation, and lose no letter", async () => {
  const { part } = fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "bc", "d e", " ", "f."),
      fc
        .tuple(fc.constantFrom("b", "i"), joined(tie("part"), ""))
        .map(([tag, text]) => `<${tag}>${text}</${tag}>`),
    ),
  }));
  const pages = joined(part, "").map((html) => `${html} go on`);
  const tagsOf = (html: string): string[] => (html.match(/<\/?[bi]>/g) ?? []).sort();
  await checkFormat(expect, pages, htmlDocument, tagsOf);
  const letters = (html: string): string => html.replace(/<.*?>|\s/g, "");
  fc.assert(
    fc.property(pages, (html) => void expect(letters(shouted(html))).toBe(letters(html).toUpperCase())),
    { seed: 1, numRuns: 1000 },
  );
});
