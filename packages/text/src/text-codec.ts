import { type Adaptation, adapt } from "./memory/adapt.js";
import type { Message } from "./message.js";
import { type PreparedLine, prepareText } from "./prepared-line.js";
import type { ModelKnowledge } from "./source-text.js";
import type { TextSettings } from "./text-settings.js";
import { splitWords } from "./tokenizing/split-words.js";
import { WrittenLanguage } from "./written-language.js";

/** Turns text into the words that a model knows, and a model's words into text. */
export class TextCodec {
  readonly source: WrittenLanguage;
  readonly target: WrittenLanguage;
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

  /** The same codec, with more of the user's patterns for placeholders. */
  protecting(patterns: readonly string[]): TextCodec {
    const [source, target] = [this.sourceSettings, this.targetSettings].map((settings) => ({
      ...settings,
      protect: [...(settings.protect ?? []), ...patterns],
    }));
    return new TextCodec(source, target);
  }

  /** `approved.target` as the translation of `message`, if the two sources differ little enough; see `adapt`. */
  adapt(
    message: Message,
    approved: { source: string; target: string },
    knowledge: Pick<Adaptation, "isKnown" | "endings">,
  ): string | undefined {
    return this.tokenized
      ? undefined
      : adapt(message, approved, { ...knowledge, source: this.source, target: this.target });
  }

  sourceWords(line: string): string[] {
    if (this.tokenized) return splitWords(line);
    return this.source.caser.forLookup(this.source.words(line), false);
  }

  targetWords(line: string): string[] {
    if (this.tokenized) return splitWords(line);
    return this.target.caser.apply(this.target.words(line));
  }

  /** Splits a line into sentences for a decoder, and holds what is needed to put its output together. */
  prepare(line: string | Message, knowledge: ModelKnowledge = {}): PreparedLine {
    const message = typeof line === "string" ? { text: line } : line;
    if (!this.tokenized) return prepareText(message, this.source, this.target, knowledge);
    const words = splitWords(message.text);
    return {
      sentences: words.length === 0 ? [] : [words],
      writtenWords: () => words,
      textOf: () => words.join(" "),
      runOf: (_, start, end) => words.slice(start, end).join(" "),
      structureOf: () => undefined,
      restore: (translations) => translations[0]?.words.join(" ") ?? "",
    };
  }
}
