/** What the heading of a column, or the key of a record, says about its content. */
import { standardCode } from "@phrasemill/text";

export interface Heading {
  language?: string;
  role?: "source" | "target" | "other";
}

const SOURCE = /^(?:source|src|original|input|msgid|quelle|quelltext|ausgangstext|origen|fuente|原文)$/;
const TARGET =
  /^(?:target|tgt|trg|translation|translated|output|msgstr|ziel|zieltext|übersetzung|cible|traduction|traducción|destino|訳文|译文)$/;
const OTHER =
  /^(?:id|no|nr|key|index|number|notes?|comments?|context|status|state|date|author|file|location|domain|category|score|url|tags?|license|lang|language|kommentar|notiz)$/;
/** On its own, the heading of a glossary's first column. */
const TERM = /^(?:terms?|begriff|terme|término)$/;
const FILLER = /^(?:text|sentence|segment|string|phrase|term|satz|texte)$/;

let codesByName: Map<string, string> | undefined;

/** Two-letter codes, by themselves and by their language's names in a few languages and in its own. */
function knownLanguages(): Map<string, string> {
  if (codesByName !== undefined) return codesByName;
  codesByName = new Map();
  const namer = (locale: string): Intl.DisplayNames =>
    new Intl.DisplayNames(locale, { type: "language", fallback: "none" });
  const namers = ["en", "de", "fr", "es"].map(namer);
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
    if (namers[0].of(code) === undefined || Intl.getCanonicalLocales(code)[0].length > 3) continue;
    const standard = Intl.getCanonicalLocales(code)[0];
    if (standard !== code && standard.length === 2) continue;
    codesByName.set(code, code);
    for (const names of [...namers, namer(code)])
      codesByName.set(names.of(code)?.toLowerCase() ?? code, code);
  }
  return codesByName;
}

function languageOf(word: string): string | undefined {
  return knownLanguages().get(word.length === 3 ? standardCode(word) : word);
}

/** Reads headings such as "de-DE", "German", "Source (de)" and "text_en". `asked` are codes that the caller named. */
export function readHeading(text: string, asked: readonly (string | undefined)[]): Heading {
  const name = text.trim().normalize("NFC").toLowerCase();
  if (name === "" || name.length > 40 || /[.!?]$/.test(name)) return {};
  if (asked.some((code) => code !== undefined && standardCode(code) === name.replace("_", "-")))
    return { language: name };
  if (OTHER.test(name)) return { role: "other" };
  if (TERM.test(name)) return { role: "source" };
  const words = name.match(/[\p{L}\p{M}]+/gu) ?? [];
  const regional = /^([a-z]{2,3})(?:[-_](?:[a-z]{4}|\d{3}))?(?:[-_][a-z]{2})?$/.exec(name);
  if (regional && !words.some((word) => FILLER.test(word) || OTHER.test(word)) && languageOf(regional[1])) {
    return { language: standardCode(name) };
  }
  const heading: Heading = {};
  for (const [position, word] of words.entries()) {
    if (OTHER.test(word)) return { role: "other" };
    if (SOURCE.test(word)) heading.role = "source";
    else if (TARGET.test(word)) heading.role = "target";
    else if (FILLER.test(word)) continue;
    else if (heading.language === undefined && languageOf(word)) heading.language = languageOf(word);
    else if (heading.language === undefined || !(name.includes("(") || words[position].length === 2))
      return {};
  }
  return heading;
}
