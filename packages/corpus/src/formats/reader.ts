import { FileError } from "@phrasemill/runtime";
import type { CorpusInput, RawPair } from "../corpus-input.js";
import { peek, totalLength } from "../files/bytes.js";
import type { LanguagePair } from "./language-pair.js";

/** What a format's reader is told, besides the file's content. */
export interface ReadContext {
  file: string;
  input: CorpusInput;
  languages: LanguagePair;
  onWarning?: (message: string) => void;
}

/** A sound file that is no part of this corpus. In a folder it is passed over with a warning. */
export class ForeignFile extends FileError {}

export function skippedPair(file: string, line: number | undefined, skipped: string): RawPair {
  return { source: "", target: "", file, line, skipped };
}

export function lacksLanguages({ file, languages }: ReadContext, codes: readonly string[]): ForeignFile {
  const found = [...new Set(codes.map((code) => code.toLowerCase()))];
  const wanted = [languages.source, languages.target].filter(Boolean).join(" and ");
  if (!languages.isAsked)
    return new ForeignFile(file, `has no translations, only text in ${found.join(", ")}`);
  return new ForeignFile(file, `has ${found.join(", ")}, not ${wanted}; see --source-lang and --target-lang`);
}

/** An entry in any number of languages. */
export interface Unit {
  codes: string[];
  texts: string[];
  /** For each language, other ways to say its text. */
  synonyms?: string[][];
  context?: string;
  line: number;
  skipped?: string;
}

/** The languages of a file are judged by this many of its first units. */
const SAMPLE_UNITS = 2000;

/** Picks the corpus' two languages out of each unit. */
export async function* pairsOfUnits(
  batches: AsyncIterable<Unit[]>,
  context: ReadContext,
  declaredSource: () => string | undefined,
): AsyncGenerator<RawPair[]> {
  const { file, languages } = context;
  const { head, isWhole, all } = await peek(batches, (read) => totalLength(read) >= SAMPLE_UNITS);
  const codes = head.flat().flatMap((unit) => unit.codes);
  // In a long file, the languages that were asked for may come later.
  const mayComeLater = !isWhole && languages.source !== undefined && languages.target !== undefined;
  if (codes.length > 0 && !languages.choose(file, codes, declaredSource()) && !mayComeLater) {
    throw lacksLanguages(context, codes);
  }
  for await (const units of all) {
    yield units.flatMap(({ codes, texts, synonyms, context, line, skipped }) => {
      const [source, target] = languages.find(codes);
      if (skipped !== undefined || source < 0 || target < 0)
        return skippedPair(file, line, skipped ?? "untranslated");
      const pair = { source: texts[source], target: texts[target], file, line, context };
      if (synonyms === undefined) return pair;
      return [
        pair,
        ...synonyms[source].map((text) => ({ ...pair, source: text })),
        ...synonyms[target].map((text) => ({ ...pair, target: text })),
      ];
    });
  }
}
