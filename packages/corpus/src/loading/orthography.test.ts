import { TextCodec } from "@phrasemill/text";
import { scratchFolder } from "test-files";
import { expect, it } from "vitest";
import { loadCorpus } from "./load-corpus.js";

const scratch = scratchFolder();
const ENGLISH = "The dog sees it.";

/** A corpus that has `lines` on one side. Its sentences are model-written. */
async function learnt(lines, { side = "target", other = ENGLISH, ...languages } = {}) {
  const pairs = lines.map((line) => `${(side === "target" ? [other, line] : [line, other]).join(" ||| ")}\n`);
  const corpus = await loadCorpus({ corpus: scratch("corpus", pairs.join("")), ...languages });
  return new TextCodec(...JSON.parse(JSON.stringify([corpus.sourceText, corpus.targetText])));
}

const write = (codec, source, words) =>
  codec.prepare(source).restore([{ words: words.split(" "), links: [] }]);

it.each([
  ["a plus", ["ne t+ri +ka", "m+k+ p+ta hix+", "+w+ ha"], "+xa y+ki, tu+.", "+xa y+ki , tu+ ."],
  ["a colon, but not after a word", ["ka:nen ó:nen", "tsi ken:en ne"], "wa:ka ne: tsi", "wa:ka ne : tsi"],
  [
    "an apostrophe",
    ["ka'aru ñe'ẽ porã", "mba'e ha so'o"],
    "Mba'éichapa, 'ko' t'a",
    "Mba'éichapa , ' ko ' t'a",
  ],
  ["gershayim, but not as quotes", ['צה"ל בא', 'ארה"ב גדולה'], 'אמר "עו"ד" לי', 'אמר " עו"ד " לי'],
  [
    "no slash between words",
    ["read/write and/or read and write or", "on/off on off"],
    "up/down",
    "up / down",
  ],
  ["an ʻokina typed as a quote", ["‘o Hawai‘i ko‘u ‘āina", "ua ‘ike na‘e"], "‘ae, ‘o ia", "‘ae , ‘o ia"],
  ["a click that only opens words", ["ge !gâi !nâ ra", "tita ge !khō hâ!"], "ra !gû hâ!", "ra !gû hâ !"],
  ["no Spanish opening mark", ["¡hola! ¿qué? ¡ven! ¡ya!"], "¡vamos!", "¡ vamos !"],
  ["no mark between all syllables", ["བོད་སྐད་ཡིག་གི་ཚིག", "ང་ཚོ་སློབ་གྲྭ་ལ"], "བོད་སྐད", "བོད ་ སྐད"],
])("learns %s as a letter", async (_, lines, line, expected) => {
  expect((await learnt(lines)).targetWords(line).join(" ")).toBe(expected);
});

it.each([
  ["Turkish", ["Bu ışık iyi.", "Sıcak su ılık."], "Good light.", "iyi ışık .", "İyi ışık."],
  ["Turkish capitals", ["Bu ışık iyi.", "Sıcak su ılık."], "GOOD LIGHT", "iyi ışık", "İYİ IŞIK"],
  ["Dutch", ["IJs is koud.", "Het ijzer."], "Iron.", "ijzer .", "IJzer."],
  ["Greek capitals", ["Η καλή μέρα."], "GOOD DAY", "καλή μέρα", "ΚΑΛΗ ΜΕΡΑ"],
  ["Zulu", ["UMnu uthe uMnu.", "IKapa yiKapa iKapa."], "Thandi.", "uThandi .", "UThandi."],
  ["Hawaiian", ["ʻO ia ʻo Kai."], "Land.", "ʻāina .", "ʻĀina."],
  ["Khoekhoe", ["ǃGâi tsēs ge ǃgâi."], "Good.", "ǃgâi .", "ǃGâi."],
  [
    "Afrikaans",
    ["'n Man het 'n hond.", "Dit is 'n kat en 'n muis."],
    "A cat a dog",
    "' n kat ' n hond",
    "'n Kat 'n hond",
  ],
  ["a Serbian digraph", ["To je ǉubav."], "Love.", "ǉubav .", "ǈubav."],
  ["the Armenian and", ["Նա եկավ և գնաց։", "Նա լավ է։"], "And he", "և նա", "Եվ նա"],
  ["capitals around a small ß", ["Die Straße."], "GROßE STRAßE", "big street", "BIG STREET"],
  ["Finnish endings", ["Avaa %s:n ja %d:n osa"], "%s and", "%s : n osa : avaa", "%s:n osa: avaa"],
  [
    "Hungarian endings",
    ["A %s-ban és %s-ban", "%s - jó", "%s - rossz", "%s - kész"],
    "%s %s",
    "%s - ban %s - jó",
    "%s-ban %s - jó",
  ],
  [
    "Persian's half space",
    ["این %s\u200cها و %s\u200cها", "%s را", "%s در"],
    "%s %s",
    "%s ها و %s را",
    "%s\u200cها و %s را",
  ],
  ["English names", ["The iPhone is new.", "iPhone sales."], "Das.", "iPad .", "iPad."],
  [
    "a particle after a placeholder",
    ["%s를 엽니다", "%s를 닫기", "%s 파일 열기", "%s 폴더 열기"],
    "%s and %s",
    "%s 를 %s 창",
    "%s를 %s 창",
  ],
  [
    "a hyphen that ends a word",
    ["Vor- und Nachteil - gut", "Ein- oder Ausgang"],
    "Up",
    "Auf- und Abbau - gut",
    "Auf- und Abbau - gut",
  ],
])("writes %s", async (_, lines, source, words, expected) => {
  expect(write(await learnt(lines), source, words)).toBe(expected);
});

