import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { strToU8, zipSync } from "fflate";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";
import { readLinks } from "../pairs/read-links.js";
import { paragraphsOf } from "./paragraphs.js";
import { readSentences } from "./read-sentences.js";

const scratch = scratchFolder();
function file(name, content) {
  mkdirSync(dirname(scratch(name)), { recursive: true });
  return scratch(name, content);
}

const ENGLISH = [
  "At the harbour",
  "Tickets cost 12 euros in Kiel.",
  "Dogs travel free.",
  "The last ferry to Laboe leaves at 22:15.",
];
const GERMAN = [
  "Am Hafen",
  "Karten kosten in Kiel 12 Euro.",
  "Hunde fahren gratis.",
  "Die letzte Fähre nach Laboe geht um 22:15.",
];
const PAIRS = ENGLISH.map((text, index) => [text, GERMAN[index]]);
const run = (text, style = "") => `<w:r>${style}<w:t xml:space="preserve">${text}</w:t></w:r>`;
const WRITERS = {
  md: ([title, a, b, c]) => `# ${title}\n\n${a} ${b}\n\n- ${c}\n`,
  html: ([title, a, b, c]) =>
    `<!doctype html><h1>${title}</h1><p>${a}\n${b}</p><script>go()</script><p>${c}</p>`,
  srt: (texts) =>
    texts.map((text, at) => `${at + 1}\n00:0${at}:01,000 --> 00:0${at}:03,000\n${text}\n`).join("\n"),
  docx: ([title, a, b, c]) => {
    const body = [run(title), run(`${a} `) + run(b, "<w:rPr><w:b/></w:rPr>"), run(c)].map(
      (runs) => `<w:p>${runs}</w:p>`,
    );
    return zipSync({ "word/document.xml": strToU8(`<w:document xmlns:w="w">${body.join("")}</w:document>`) });
  },
  txt: ([title, a, b, c]) => `${title}\n\n${a} ${b}\n\n${c}\n`,
};

test.each(["md md", "html html", "srt srt", "docx docx", "docx txt", "html md"])(
  "%s are aligned by sentence",
  async (formats) => {
    const [from, to] = formats.split(" ");
    const [source, target] = [
      file(`a.en.${from}`, WRITERS[from](ENGLISH)),
      file(`a.de.${to}`, WRITERS[to](GERMAN)),
    ];
    expect(await readAll({ source, target })).toEqual({ pairs: PAIRS, skipped: [], warnings: [] });
  },
);

test("plain files stay paired by line unless they are said to be running text", async () => {
  const source = file("b.en", WRITERS.txt(ENGLISH));
  expect((await readAll({ source, target: file("b.de", WRITERS.txt(GERMAN)) })).pairs).toHaveLength(5);
  const target = file("c.de", GERMAN.join("\n"));
  await expect(readAll({ source, target })).rejects.toThrow(/has 5 lines, but .* has 4; .* --unaligned/);
  expect((await readAll({ source, target, unaligned: true })).pairs).toEqual(PAIRS);
  await expect(readAll({ corpus: source, unaligned: true })).rejects.toThrow("needs --source and --target");
  await expect(readAll({ source, target: file("c.pdf", "%PDF-1.4\n"), unaligned: true })).rejects.toThrow(
    /is a PDF document, whose/,
  );
});

test("sentences know their lines, their markup and what opens their block", async () => {
  const text =
    "## Rules &amp; fares\n\nPay **at the\ndesk**. Run `pay` *now. Or\nlater.*\n\n1. Pay at the desk.\n";
  const { sentences } = await readSentences(file("d.md", text), "markdown", "en", {});
  expect(sentences.map(({ line, opening, text, marked }) => [line, opening, marked ?? text])).toEqual([
    [1, "##", "Rules & fares"],
    [3, "", "Pay **at the desk**."],
    [4, undefined, "Run `pay` now."],
    [4, undefined, "Or later."],
    [7, "1.", "Pay at the desk."],
  ]);
});

test.each(["it rains . we stay", "წვიმს. ჩვენ ვრჩებით OK"])(
  "text without capitals is split too: %s",
  async (text) => {
    const { sentences } = await readSentences(file("plain.txt", text), "text", undefined, {});
    expect(sentences.map((sentence) => sentence.text)).toEqual(text.split(/(?<=\.) /));
  },
);

