/** What PO and MO files have in common. */
import { headerLanguage } from "@phrasemill/documents";
import type { RawPair } from "../pairs/corpus-input.js";
import { lacksLanguages, type ReadContext, skippedPair } from "./reader.js";

export interface Message {
  id: string;
  plural?: string;
  translations: readonly string[];
  line?: number;
}

/** Whether the corpus runs from this catalogue's translations to its originals. */
export function isReversed(header: string, context: ReadContext): boolean {
  const codes = [headerLanguage(header, "Source-Language"), headerLanguage(header)] as const;
  const direction = context.languages.orient(context.file, ...codes);
  if (direction === "other")
    throw lacksLanguages(
      context,
      codes.flatMap((code) => code ?? []),
    );
  return direction === "swapped";
}

/** The singular goes with the first form and the plural with the second, or with the only one. */
export function pairsOfMessage(
  { id, plural, translations, line }: Message,
  file: string,
  reversed: boolean,
): RawPair[] {
  let originals = [id];
  if (plural !== undefined) originals = translations.length === 1 ? [plural] : [id, plural];
  // Arabic's six forms open with one for zero, and have the plural fourth.
  const forms = translations.length === 6 ? [translations[1], translations[3]] : translations;
  return originals.map((original, form) => {
    if (!forms[form]) return skippedPair(file, line, "untranslated");
    const [source, target] = reversed ? [forms[form], original] : [original, forms[form]];
    return { source, target, file, line };
  });
}
