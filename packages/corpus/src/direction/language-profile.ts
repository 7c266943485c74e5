/** Tells languages apart by a model's own words, so it knows exactly the languages that the model does. */
import { tokenize } from "@phrasemill/text";

/** The opening of a text settles its language. */
const SAMPLE_CHARACTERS = 1000;
/** What an unknown word can earn by looking like the language's words. */
const SPELLING_CREDIT = 0.6;

/** The words of a text that count as evidence. */
export function sampleWords(text: string): string[] {
  return tokenize(text.slice(0, SAMPLE_CHARACTERS).toLowerCase()).filter((word) => /^\p{L}/u.test(word));
}

export class LanguageProfile {
  private readonly words = new Set<string>();
  private readonly trigrams = new Set<string>();

  constructor(vocabulary: Iterable<string>) {
    for (const word of vocabulary) this.words.add(word.toLowerCase());
    for (const word of this.words) for (const trigram of trigramsOf(word)) this.trigrams.add(trigram);
  }

  /** The share of the words that the language has, from 0 to 100. */
  confidence(words: readonly string[]): number {
    const credit = words.reduce((sum, word) => sum + this.credit(word), 0);
    return Math.round((100 * credit) / Math.max(words.length, 1));
  }

  private credit(word: string): number {
    if (this.words.has(word)) return 1;
    const trigrams = trigramsOf(word);
    return (
      (SPELLING_CREDIT * trigrams.filter((trigram) => this.trigrams.has(trigram)).length) / trigrams.length
    );
  }
}

function trigramsOf(word: string): string[] {
  const padded = ` ${word} `;
  return Array.from({ length: word.length }, (_, start) => padded.slice(start, start + 3));
}
