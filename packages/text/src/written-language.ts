import {
  CAPITAL,
  capitalize,
  casedPart,
  isClipped,
  SMALL_LETTER,
  titleCase,
  upperCase,
} from "./casing/letter-case.js";
import { roleOf, SentenceOpenings } from "./casing/sentence-openings.js";
import { Truecaser } from "./casing/truecaser.js";
import { gapsBefore, kindOf } from "./spacing/spacing.js";
import { findAccelerator } from "./structure/accelerators.js";
import { type MarkupRules, readMarkedLine } from "./structure/marked-line.js";
import { modelForm } from "./structure/protected-words.js";
import { compilePatterns } from "./structure/user-patterns.js";
import type { Orthography, TextRule, TextSettings } from "./text-settings.js";
import { INNER_SPACE } from "./tokenizing/token-patterns.js";
import { composed } from "./tokenizing/tokenizer.js";

/** Below this share of capitalised sentences, a corpus counts as lower-cased. */
const LOWER_CASED = 0.02;

/** Reads and writes raw text as one side of a corpus does. */
export class WrittenLanguage {
  readonly rules: MarkupRules;
  readonly caser: Truecaser;
  readonly orthography: Orthography | undefined;
  private readonly capitalizedShare: number;
  private readonly isTurkic: boolean;

  constructor(private readonly settings: TextSettings) {
    const { language, casing, orthography } = settings;
    this.orthography = orthography;
    this.rules = { language, letters: orthography?.letters, patterns: compilePatterns(settings.protect) };
    this.caser = new Truecaser(casing, orthography);
    this.capitalizedShare = casing?.capitalizedShare ?? 1;
    // Dotless ı in many words shows Turkish where no language was named.
    const sample = casing?.spellings.slice(0, 10_000) ?? "";
    this.isTurkic = /^(?:tr|az)$/.test(language ?? "") || sample.split("ı").length > 2 + sample.length / 200;
  }

  follows(rule: TextRule): boolean {
    return !this.settings.without?.includes(rule);
  }

  get marks(): Record<string, string> | undefined {
    return this.settings.spacing?.marks;
  }

  get hasCase(): boolean {
    return this.orthography?.hasCase ?? true;
  }

  /** A line's words as the model knows them, but for their case. */
  words(line: string): string[] {
    const found = this.orthography && findAccelerator(line);
    const isAccelerator =
      found && this.orthography?.accelerators.markers.includes(found.marker) && !found.doubtfulWord;
    return readMarkedLine(composed(isAccelerator ? found.text : line), this.rules).tokens.map(({ word }) =>
      this.modelForm(word),
    );
  }

  modelForm(word: string): string {
    return modelForm(word, this.settings.without);
  }

  roleOf(word: string): number {
    return roleOf(word, this.orthography !== undefined);
  }

  kindOf(word: string): string {
    return kindOf(word, this.orthography?.letters);
  }

  /** Whether to capitalise the translation of a sentence that opens with `sourceWord`. */
  opensWithCapital(sourceWord: string, source: WrittenLanguage): boolean {
    const letter = source.hasCase
      ? ([...(this.orthography ? casedPart(sourceWord) : sourceWord)][0] ?? "")
      : "";
    if (CAPITAL.test(letter)) return this.capitalizedShare > LOWER_CASED;
    if (SMALL_LETTER.test(letter) && source.capitalizedShare > LOWER_CASED) return false;
    return this.hasCase && this.capitalizedShare > 0.5;
  }

  /** `mostCapitals` is the number of sentence openings, from the first on, that get a capital. */
  spell(words: readonly string[], mostCapitals: number): string[] {
    let capitals = 0;
    const openings = new SentenceOpenings();
    const apostrophe = this.settings.spacing?.apostrophe ?? "'";
    return words.map((word, position) => {
      if (this.isClipped(words, position)) return word;
      const cased =
        openings.opens(this.roleOf(word)) && capitals++ < mostCapitals ? this.capitalize(word) : word;
      return word.length > 1 ? cased.replaceAll(INNER_SPACE, " ").replaceAll("'", apostrophe) : cased;
    });
  }

  isClipped(words: readonly string[], position: number): boolean {
    return (
      this.orthography !== undefined && isClipped(words[position - 1], words[position], words[position + 1])
    );
  }

  private capitalize(word: string): string {
    return this.orthography
      ? titleCase(word, this.orthography)
      : capitalize(word, { isTurkic: this.isTurkic });
  }

  inCapitals(word: string): string {
    return upperCase(word, this.orthography);
  }

  gapsBefore(words: readonly string[]): string[] {
    return gapsBefore(words, this.settings.spacing, this.orthography?.letters);
  }
}