it.each([
  ["Cherokee", "ᎩᏟ ᎠᎪᏩᏘ ᎠᎹ."],
  ["Georgian", "ძაღლი ხედავს წყალს."],
  ["Japanese that opens with a Latin word", "gimp が 水 を 見る。"],
  ["a corpus in capitals", "DER HUND SIEHT WASSER."],
])("%s says nothing about the translation's case", async (_, line) => {
  const codec = await learnt([line, `X ${line}`], { side: "source" });
  expect(write(codec, line, "the dog .")).toBe("The dog.");
});

it("reads capitals that have lost their accents, and words with invisible characters", async () => {
  const codec = await learnt(["Η καλή μέρα, ο δρόμος."], { side: "source" });
  const isKnown = (word) => word === "μέρα";
  expect(codec.prepare("ΚΑΛΗ ΜΕΡΑ ΔΡΟΜΟΣ").sentences).toEqual([["καλή", "μέρα", "δρόμος"]]);
  expect(codec.prepare("\u200fκα\u00adλή\u200e μέ\u200cρα", { isKnown }).sentences).toEqual([
    ["καλή", "μέρα"],
  ]);
});

it.each([
  ["۱۰:۳۰ و ۱۲٫۵ و १,०००", "۱۰:۳۰ و ۱۲٫۵ و १,०००"],
  ["10%-os és 5%-a", "10 % - os és 5 % - a"],
  ["%s'i {0}'den '%s' aç", "%s 'i %s 'den ' %s ' aç"],
])("reads the numbers and endings of %s", async (line, expected) => {
  const codec = await learnt([line, line], {
    side: "source",
    other: `${ENGLISH} ${line.match(/%s|\{0\}/g)?.join(" ") ?? ""}`,
  });
  expect(codec.sourceWords(line).join(" ")).toBe(expected);
});

it.each(["ʻĀina nani.", "ǃGâi tsēs.", "'n Man is hier."])("%s opens with a capital", async (line) => {
  expect(write(await learnt([line, "Ek is."], { side: "source" }), line, "the dog .")).toBe("The dog.");
});

it("ends a sentence at any script's full stop", async () => {
  expect((await learnt(["ሰላም ነው።"], { side: "source" })).prepare("ሰላም ነው። ደህና ነኝ።").sentences).toHaveLength(
    2,
  );
});

it("takes accelerators out of both sides, and learns how the target writes them", async () => {
  const lines = ["_Open ||| 開く(_O)", "Pass_word ||| パスワード(_W)", "time_t type ||| time_t 型"];
  const corpus = await loadCorpus({ corpus: scratch("menu", lines.join("\n")) });
  expect(corpus.sourceVocabulary.words.slice(3)).toEqual(["Open", "Password", "time_t", "type"]);
  expect(corpus.targetVocabulary.words.slice(3)).toEqual(["開く", "パスワード", "time_t", "型"]);
  expect(write(new TextCodec(corpus.sourceText, corpus.targetText), "Sa_ve", "保存")).toBe("保存(_V)");
});

it("links the placeholders that print the same argument", async () => {
  const lines = ["a ||| b", "%s to %s ||| %2$s de %1$s", "{a} {b} ||| {b} x {a}"];
  const { placeholderLinks } = await loadCorpus({ corpus: scratch("swaps", lines.join("\n")) });
  expect([...placeholderLinks].join(" ")).toBe("1,0,2,2,0 2,0,2,1,0");
});

it("learns which Thai words open a clause, and so follow a space", async () => {
  const codec = await learnt(["ฉันกินข้าว แต่เขานอน", "ฉันซื้อปลา แต่เขาเดิน", "เขากินปลา", "ฉันซื้อข้าว"]);
  expect(write(codec, "It is.", "เขา นอน แต่ ฉัน กิน ปลา")).toBe("เขานอน แต่ฉันกินปลา");
});

it("learns zero-width spaces between words", async () => {
  const codec = await learnt(["ฉัน กิน ข้าว", "เขา ซื้อ ปลา"].map((line) => line.replaceAll(" ", "\u200b")));
  expect(write(codec, "It is.", "เขา กิน ปลา")).toBe("เขา\u200bกิน\u200bปลา");
});

it.each([
  ["a mark before an opening placeholder", "\u200f%s רואה %s", "\u200f{a} קונה {b}"],
  [
    "isolates around placeholders",
    "\u2068%s\u2069 רואה \u2068%s\u2069",
    "\u2068{a}\u2069 קונה \u2068{b}\u2069",
  ],
  ["no isolate without its end", "\u2068%s רואה %s", "{a} קונה {b}"],
])("learns %s", async (_, line, expected) => {
  const codec = await learnt([line, line.replace("רואה", "רוצה")], { other: "%s sees %s" });
  const links = [0, 1, 2].map((at) => [at, at]);
  expect(codec.prepare("{a} buys {b}").restore([{ words: ["%s", "קונה", "%s"], links }])).toBe(expected);
});
