import type { CorpusLinks } from "@phrasemill/alignment";
import {
  type SentencePairs,
  type Sentences,
  SentencesBuilder,
  sentenceAt,
  sentenceCount,
} from "@phrasemill/corpus";
import { IntList, PairIndex, sharedArray } from "@phrasemill/runtime";
import { FIRST_UNIT, jumpToken, NO_JUMP, OperationGenerator, type UnitTokens } from "./operations.js";

/** Open addressing: a slot is a unit's two hashes and its token, which is 0 in an empty slot. */
const SLOT_CELLS = 3;

/** The units that have a token of their own. */
export class UnitTable implements UnitTokens {
  constructor(readonly slots: Int32Array) {}

  tokenFor(firstHash: number, secondHash: number, shape: number): number {
    return this.slots[this.slotOf(firstHash, secondHash) + 2] || shape;
  }

  add(firstHash: number, secondHash: number, token: number): void {
    this.slots.set([firstHash, secondHash, token], this.slotOf(firstHash, secondHash));
  }

  private slotOf(firstHash: number, secondHash: number): number {
    const { slots } = this;
    let slot = ((firstHash >>> 1) % (slots.length / SLOT_CELLS)) * SLOT_CELLS;
    while (slots[slot + 2] !== 0 && (slots[slot] !== firstHash || slots[slot + 1] !== secondHash)) {
      slot = (slot + SLOT_CELLS) % slots.length;
    }
    return slot;
  }
}

export interface OperationText {
  text: Sentences;
  vocabularySize: number;
  units: Int32Array;
}

/**
 * The corpus as operations, to estimate an n-gram model from. Units seen once stand as their shapes, which
 * teaches the model how often an unseen unit comes.
 */
export function corpusOperations(pairs: SentencePairs, links: CorpusLinks): OperationText {
  const seen = new PairIndex();
  const counts = new IntList();
  const shapes = new IntList();
  const generator = new OperationGenerator({
    tokenFor(firstHash: number, secondHash: number, shape: number): number {
      const unit = seen.add(firstHash, secondHash);
      if (unit === counts.length) {
        counts.push(0);
        shapes.push(shape);
      }
      counts.items[unit]++;
      return FIRST_UNIT + unit;
    },
  });
  const builder = new SentencesBuilder();
  for (let sentence = 0; sentence < sentenceCount(links); sentence++) {
    const target = sentenceAt(pairs.target, sentence);
    const own = sentenceAt(links, sentence);
    generator.generate(sentenceAt(pairs.source, sentence), target, target.length, own, own.length);
    const { tokens, leadingTokens } = generator;
    const jump = jumpToken(0, generator.entry, true);
    if (jump !== NO_JUMP) {
      tokens.push(jump);
      tokens.items.copyWithin(leadingTokens + 1, leadingTokens, tokens.length - 1);
      tokens.items[leadingTokens] = jump;
    }
    builder.add(tokens.view());
  }

  const common = counts.view().filter((count) => count > 1).length;
  const table = new UnitTable(sharedArray(Int32Array, SLOT_CELLS * (2 * common + 1)));
  const finalTokens = shapes.view();
  let vocabularySize = FIRST_UNIT;
  for (let unit = 0; unit < seen.size; unit++) {
    if (counts.items[unit] === 1) continue;
    finalTokens[unit] = vocabularySize;
    table.add(seen.first(unit), seen.second(unit), vocabularySize++);
  }
  const text = builder.build();
  for (let at = 0; at < text.tokens.length; at++) {
    if (text.tokens[at] >= FIRST_UNIT) text.tokens[at] = finalTokens[text.tokens[at] - FIRST_UNIT];
  }
  return { text, vocabularySize, units: table.slots };
}
