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
