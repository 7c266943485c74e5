/**
 * Spelling similarity, to find cognates: 2 · (longest common subsequence − ½) / (sum of lengths), after
 * transliteration.
 */
import { type Sentences, SentencesBuilder } from "@phrasemill/corpus/portable";
import { hashPair, sharedArray } from "@phrasemill/runtime/portable";
import { bySound } from "@phrasemill/text";

/** Each word's transliterated letters as one "sentence", and a 32-bit set of its hashed letter pairs. */
export interface Spellings extends Sentences {
  signatures: Int32Array;
}

const MAX_COMPARED_LETTERS = 40;
const MIN_COMMON_LETTERS = 3;

/** Takes words in lower case and without accents. */
export function spellingsOf(words: readonly string[]): Spellings {
  const builder = new SentencesBuilder();
  const signatures = sharedArray(Int32Array, words.length);
  for (const [id, word] of words.entries()) {
    const letters: number[] = [];
    let previous = 0;
    const sounds = bySound(word);
    for (let index = 0; index < sounds.length; index++) {
      const letter = sounds.charCodeAt(index);
      signatures[id] |= 1 << hashPair(previous, letter);
      letters.push(letter);
      previous = letter;
    }
    builder.add(letters.slice(0, MAX_COMPARED_LETTERS));
  }
  return { ...builder.build(), signatures };
}

function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const commonLengths = new Int32Array(MAX_COMPARED_LETTERS);

/** From 0 to 1. Words that share few letter pairs get 0 without a closer look. */
export function similarity(
  source: Spellings,
  sourceWord: number,
  target: Spellings,
  targetWord: number,
): number {
  const sourceBits = source.signatures[sourceWord];
  const targetBits = target.signatures[targetWord];
  if (4 * bitCount(sourceBits & targetBits) <= bitCount(sourceBits | targetBits)) return 0;
  const sourceStart = source.offsets[sourceWord];
  const targetStart = target.offsets[targetWord];
  const sourceLength = source.offsets[sourceWord + 1] - sourceStart;
  const targetLength = target.offsets[targetWord + 1] - targetStart;
  for (let column = 0; column < targetLength; column++) commonLengths[column] = 0;
  let common = 0;
  for (let row = 0; row < sourceLength; row++) {
    const letter = source.tokens[sourceStart + row];
    let diagonal = 0;
    common = 0;
    for (let column = 0; column < targetLength; column++) {
      const above = commonLengths[column];
      common = letter === target.tokens[targetStart + column] ? diagonal + 1 : Math.max(above, common);
      commonLengths[column] = common;
      diagonal = above;
    }
  }
  if (common === sourceLength && common === targetLength) return 1;
  return common < MIN_COMMON_LETTERS ? 0 : (2 * common - 1) / (sourceLength + targetLength);
}
