import type { TrainingEntry } from "../catalogue/catalogue.js";
import { isUnreviewed, type StringCatalog, unitsOf } from "./xcstrings-file.js";
import { pairsOf } from "./xcstrings-forms.js";

/** Pairs any two of a catalog's languages. The source language needs no approval, and is mostly in the state `new`. */
export function xcstringsTrainingEntries(
  { languages, strings }: StringCatalog,
  sourceLang: string,
  targetLang: string,
): TrainingEntry[] {
  return strings.map(
    ({ key, source, localizations, isTranslatable, isObsolete, ...string }): TrainingEntry => {
      const line = localizations.get(targetLang)?.line ?? string.line;
      const skip = (skipped: string): TrainingEntry => ({ line, pairs: [], skipped });
      const [from, to] = [sourceLang, targetLang].map((code) =>
        code === languages[0] ? source : localizations.get(code),
      );
      if (!isTranslatable) return skip("not for translation");
      if (isObsolete) return skip("obsolete");
      if (!from || !to || [from, to].some((side) => unitsOf(side).length === 0)) return skip("untranslated");
      if ([from, to].some((side) => side !== source && isUnreviewed(side))) return skip("fuzzy");
      const pairs = pairsOf(from, to, { key, targetLang });
      return pairs.length > 0 ? { line, pairs } : skip("unpaired");
    },
  );
}