test("a pair keeps its inline markup only if both sides have it", async () => {
  const source = file(
    "e.en.html",
    '<p>Open <a href="/a">page 1</a> now.</p><p>Close <b>page 2</b> at once, please.</p><p>Print <i>page 3</i>.</p>',
  );
  const target = file(
    "e.de.html",
    '<p>Öffne <a href="/a">Seite 1</a>.</p><p>Schließe bitte sofort Seite 2.</p><p>Drucke <b>Seite 3</b>.</p>',
  );
  expect((await readAll({ source, target })).pairs).toEqual([
    ['Open <a href="/a">page 1</a> now.', 'Öffne <a href="/a">Seite 1</a>.'],
    ["Close page 2 at once, please.", "Schließe bitte sofort Seite 2."],
    ["Print page 3.", "Drucke Seite 3."],
  ]);
});

test("the times of subtitles decide between cues that look alike", async () => {
  const cues = (texts) =>
    texts.map((text, at) => text && `${at + 1}\n00:0${at}:01,000 --> 00:0${at}:03,000\n${text}\n\n`).join("");
  const source = file(
    "f.en.srt",
    cues([
      "Come here.",
      "Sit down.",
      "Eat that.",
      "Go home.",
      "Be good.",
      "Look up.",
      "Run away.",
      "Stop now.",
    ]),
  );
  const target = file(
    "f.de.srt",
    cues(["Komm her.", "Setz dich.", "", "Geh heim.", "Sei brav.", "Schau hoch.", "Lauf weg.", "Halt an."]),
  );
  const { pairs } = await readAll({ source, target });
  expect(pairs).toContainEqual(["Go home.", "Geh heim."]);
  expect(pairs.flat().join()).not.toContain("Eat");
});

test("folders are paired by name, whatever their languages and formats", async () => {
  file("en/guide/Ferry_en.md", WRITERS.md(ENGLISH));
  file("de/guide/ferry_de.html", WRITERS.html(GERMAN));
  file("en/only.md", "# Alone\n");
  file("en/words.json", '{"a": "Open"}');
  file("de/words.json", '{"a": "Öffnen"}');
  const sides = { source: scratch("en"), target: scratch("de") };
  const { pairs, warnings } = await readAll(sides);
  expect(pairs).toEqual([["Open", "Öffnen"], ...PAIRS]);
  expect(warnings).toEqual([expect.stringMatching(/passed over .*only\.md, which has no partner/)]);
  expect((await readLinks(sides, {})).map(({ name }) => name)).toEqual(["guide/Ferry_en.md"]);
});

test("a site's minified styles are no text", async () => {
  file("site-en/ferry.html", WRITERS.html(ENGLISH));
  file("site-de/ferry.html", WRITERS.html(GERMAN));
  for (const site of ["site-en", "site-de"]) file(`${site}/main.css`, "body { color: red }\n");
  const { pairs, warnings } = await readAll({ source: scratch("site-en"), target: scratch("site-de") });
  expect(pairs).toEqual(PAIRS);
  expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/passed over .*main\.css/)));
});

test("a document without a translation gives no pairs, and a warning", async () => {
  const { pairs, warnings } = await readAll({
    source: file("g.md", WRITERS.md(ENGLISH)),
    target: file("g.txt", ""),
  });
  expect(pairs).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining("only 0 of 4 sentences found a sure partner")]);
});

test.each([
  [
    "The ferry leaves the harbour every\nmorning, and it comes back when the\nsun sets.\nTitle\n\n- one thing that is long enough here\n- two",
    [
      "The ferry leaves the harbour every morning, and it comes back when the sun sets.",
      "Title",
      "- one thing that is long enough here",
      "- two",
    ],
  ],
  ["One sentence stands on this line.\nAnother stands on the next one.\nA heading", undefined],
  ["渡し船は毎朝港を出て、日が\n沈むころに戻る。", ["渡し船は毎朝港を出て、日が沈むころに戻る。"]],
])("only wrapped lines are joined: %j", (text, expected) => {
  expect(paragraphsOf(text)).toEqual(expected ?? text.split("\n"));
});
