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
import { srtDocument, webVttDocument } from "./subtitles.js";

const TIMES = "00:00:01,000 --> 00:00:04,000";
const cue = (text) => srtDocument(`1\r\n${TIMES}\r\n${text}\r\n`, OPTIONS);
const textOf = (srt) => srt.split("\r\n").slice(2, -1);

test("only the cues of WebVTT are translated", () => {
  const file = (text) =>
    `WEBVTT a\nKind: b\n\nSTYLE\n::cue { c: d }\n\nname\n00:01.000 --> 00:04.000 line:0\n${text}\n\nNOTE e\nf\n`;
  const document = webVttDocument(file("<v Ann>g &amp; <c.red>h</c> <00:02.000>i"), OPTIONS);
  expect(textsOf(document)).toEqual(['g & <t0-1>h</t0-1> <t0-5 order="kept"/>i']);
  expect(translated(document, shout)).toBe(file("<v Ann>G &amp; <c.red>H</c> <00:02.000>I"));
});

test("wrapped lines are one sentence, and are wrapped again", () => {
  const document = cue("{\\an8}<i>Open the old\r\nfile now.</i>");
  expect(textsOf(document)).toEqual(["Open the old file now."]);
  expect(textOf(document.assemble(["Öffne jetzt die alte Datei."]))).toEqual([
    "{\\an8}<i>Öffne jetzt die",
    "alte Datei.</i>",
  ]);
  expect(textOf(document.assemble(["Los!"]))).toEqual(["{\\an8}<i>Los!</i>"]);
  expect(textOf(document.assemble(["今すぐ古いファイルを開く。"]))).toEqual([
    "{\\an8}<i>今すぐ古い",
    "ファイルを開く。</i>",
  ]);
});

test("each speaker keeps a line and a dash", () => {
  const document = cue("- Who is\r\nthere?\r\n<i>-Me.</i>\r\n♪ La la ♪");
  expect(textsOf(document)).toEqual(["Who is there?", "Me.", "La la"]);
  expect(textOf(translated(document, shout))).toEqual(["- WHO IS", "THERE?", "<i>-ME.</i>", "♪ LA LA ♪"]);
});

test("a sound is no part of the speech below it", () => {
  expect(textsOf(cue("[door slams]\r\nWho is there?"))).toEqual(["[door slams]", "Who is there?"]);
});

test("a translation can end no cue and begin none", () => {
  expect(textOf(cue("a").assemble(["b\n\nc --> <i>"]))).toEqual(["b c → ‹i>"]);
  expect(textOf(cue("a").assemble([""]))).toEqual(["a"]);
});

test("SubRip may lack blank lines between cues, or have them within", () => {
  expect(textsOf(srtDocument(`1\n${TIMES}\na\n2\n${TIMES}\nb\n\nc\n`, OPTIONS))).toEqual(["a", "b", "c"]);
  expect(() => srtDocument("Just text.", OPTIONS)).toThrow(/sample.*has no cue/);
});

const line = fc
  .tuple(
    fc.constantFrom("", "", "- ", "<v Ann>", "{\\an8}"),
    words,
    fc.constantFrom("go", "<i>go</i>", "<b><u>go</u> on</b>"),
    words,
  )
  .map(([start, ...rest]) => start + rest.join(" "));
const cues = joined(
  joined(line, "\n", 3).map((text) => `7\n${TIMES}\n${text}\n`),
  "\n",
);
const structureOf = (file) =>
  file.split(/\n\s*\n/).map((block) => {
    const [name, times, ...text] = block.split("\n");
    return [name, times, (text.join("\n").match(/<\/?[a-z][^<>]*>|\{\\\w+\}|-->/g) ?? []).sort()];
  });

test("any file has the same cues and tags, whatever the translator writes", async () => {
  await checkFormat(expect, cues, srtDocument, structureOf);
  await checkFormat(
    expect,
    cues.map((text) => `WEBVTT\n\n${text}`),
    webVttDocument,
    structureOf,
  );
});

/** Cues of one second each, with `pause` seconds between them. */
const film = (texts: string[], pause = 0): string =>
  texts.reduce((file, text, index) => {
    const time = (seconds: number): string => new Date(1000 * seconds).toISOString().slice(14, 23);
    return `${file}\n${time(index * (1 + pause))} --> ${time(index * (1 + pause) + 1)}\n${text}\n`;
  }, "WEBVTT\n");

