import { splitWords } from "./lines.js";
import { type FindUnbroken, type PreparedLine, PreparedText } from "./prepared-line.js";
import { modelForm, NUMBER_MASK, TEXT_MASK } from "./protected-words.js";
import type { TextSettings } from "./text-settings.js";
import { INNER_SPACE } from "./token-patterns.js";
import { WrittenLanguage } from "./written-language.js";

/** Turns text into the words that a model knows, and a model's words into text. */
export class TextCodec {
  private readonly source: WrittenLanguage;
  private readonly target: WrittenLanguage;
  readonly tokenized: boolean;

  constructor(
    private readonly sourceSettings: TextSettings,
    private readonly targetSettings: TextSettings,
  ) {
    this.source = new WrittenLanguage(sourceSettings);
    this.target = new WrittenLanguage(targetSettings);
    this.tokenized = sourceSettings.tokenized || targetSettings.tokenized;
  }

  /** The codec of the opposite direction. */
  reversed(): TextCodec {
    return new TextCodec(this.targetSettings, this.sourceSettings);
  }

  sourceWords(line: string): string[] {
    if (this.tokenized) return splitWords(line);
    return this.source.caser.forLookup(this.source.tokens(line).map(modelForm), false);
  }

  targetWords(line: string): string[] {
    if (this.tokenized) return splitWords(line);
    return this.target.caser.apply(this.target.tokens(line).map(modelForm));
  }

  /**
   * Cases and spaces the words. The line that they translate, if given, settles the opening capital and
   * lends its placeholders. Only `prepare` guarantees that nothing is lost.
   */
  targetText(words: readonly string[], sourceLine = ""): string {
    if (this.tokenized) return words.join(" ");
    const opening = /[\p{L}\p{N}%{]/u.exec(sourceLine)?.[0] ?? "";
    const spelt = this.target.spell(
      words,
      this.target.opensWithCapital(opening, this.source) ? words.length : 0,
    );
    const placeholders = words.some(isMask)
      ? this.source.tokens(sourceLine).filter((word) => isMask(modelForm(word)))
      : [];
    const gaps = this.target.gapsBefore(words);
    const pieces = spelt.map((word, position) => {
      const placeholder = isMask(word) ? placeholders.shift() : undefined;
      return gaps[position] + (placeholder?.replaceAll(INNER_SPACE, " ") ?? word);
    });
    return pieces.join("");
  }

  /** Splits a line into sentences for a decoder, and holds what is needed to put its output together. */
  prepare(line: string, findUnbroken?: FindUnbroken): PreparedLine {
    if (!this.tokenized) return new PreparedText(line, this.source, this.target, findUnbroken);
    const words = splitWords(line);
    return {
      sentences: words.length === 0 ? [] : [words],
      writtenWords: () => words,
      textOf: () => words.join(" "),
      restore: (translations) => translations[0]?.words.join(" ") ?? "",
    };
  }
}

function isMask(word: string): boolean {
  return word === TEXT_MASK || word === NUMBER_MASK;
}
