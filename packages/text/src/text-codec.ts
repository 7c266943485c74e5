import { type FindUnbroken, type PreparedLine, PreparedText } from "./prepared-line.js";
import { modelForm } from "./structure/protected-words.js";
import type { TextSettings } from "./text-settings.js";
import { splitWords } from "./tokenizing/split-words.js";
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
