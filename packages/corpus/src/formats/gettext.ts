/** What PO and MO files have in common. */
import {
  type GettextTexts,
  gettextPairs,
  headerLanguage,
  languageRule,
  type PluralForm,
  PluralFormsError,
  statedRule,
} from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { lacksLanguages, type ReadContext, skippedPair } from "./reader.js";

export interface CatalogueEntry extends GettextTexts {
  line?: number;
}

/** Makes pairs of a catalogue's entries, as its header directs. */
export class EntryReader {
  /** Whether the corpus runs from the translations to the originals. */
  private isReversed = false;
  private statedForms: readonly PluralForm[] | undefined;
  private usualForms: readonly PluralForm[] | undefined;

  constructor(private readonly context: ReadContext) {}

  readHeader(header: string): void {
    const { file, languages, onWarning } = this.context;
    const codes = [headerLanguage(header, "Source-Language"), headerLanguage(header)] as const;
    const direction = languages.orient(file, ...codes);
    if (direction === "other")
      throw lacksLanguages(
        this.context,
        codes.flatMap((code) => code ?? []),
      );
    this.isReversed = direction === "swapped";
    try {
      this.statedForms = statedRule(header)?.forms;
    } catch (error) {
      if (!(error instanceof PluralFormsError)) throw error;
      onWarning?.(`${file}: the header's Plural-Forms ${error.message}, so it is ignored`);
    }
    if (this.statedForms === undefined)
      this.usualForms = languageRule(
        codes[1] ?? (this.isReversed ? languages.source : languages.target),
      )?.forms;
  }

  pairsOf(entry: CatalogueEntry): RawPair[] {
    const { file } = this.context;
    const { line, translations } = entry;
    const pairs = gettextPairs(entry, this.statedForms ?? this.usualForms);
    if (pairs === undefined)
      return [skippedPair(file, line, translations.some(Boolean) ? "unclear plural" : "untranslated")];
    return pairs.map(({ source, target, count, ...rest }) => {
      if (!target) return skippedPair(file, line, "untranslated");
      const sides = this.isReversed ? { source: target, target: source } : { source, target, count };
      return { ...sides, file, line, ...rest };
    });
  }
}
