/**
 * Guesses a legacy encoding. Latin code pages differ in a few letters only, which statistics of whole texts
 * miss in short files: there the best page is the one whose letters fit a single alphabet.
 */
import { fromLatin1, toLatin1 } from "@phrasemill/runtime/portable";
import { analyse } from "chardet";
import iconv from "iconv-lite";

/** In order of preference. */
const LATIN_PAGES =
  "windows-1252 windows-1250 iso-8859-2 windows-1254 windows-1257 iso-8859-15 macintosh cp850";
const WESTERN = [
  "äöüßé",
  "àâæçéèêëîïôœùûü",
  "áéíóúüñ¿¡ºª",
  "áàâãçéêíóôõúºª",
  "àèéìíòóùúïüç·",
  "åäöé",
  "æøåé",
];
const OTHER = ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"];
const ALPHABETS = [...WESTERN, ...OTHER, "çğıİöşüâ", "ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž", "éëïöè"];
const MARKS = "\u00a0«»„“”‚‘’–—…€£§°©®™•×";
/** Turkish read as windows-1252 looks Icelandic, and is far more common: so this counts only as a second alphabet. */
const ICELANDIC = "áðéíóúýþæö";
const GOOD_FIT = 0.9;
const SAMPLE_BYTES = 30_000;

export function guessCodePage(bytes: Uint8Array): string {
  const telling = fromLatin1(bytes).match(
    /[ -~]{0,20}[\x80-\xff](?:[ -~]{0,20}[\x80-\xff]){0,200}[ -~]{0,20}/g,
  );
  const raw = (telling ?? []).join(" ").slice(0, SAMPLE_BYTES);
  const sample = toLatin1(raw);
  const fits = LATIN_PAGES.split(" ").map((page, rank) => ({
    page,
    fit: fit(iconv.decode(sample, page)) - rank / 5000,
  }));
  const latin = fits.reduce((best, other) => (other.fit > best.fit ? other : best));
  const inLongRuns = (raw.match(/[\x80-\xff]{4,}/g) ?? []).join("").length / raw.replace(/[ -~]/g, "").length;
  if (inLongRuns < 0.1 || (latin.fit > GOOD_FIT && inLongRuns < 0.3)) return latin.page;
  const other = analyse(sample).find(
    ({ name }) =>
      !/^(?:UTF|ASCII|ISO-2022|ISO-8859-[129]$|windows-125[02478])/.test(name) && iconv.encodingExists(name),
  );
  return other?.name.toLowerCase() ?? latin.page;
}

/** The share of characters beyond ASCII that are in place, in the two alphabets that suit the text best. */
function fit(text: string): number {
  let total = 0;
  let marks = 0;
  let letters: string[] = [];
  for (const { 0: character, index } of text.matchAll(/\P{ASCII}/gu)) {
    total++;
    const [before, after] = [text[index - 1] ?? " ", text[index + 1] ?? " "];
    if (MARKS.includes(character) || "¿¡".includes(character)) {
      marks += Number(!/^\p{L}[^’\u00a0–—…]\p{L}$/u.test(before + character + after));
    } else if (!/^\p{Ll}\p{Lu}|^[^\p{L}][^àèéåíáúóÀÈÉ][^\p{L}]/u.test(before + character + after)) {
      letters.push(character === "İ" ? character : character.toLowerCase());
    }
  }
  let score = marks;
  // A table holds two languages, but one alphabet that explains all is the better sign.
  for (const weight of [1, 0.8]) {
    const alphabets = weight === 1 ? ALPHABETS : [...ALPHABETS, ICELANDIC];
    const rests = alphabets.map((alphabet) => letters.filter((letter) => !alphabet.includes(letter)));
    const rest = rests.reduce((best, other) => (other.length < best.length ? other : best));
    score += weight * (letters.length - rest.length);
    letters = rest;
  }
  return score / Math.max(total, 1);
}
