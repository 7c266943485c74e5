import { UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import { isUnspaced, type TextCodec } from "@phrasemill/text";
import type { TextPair } from "../model/correction.js";

/** A found term covers a sentence's words from `start` up to `end`. */
export interface FoundTerm {
  start: number;
  end: number;
  /** The term's translation is spelt as in the glossary. */
  text: string;
}

/** Finds a glossary's terms in sentences. */
export class Glossary {
  /** The key is the `fold` of a term's source. Of terms that share a key, the last one listed comes first. */
  private readonly terms = new Map<string, TextPair[]>();
  private longestKey = 0;
  private readonly reversed: TextCodec;

  constructor(terms: readonly TextPair[], codec: TextCodec) {
    this.reversed = codec.reversed();
    for (const { source, target } of terms) {
      const joined = writtenWords(codec, source).reduce(join, "");
      const key = fold(joined);
      const term = { source: joined, target: target.trim().replace(/[ \p{Cc}\u2028\u2029]+/gu, " ") };
      this.terms.set(key, [term, ...(this.terms.get(key) ?? [])]);
      this.longestKey = Math.max(this.longestKey, key.length);
    }
  }

  /** Finds the terms among words as they were written. Of two that overlap, the longer is kept, or else the first. */
  find(words: readonly string[]): FoundTerm[] {
    const candidates: (FoundTerm & { characters: number })[] = [];
    for (let start = 0; start < words.length; start++) {
      let written = "";
      for (let end = start + 1; end <= words.length && written.length < this.longestKey; end++) {
        written = join(written, words[end - 1]);
        const text = this.translationOf(written);
        if (text !== undefined) candidates.push({ start, end, text, characters: written.length });
      }
    }
    candidates.sort((a, b) => b.end - b.start - (a.end - a.start) || b.characters - a.characters);
    const isTaken = new Uint8Array(words.length);
    return candidates.filter(
      ({ start, end }) => !isTaken.subarray(start, end).includes(1) && isTaken.fill(1, start, end),
    );
  }

  /** Splits a term's translation into words, in the forms that the language models know best. */
  modelWords(text: string, vocabulary: Vocabulary): string[] {
    const written = writtenWords(this.reversed, text);
    const usual = this.reversed.prepare(text).sentences.flat();
    if (usual.length === 0) return [text];
    return written.map((word, index) => (vocabulary.idOf(word) === UNKNOWN_WORD ? usual[index] : word));
  }

  /** Case only chooses among terms, but one in capitals matches nothing else: "IT" is not "it". */
  private translationOf(written: string): string | undefined {
    const terms = this.terms.get(fold(written));
    if (terms === undefined) return undefined;
    const isAcronym = (source: string): boolean => /\p{Lu}.*\p{Lu}/u.test(source) && !/\p{Ll}/u.test(source);
    return (terms.find(({ source }) => source === written) ?? terms.find(({ source }) => !isAcronym(source)))
      ?.target;
  }
}

function writtenWords(codec: TextCodec, text: string): string[] {
  const prepared = codec.prepare(text);
  return prepared.sentences.flatMap((_, sentence) => prepared.writtenWords(sentence));
}

/** Only spaces that part two words count, since a term may be split differently on its own than in a sentence. */
function join(text: string, word: string): string {
  const last = /[\p{L}\p{M}\p{N}]$/u.exec(text)?.[0];
  const isParted =
    last !== undefined && /^[\p{L}\p{N}]/u.test(word) && !isUnspaced(last) && !isUnspaced(word);
  return text + (isParted ? " " : "") + word.normalize("NFC").replaceAll("’", "'");
}

function fold(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase();
}
