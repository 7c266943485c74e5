/** What PO and MO files have in common. */
import {
  countsOf,
  defaultForms,
  directivesOf,
  headerLanguage,
  languageRule,
  type PluralForm,
  PluralFormsError,
  statedRule,
} from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { lacksLanguages, type ReadContext, skippedPair } from "./reader.js";

export interface CatalogueEntry {
  id: string;
  context?: string;
  plural?: string;
  translations: readonly string[];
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

  pairsOf({ id, context, plural, translations, line }: CatalogueEntry): RawPair[] {
    const { file } = this.context;
    const pair = (original: string, translation: string | undefined, count?: number): RawPair => {
      if (!translation) return skippedPair(file, line, "untranslated");
      return this.isReversed
        ? { source: translation, target: original, file, line, context }
        : { source: original, target: translation, file, line, context, count };
    };
    if (plural === undefined) return [pair(id, translations[0])];
    const forms = this.formsOf(translations.length);
    if (forms === undefined)
      return [skippedPair(file, line, translations.some(Boolean) ? "unclear plural" : "untranslated")];
    const originals = forms.map(({ isSingular }, form) =>
      isSingular && !isOfPlural(translations[form], id, plural) ? id : plural,
    );
    const counts = countsOf(forms, originals);
    return forms.flatMap(({ isUsed, isSingular }, form) =>
      isUsed
        ? { ...pair(originals[form], translations[form], counts[form]), ...(isSingular && { isSingular }) }
        : [],
    );
  }

  private formsOf(size: number): readonly PluralForm[] | undefined {
    const forms = this.statedForms ?? this.usualForms;
    if (forms?.length === size) return forms;
    return size <= 2 ? defaultForms(size) : undefined;
  }
}

/** Where the form for 1 also serves 21, it shows a number that a singular such as "One file" lacks. */
function isOfPlural(translation: string, singular: string, plural: string): boolean {
  const [own, fewer, all] = [translation, singular, plural].map(
    (text) => directivesOf(text, undefined).length,
  );
  return own === all && fewer < all;
}
