import fc from "fast-check";
import { expect, test } from "vitest";
import { plainText } from "../plain-text.js";
import { htmlDocument, htmlText } from "./html.js";
import { htmlPieces } from "./html-pieces.js";

const shout = (line) =>
  line.replace(/<\/?t\d+-\d+\/?>|\p{L}+/gu, (word) => (word[0] === "<" ? word : word.toUpperCase()));
function shouted(html, movesTags = true) {
  const document = htmlDocument(html, movesTags);
  return document.assemble(document.messages.map(({ text }) => text).map(shout));
}

test.each([
  [
    "blocks",
    "<!DOCTYPE html><h1>eins</h1>\n<ul><li> zwei <li>drei</ul >",
    "<!DOCTYPE html><h1>EINS</h1>\n<ul><li> ZWEI <li>DREI</ul >",
  ],
  [
    "attributes",
    "<a download\nhref='x>y' title=zwei>eins</a>",
    "<a download\nhref='x>y' title=zwei>EINS</a>",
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
  ["broken markup", "a</i> <b>b<p>c</b> d <e", "A</i> <b>B<p>C</b> D <e"],
])("keeps %s", (_, html, expected) => {
  expect(shouted(html)).toBe(expected);
  expect(shouted(html, false)).toBe(expected);
});

test("a sentence stays whole across inline tags and line breaks, and has its letters decoded", () => {
  expect(
    htmlDocument("<p>Er\n  <b>schl&auml;ft</b> <img src=x> hier.<br>Ja</p>", true).messages.map(
      ({ text }) => text,
    ),
  ).toEqual(["Er <t0-1>schläft</t0-1> <t0-5/> hier.", "Ja"]);
  expect(htmlDocument("<a href=x><h2>eins</h2>zwei</a>", true).messages.map(({ text }) => text)).toEqual([
    "eins",
    "zwei",
  ]);
  expect(htmlText("<p>eins <b>zwei</b><script>drei</script>")).toBe("eins zwei");
});

test("a no-break space is a space to the model, and comes back beside its name or number", () => {
  const document = htmlDocument("&nbsp;Heute kauft Herr&nbsp;Müller 20&nbsp;kg", true);
  expect(document.messages.map(({ text }) => text)).toEqual(["Heute kauft Herr Müller 20 kg"]);
  expect(document.assemble(["Mr Müller buys 20 kilos today"])).toBe(
    "&nbsp;Mr&nbsp;Müller buys 20&nbsp;kilos today",
  );
});

test("a translation can neither add markup nor lose any", () => {
  expect(htmlDocument("<b>a</b>", true).assemble(["<script>x</script>"])).toBe(
    "&lt;script&gt;x&lt;/script&gt;<b></b>",
  );
});

test("the pieces of any input add up to it, and no tag is taken for text", () => {
  const bits =
    "<b>|</b>|</b >|<p>|</p>|</br>|<br/>|<a x='|'>|<!--|-->|<![CDATA[|]]>|<?x|<script>|</script>|<svg>|<i/>|</|<|>|&amp;|wort| ".split(
      "|",
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...bits), { maxLength: 14 }), (parts) => {
      const pieces = htmlPieces(parts.join(""));
      expect(pieces.map(({ html }) => html).join("")).toBe(parts.join(""));
      const count = (kind) => pieces.filter((piece) => piece.kind === kind).length;
      expect(count("open")).toBe(count("close"));
      for (const { kind, html } of pieces) if (kind === "text") expect(html).not.toMatch(/<\/?[a-z]+>/);
    }),
    { numRuns: 3000, seed: 1 },
  );
});

test("plain text keeps its line breaks and margins", () => {
  const document = plainText("  eins \r\n\r\n\tzwei drei\n");
  expect(document.messages.map(({ text }) => text)).toEqual(["eins", "zwei drei"]);
  expect(document.assemble(["1", "2"])).toBe("  1 \r\n\r\n\t2\n");
});
