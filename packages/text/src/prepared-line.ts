import type { Message } from "./message.js";
import { type ModelKnowledge, SourceText } from "./source-text.js";
import type { SentenceTranslation } from "./structure/keep-protected.js";
import { type Structure, structureOf } from "./structure/zones.js";
import { TargetText } from "./writing/target-text.js";
import type { WrittenLanguage } from "./written-language.js";

/** A line on its way through a decoder. */
export interface PreparedLine {
  /** The words to translate, a sentence at a time. An empty line has none. */
  sentences: string[][];
  /** A sentence's words before any change of case or masking. */
  writtenWords(sentence: number): string[];
  /** A sentence as it was written, with the tags inside it; nothing if one's partner lies outside. */
  textOf(sentence: number): string | undefined;
  /** Some of a sentence's words as they were written, unless more than a plain space parts any two. */
  runOf(sentence: number, start: number, end: number): string | undefined;
  /** What the search of a sentence must respect, if anything. */
  structureOf(sentence: number): Structure | undefined;
  /** Builds the translated line from one translation for each sentence. `examples` gives approved translations of similar texts, whose spacing it follows. */
  restore(translations: readonly SentenceTranslation[], examples?: () => readonly string[]): string;
}

export function prepareText(
  message: Message,
  from: WrittenLanguage,
  to: WrittenLanguage,
  knowledge: ModelKnowledge,
): PreparedLine {
  const source = new SourceText(message, from, knowledge);
  const { sentences } = source;
  return {
    sentences: sentences.map(({ first, last }) => source.words.slice(first, last).map(({ word }) => word)),
    writtenWords: (sentence) =>
      source.tokens.slice(sentences[sentence].first, sentences[sentence].last).map(({ word }) => word),
    textOf: (sentence) => source.textOf(sentence),
    runOf: (sentence, start, end) =>
      source.runOf(sentences[sentence].first + start, sentences[sentence].first + end),
    structureOf: (sentence) =>
      structureOf(
        { words: source.words, numbersArguments: source.numbersArguments, ...source.pairsAt(sentence) },
        sentences[sentence],
      ),
    restore(translations: readonly SentenceTranslation[], examples = (): string[] => []): string {
      if (translations.length !== sentences.length)
        throw new RangeError(`expected ${sentences.length} translations, not ${translations.length}`);
      return new TargetText(source, to, translations, examples).toString();
    },
  };
}
