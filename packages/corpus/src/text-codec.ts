import { capitalize, roleOf, SentenceOpenings, Truecaser } from "./casing.js";
import { splitWords } from "./lines.js";
import { gapsBefore, withPlainApostrophe } from "./spacing.js";
import type { TextSettings } from "./text-settings.js";
import { INNER_SPACE } from "./token-patterns.js";
import { tokenize } from "./tokenizer.js";

/** Turns text into the words that a model knows, and a model's words into text. */
export class TextCodec {
  private readonly sourceCaser: Truecaser;
  private readonly targetCaser: Truecaser;

  constructor(
    private readonly source: TextSettings,
    private readonly target: TextSettings,
  ) {
    this.sourceCaser = new Truecaser(source.casing);
    this.targetCaser = new Truecaser(target.casing);
  }

  sourceWords(line: string): string[] {
    return wordsOf(line, this.source, this.sourceCaser);
  }

  targetWords(line: string): string[] {
    return wordsOf(line, this.target, this.targetCaser);
  }

  /** Cases and spaces the words. The line that they translate, if given, settles the opening capital. */
  targetText(words: readonly string[], sourceLine = ""): string {
    if (this.target.tokenized) return words.join(" ");
    const gaps = gapsBefore(words, this.target.spacing);
    const openings = new SentenceOpenings();
    const capitalizes =
      (this.target.casing?.capitalizedShare ?? 1) > 0.5 && !/^\P{L}*\p{Ll}/u.test(sourceLine);
    const apostrophe = this.target.spacing?.apostrophe ?? "'";
    const written = words.map((word, position) => {
      const cased =
        openings.opens(roleOf(word)) && capitalizes ? capitalize(word, this.target.language) : word;
      const spelt = word.length > 1 ? cased.replaceAll(INNER_SPACE, " ").replaceAll("'", apostrophe) : cased;
      return gaps[position] + spelt;
    });
    return written.join("");
  }
}

function wordsOf(line: string, settings: TextSettings, caser: Truecaser): string[] {
  if (settings.tokenized) return splitWords(line);
  return caser.apply(tokenize(line, settings.language).map(withPlainApostrophe));
}
