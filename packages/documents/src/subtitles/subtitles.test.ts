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
