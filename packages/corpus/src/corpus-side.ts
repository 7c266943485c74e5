import { checkpoint, sharedArray } from "@phrasemill/runtime";
import { type CaseCounts, learnCasing, roleOf, SentenceOpenings, Truecaser } from "./casing.js";
import { modelForm } from "./protected-words.js";
import type { Sentences } from "./sentences.js";
import { GAPS, isQuote, kindOf, learnGaps, pairQuotes } from "./spacing.js";
import { type TextSettings, tokenizedText } from "./text-settings.js";
import type { TokenBlock } from "./tokenize.worker.js";
import { FIRST_WORD, Vocabulary } from "./vocabulary.js";

export interface FinishedSide {
  sentences: Sentences;
  vocabulary: Vocabulary;
  text: TextSettings;
}

type StoredBlock = Omit<TokenBlock, "words">;

/** Gathers one language of a corpus, then learns how it is written and truecases it. */
export class CorpusSide {
  /** The words as they were written. */
  private readonly written = new Vocabulary();
  private readonly blocks: StoredBlock[] = [];

  /** Takes over the block's arrays, and keeps the lines without a fault. */
  add({ words, tokens, gaps, ends }: TokenBlock, faults: readonly (string | undefined)[]): void {
    const ids = new Int32Array(words.length);
    const keptEnds: number[] = [];
    let length = 0;
    for (let line = 0; line < ends.length; line++) {
      if (faults[line] !== undefined) continue;
      const start = line === 0 ? 0 : ends[line - 1];
      gaps.copyWithin(length, start, ends[line]);
      for (let position = start; position < ends[line]; position++) {
        const local = tokens[position];
        if (ids[local] === 0) ids[local] = this.written.add(words[local]);
        tokens[length++] = ids[local];
      }
      keptEnds.push(length);
    }
    this.blocks.push({ tokens: tokens.subarray(0, length), gaps, ends: Int32Array.from(keptEnds) });
  }

  finishTokenized(): FinishedSide {
    return { sentences: this.joinBlocks(), vocabulary: this.written, text: tokenizedText };
  }

  async finishRaw(language: string | undefined, signal: AbortSignal | undefined): Promise<FinishedSide> {
    const words = this.written.words.map(modelForm);
    const counts = this.markOpenings(Uint8Array.from(words, roleOf));
    await checkpoint(signal);
    const casing = learnCasing(words, counts);
    await checkpoint(signal);
    const spacing = { gaps: learnGaps(this.countGaps(words)), apostrophe: this.usualApostrophe(counts) };
    await checkpoint(signal);
    const caser = new Truecaser(casing);
    const vocabulary = new Vocabulary();
    const sentences = this.joinBlocks();
    const { tokens } = sentences;
    const finalIds = new Int32Array(2 * words.length);
    for (let position = 0; position < tokens.length; position++) {
      const marked = tokens[position];
      if (finalIds[marked] === 0) {
        finalIds[marked] = vocabulary.add(caser.spelling(words[marked >> 1], (marked & 1) === 1));
      }
      tokens[position] = finalIds[marked];
    }
    return { sentences, vocabulary, text: { tokenized: false, language, casing, spacing } };
  }

  /** Replaces each id by twice itself, plus one where it opens a sentence. */
  private markOpenings(roles: Uint8Array): CaseCounts {
    const counts = { opening: new Int32Array(roles.length), inside: new Int32Array(roles.length) };
    for (const { tokens, ends } of this.blocks) {
      let position = 0;
      for (const end of ends) {
        const openings = new SentenceOpenings();
        for (; position < end; position++) {
          const id = tokens[position];
          const opens = openings.opens(roles[id]);
          (opens ? counts.opening : counts.inside)[id]++;
          tokens[position] = 2 * id + (opens ? 1 : 0);
        }
      }
    }
    return counts;
  }

  private countGaps(words: readonly string[]): Map<string, number[]> {
    const kinds = new Vocabulary();
    const kindIds = Int32Array.from(words, (word) => kinds.add(kindOf(word)));
    const quotes = Uint8Array.from(kinds.words, (kind) => Number(isQuote(kind)));
    const wordKind = kinds.add("word");
    const rows: number[][][] = [];
    let line: number[] = [];
    for (const { tokens, gaps, ends } of this.blocks) {
      let start = 0;
      for (const end of ends) {
        let quoteCount = 0;
        for (let position = start; position < end; position++) {
          line[position - start] = kindIds[tokens[position] >> 1];
          quoteCount += quotes[line[position - start]];
        }
        if (quoteCount > 1) {
          const names = line.slice(0, end - start).map((kind) => kinds.words[kind]);
          pairQuotes(names);
          line = names.map((name) => kinds.add(name));
        }
        for (let position = 1; position < end - start; position++) {
          const left = line[position - 1];
          const right = line[position];
          if (left === wordKind && right === wordKind) continue;
          rows[left] ??= [];
          rows[left][right] ??= GAPS.map(() => 0);
          rows[left][right][gaps[start + position]]++;
        }
        start = end;
      }
    }
    const counts = new Map<string, number[]>();
    rows.forEach((row, left) => {
      row.forEach(
        (sightings, right) => void counts.set(`${kinds.words[left]} ${kinds.words[right]}`, sightings),
      );
    });
    return counts;
  }

  private usualApostrophe({ opening, inside }: CaseCounts): string {
    let curlyLead = 0;
    for (let id = FIRST_WORD; id < this.written.size; id++) {
      const word = this.written.words[id];
      if (word.length === 1) continue;
      curlyLead += (Number(word.includes("’")) - Number(word.includes("'"))) * (opening[id] + inside[id]);
    }
    return curlyLead > 0 ? "’" : "'";
  }

  private joinBlocks(): Sentences {
    const total = (lengthOf: (block: StoredBlock) => number): number =>
      this.blocks.reduce((sum, block) => sum + lengthOf(block), 0);
    const tokenCount = total((block) => block.tokens.length);
    const lineCount = total((block) => block.ends.length);
    const tokens = sharedArray(Int32Array, tokenCount);
    const offsets = sharedArray(Int32Array, lineCount + 1);
    let line = 0;
    for (const block of this.blocks.splice(0)) {
      const start = offsets[line];
      tokens.set(block.tokens, start);
      for (const end of block.ends) offsets[++line] = start + end;
    }
    return { tokens, offsets };
  }
}
