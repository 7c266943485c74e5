import { checkpoint, sharedArray } from "@phrasemill/runtime";
import {
  type CaseCounts,
  GapCounts,
  kindOf,
  learnCasing,
  learnGaps,
  modelForm,
  roleOf,
  SentenceOpenings,
  type TextSettings,
  Truecaser,
  tokenizedText,
} from "@phrasemill/text";
import type { Sentences } from "../ids/sentences.js";
import { FIRST_WORD, Vocabulary } from "../ids/vocabulary.js";
import type { TokenBlock } from "./tokenize.worker.js";

export interface FinishedSide {
  sentences: Sentences;
  vocabulary: Vocabulary;
  text: TextSettings;
}

/** Tokens keep their block's own ids until the end, since those fit in half the memory. */
interface StoredBlock {
  tokens: Uint16Array | Int32Array;
  ids: Int32Array;
  ends: Int32Array;
}

/** Gathers one language of a corpus, then learns how it is written and truecases it. */
export class CorpusSide {
  /** The words as they were written. */
  private readonly written = new Vocabulary();
  private readonly blocks: StoredBlock[] = [];
  private readonly gapCounts = new GapCounts();
  private readonly kindIds: number[] = new Array(FIRST_WORD).fill(0);

  constructor(private readonly isTokenized: boolean) {}

  /** Takes over the block's arrays, and keeps the lines without a fault. */
  add({ words, tokens, gaps, ends }: TokenBlock, faults: readonly (string | undefined)[]): void {
    const ids = new Int32Array(words.length);
    const keptEnds: number[] = [];
    let length = 0;
    for (let line = 0; line < ends.length; line++) {
      if (faults[line] !== undefined) continue;
      const start = line === 0 ? 0 : ends[line - 1];
      const kinds: number[] = [];
      for (let position = start; position < ends[line]; position++) {
        const local = tokens[position];
        if (ids[local] === 0) ids[local] = this.idOf(words[local]);
        tokens[length++] = local;
        if (!this.isTokenized) kinds.push(this.kindIds[ids[local]]);
      }
      this.gapCounts.addLine(kinds, gaps, start);
      keptEnds.push(length);
    }
    const kept = tokens.subarray(0, length);
    this.blocks.push({
      tokens: words.length <= 2 ** 16 ? new Uint16Array(kept) : kept,
      ids,
      ends: Int32Array.from(keptEnds),
    });
  }

  async finish(language: string | undefined, signal: AbortSignal | undefined): Promise<FinishedSide> {
    const sentences = this.joinBlocks();
    if (this.isTokenized) return { sentences, vocabulary: this.written, text: tokenizedText };
    const words = this.written.words.map(modelForm);
    const counts = markOpenings(sentences, Uint8Array.from(words, roleOf));
    await checkpoint(signal);
    const casing = learnCasing(words, counts);
    const spacing = { gaps: learnGaps(this.gapCounts.byKinds()), apostrophe: this.usualApostrophe(counts) };
    await checkpoint(signal);
    const caser = new Truecaser(casing);
    const vocabulary = new Vocabulary();
    const { tokens } = sentences;
    const finalIds = new Int32Array(2 * words.length);
    for (let position = 0; position < tokens.length; position++) {
      const marked = tokens[position];
      if (finalIds[marked] === 0)
        finalIds[marked] = vocabulary.add(caser.spelling(words[marked >> 1], (marked & 1) === 1));
      tokens[position] = finalIds[marked];
    }
    return { sentences, vocabulary, text: { tokenized: false, language, casing, spacing } };
  }

  private idOf(word: string): number {
    const id = this.written.add(word);
    if (!this.isTokenized) this.kindIds[id] ??= this.gapCounts.idOf(kindOf(modelForm(word)));
    return id;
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
    const tokenCount = this.blocks.reduce((sum, block) => sum + block.tokens.length, 0);
    const lineCount = this.blocks.reduce((sum, block) => sum + block.ends.length, 0);
    const joined = sharedArray(Int32Array, tokenCount);
    const offsets = sharedArray(Int32Array, lineCount + 1);
    let line = 0;
    for (const { tokens, ids, ends } of this.blocks.splice(0)) {
      const start = offsets[line];
      for (let position = 0; position < tokens.length; position++)
        joined[start + position] = ids[tokens[position]];
      for (const end of ends) offsets[++line] = start + end;
    }
    return { tokens: joined, offsets };
  }
}

/** Replaces each id by twice itself, plus one where it opens a sentence. */
function markOpenings({ tokens, offsets }: Sentences, roles: Uint8Array): CaseCounts {
  const counts = { opening: new Int32Array(roles.length), inside: new Int32Array(roles.length) };
  for (let line = 1; line < offsets.length; line++) {
    const openings = new SentenceOpenings();
    for (let position = offsets[line - 1]; position < offsets[line]; position++) {
      const id = tokens[position];
      const opens = openings.opens(roles[id]);
      (opens ? counts.opening : counts.inside)[id]++;
      tokens[position] = 2 * id + (opens ? 1 : 0);
    }
  }
  return counts;
}
