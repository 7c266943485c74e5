const standardCodes = new Map<string, string>();

/** One spelling for a language code: "de-de" for "DE_de" and "deu-DE". */
export function standardCode(code: string): string {
  let standard = standardCodes.get(code);
  if (standard === undefined) {
    standard = code
      .trim()
      .replace(/[.@].*/, "")
      .replaceAll("_", "-")
      .toLowerCase();
    try {
      if (/^[a-z]{3}\b/.test(standard)) standard = Intl.getCanonicalLocales(standard)[0].toLowerCase();
    } catch {
      // A private code is compared as it is.
    }
    if (standardCodes.size < 1000) standardCodes.set(code, standard);
  }
  return standard;
}

/** The language without its region or script: "pt" for "PT_br". */
export function primaryLanguage(code: string): string {
  return standardCode(code).split("-")[0];
}

/** gettext names a script after an at sign. */
export const SCRIPT_MODIFIERS: Readonly<Record<string, string>> = {
  arabic: "Arab",
  cyrillic: "Cyrl",
  devanagari: "Deva",
  latin: "Latn",
  latn: "Latn",
};

/** A code as BCP 47 spells it: "pt-BR" for "pt_br", and "sr-Latn" for "sr@latin". Nothing for a private code. */
export function languageTag(code: string): string | undefined {
  const [primary, ...others] = standardCode(code).split("-");
  if (!/^[a-z]{2,3}$/.test(primary)) return undefined;
  try {
    const script = SCRIPT_MODIFIERS[code.toLowerCase().split("@")[1]];
    // The language is kept out of it, since Intl would rename some, such as "tl" to "fil".
    return new Intl.Locale(["und", ...others].join("-"), { script }).toString().replace(/^und/, primary);
  } catch {
    return undefined;
  }
}
