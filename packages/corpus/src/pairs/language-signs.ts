import { primaryLanguage } from "@phrasemill/text";

/** Frequent words that tell languages of the Latin script apart. */
const COMMON_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    en: "the and of with you that this not are it be",
    de: "und ist nicht ein eine das mit ich auf der einem sie",
    fr: "les est une pas et dans pour vous du avec ne",
    es: "el los las y una por está pero muy hay",
    it: "il che di è non per gli della sono",
    pt: "não uma os em com é do você ao",
    nl: "het een niet van ik zijn voor op dat",
    sv: "och är att inte för jag på ett",
    da: "og ikke er af på jeg til",
    pl: "się nie jest że w z dla",
    cs: "je se že není pro jsem nebo",
    fi: "ja ei että ole oli hän tai",
    hu: "az és nem hogy egy van",
    ro: "și şi în nu este pentru cu",
    tr: "bir ve bu için değil ile",
  }),
);

const SCRIPT_ALIASES: Record<string, string> = { Jpan: "Hira", Kore: "Hang", Hans: "Hani", Hant: "Hani" };

/** How many signs of a language a text has: its common words, or letters of its script. 0 if none are known. */
export function languageScore(text: string, code: string): number {
  const language = primaryLanguage(code);
  const common = COMMON_WORDS.get(language)?.split(" ");
  if (common !== undefined)
    return (text.toLowerCase().match(/\p{L}+/gu) ?? []).filter((word) => common.includes(word)).length;
  try {
    const script = new Intl.Locale(language).maximize().script ?? "Latn";
    if (script === "Latn") return 0;
    return text.match(new RegExp(`\\p{sc=${SCRIPT_ALIASES[script] ?? script}}`, "gu"))?.length ?? 0;
  } catch {
    return 0;
  }
}