test.each([
  [
    ["We all went", "down to", "the old harbour."],
    ["We all went down to the old harbour."],
    ["Wir gingen alle hinab zum alten Hafen."],
    ["Wir gingen", "alle hinab", "zum alten Hafen."],
  ],
  [
    ["Stop. Who is", "there? Me."],
    ["Stop.", "Who is there?", "Me."],
    ["Halt.", "Wer ist da?", "Ich."],
    ["Halt. Wer", "ist da? Ich."],
  ],
  [
    ["- Hi.\n- Are you", "at home?"],
    ["Hi.", "Are you at home?"],
    ["Tag.", "Bist du daheim?"],
    ["- Tag.\n- Bist du", "daheim?"],
  ],
  [
    ["<v Al><i>Come to</i>", "<v Al><i>Rome.</i>"],
    ["Come to Rome."],
    ["Komm nach Rom."],
    ["<v Al><i>Komm nach</i>", "<v Al><i>Rom.</i>"],
  ],
  [
    ["Not <b>that</b>", "one at all."],
    ["Not <t0-1>that</t0-1> one at all."],
    ["<t0-1>Das da</t0-1> nicht."],
    ["<b>Das da</b>", "nicht."],
  ],
  [["I was...", "...at home."], ["I was at home."], ["Ich war daheim."], ["Ich war...", "...daheim."]],
  [["Open the", "old file."], ["Open the old file."], ["古いファイルを開く。"], ["古いファイル", "を開く。"]],
  [["Open the", "old file."], ["Open the old file."], ["เปิดหนังสือ"], ["เปิด", "หนังสือ"]],
  [
    ["好。请打开", "文件。"],
    ["好。", "请打开文件。"],
    ["Good.", "Open the file."],
    ["Good. Open the", "file."],
  ],
  [["Are you", "ready?"], ["Are you ready?"], ["Prêt ?"], ["Prêt ?", "Prêt ?"]],
])("the sentence in %j is translated whole, and shared out", (cues, messages, translations, expected) => {
  const document = webVttDocument(film(cues), OPTIONS);
  expect(textsOf(document)).toEqual(messages);
  expect(document.assemble(translations)).toBe(film(expected));
  expect(document.assemble(messages)).toBe(film(cues));
});

test.each([
  [["We went", "home."], 3],
  [["We went", "home."], -0.9],
  [["We went", "- home."], 0],
  [["<v Al>We went", "<v Bo>home."], 0],
  [["We went to", "BO: Home."], 0],
  [["<i>We went</i>", "home."], 0],
  [["We <00:00.500>went", "home."], 0],
  [["[door slams]", "go home."], 0],
  [["Chapter one", "We went home."], 0],
  [["we went home", "it was late"], 0],
])("%j stay apart, with a pause of %d", (cues, pause) => {
  expect(webVttDocument(film(cues, pause), OPTIONS).messages).toHaveLength(2);
});

test("a name goes on a sentence in a file that marks where sentences end", () => {
  const read = (...cues: string[]): string[] => textsOf(webVttDocument(film(cues), OPTIONS));
  expect(read("Have you ever really seen", "Rome?")).toEqual(["Have you ever really seen Rome?"]);
  expect(read("Have you ever really seen", "Rome")).toHaveLength(2);
});

test("ruby is read without its reading, which stays only with the word that it is for", () => {
  const document = webVttDocument(
    film(["<ruby>東京<rt>とうきょう</rt></ruby>へ<ruby>行<rt>い</ruby>く"]),
    OPTIONS,
  );
  expect(textsOf(document)).toEqual(["東京へ行く"]);
  expect(document.assemble(["To Tokyo"])).toBe(film(["To Tokyo"]));
  expect(document.assemble(["去東京"])).toBe(film(["去<ruby>東京<rt>とうきょう</rt></ruby>"]));
});

test("thumbnails and data are no text", () => {
  const file = film(["old film.jpg#xywh=0,0,16,9", "/small/open.png", '{\n"title": "Open"\n}']);
  expect(webVttDocument(file, OPTIONS).messages).toEqual([]);
});

test("no cue of a running sentence is left empty, whatever the translator writes", async () => {
  const files = fc
    .array(joined(line, "\n", 2), { maxLength: 3 })
    .map((texts) => film(["So we", ...texts, "go."]));
  const timesOf = (file: string): string[] =>
    file.split("\n\n").map((block) => /^(.*-->.*)\n.*\S/.exec(block)?.[1] ?? block);
  await checkFormat(expect, files, webVttDocument, timesOf);
});
