import { capitalize, roleOf, SentenceOpenings, Truecaser } from "./casing/truecaser.js";
import { gapsBefore } from "./spacing/spacing.js";
import { readMarkedLine } from "./structure/marked-line.js";
import type { TextSettings } from "./text-settings.js";
import { INNER_SPACE } from "./tokenizing/token-patterns.js";
import { composed } from "./tokenizing/tokenizer.js";

/** Below this share of capitalised sentences, a corpus counts as lower-cased. */
const LOWER_CASED = 0.02;

/** Reads and writes raw text as one side of a corpus does. */
export class WrittenLanguage {
  readonly language: string | undefined;
  readonly caser: Truecaser;
  private readonly capitalizedShare: number;
  /** The capital of i is İ. Dotless ı in many words shows it where no language was named. */
  private readonly isTurkic: boolean;

  constructor(private readonly settings: TextSettings) {
    this.language = settings.language;
    this.caser = new Truecaser(settings.casing);
    this.capitalizedShare = settings.casing?.capitalizedShare ?? 1;
    const sample = settings.casing?.spellings.slice(0, 10_000) ?? "";
    this.isTurkic =
      /^(?:tr|az)$/.test(this.language ?? "") || sample.split("ı").length > 2 + sample.length / 200;
  }

  /** The tokens as they were written, without the tags around them. */
  tokens(line: string): string[] {
    return readMarkedLine(composed(line), this.language).tokens.map(({ word }) => word);
  }

  /** Whether to capitalise the translation of a sentence that opens with `sourceWord`. */
  opensWithCapital(sourceWord: string, source: WrittenLanguage): boolean {
    if (/^\p{Lu}/u.test(sourceWord)) return this.capitalizedShare > LOWER_CASED;
    if (/^\p{Ll}/u.test(sourceWord) && source.capitalizedShare > LOWER_CASED) return false;
    return this.capitalizedShare > 0.5;
  }

  /** `mostCapitals` is the number of sentence openings, from the first on, that get a capital. */
  spell(words: readonly string[], mostCapitals: number): string[] {
    let capitals = 0;
    const openings = new SentenceOpenings();
    const apostrophe = this.settings.spacing?.apostrophe ?? "'";
    return words.map((word) => {
      const cased =
        openings.opens(roleOf(word)) && capitals++ < mostCapitals ? capitalize(word, this.isTurkic) : word;
      return word.length > 1 ? cased.replaceAll(INNER_SPACE, " ").replaceAll("'", apostrophe) : cased;
    });
  }

  gapsBefore(words: readonly string[]): string[] {
    return gapsBefore(words, this.settings.spacing);
  }
}
