/**
 * Agreement finds one-to-one links, and leaves out an article or a preposition that the other language
 * expresses by an ending, or not at all. Such a word takes the link of the word that it leans on.
 */
import type { Sentences } from "@phrasemill/corpus";
import { sharedArray } from "@phrasemill/runtime";
import { linkSource, linkTarget, packLink } from "../links/links.js";
import type { SentenceSide } from "./model/sentence-statistics.js";

const ON_NEXT = 1;
const ON_PREVIOUS = 2;
/** A function word is at least one word in this many, and a content word at most one in that many. */
const FUNCTION_WORD_RARITY = 300;
const CONTENT_WORD_RARITY = 1500;

/**
 * By key: 0, or the side that a function word leans on. One that follows punctuation more often than it
 * precedes it, like "the", leans on the next word; a postposition does the opposite.
 */
export function leaningsOf(
  { tokens, offsets }: Sentences,
  keys: Int32Array,
  spellings: readonly string[],
  frequencies: Float32Array,
): Uint8Array {
  const isWord = Uint8Array.from(spellings, (spelling) => Number(/[\p{L}\p{N}]/u.test(spelling)));
  const openings = new Int32Array(spellings.length);
  for (let sentence = 0; sentence + 1 < offsets.length; sentence++) {
    let previous = -1;
    for (let token = offsets[sentence]; token < offsets[sentence + 1]; token++) {
      const key = isWord[keys[tokens[token]]] ? keys[tokens[token]] : -1;
      if (key >= 0 && previous < 0) openings[key]++;
      if (key < 0 && previous >= 0) openings[previous]--;
      previous = key;
    }
    if (previous >= 0) openings[previous]--;
  }
  const leanings = sharedArray(Uint8Array, spellings.length);
  for (let key = 0; key < leanings.length; key++) {
    if (!isWord[key] || frequencies[key] * FUNCTION_WORD_RARITY < tokens.length) continue;
    leanings[key] = openings[key] >= 0 ? ON_NEXT : ON_PREVIOUS;
  }
  return leanings;
}

/** Adds to a pair's sorted links, and keeps them sorted. */
export function attachFunctionWords(links: number[], source: SentenceSide, target: SentenceSide): void {
  const agreed = links.length;
  const targetOf = new Array<number>(source.length).fill(-1);
  const sourceOf = new Array<number>(target.length).fill(-1);
  for (let index = agreed - 1; index >= 0; index--) {
    targetOf[linkSource(links[index])] = linkTarget(links[index]);
    sourceOf[linkTarget(links[index])] = linkSource(links[index]);
  }
  for (let from = 0; from < source.length; from++) {
    const to = borrowedLink(from, source, targetOf, target, sourceOf);
    if (to >= 0) links.push(packLink(from, to));
  }
  for (let to = 0; to < target.length; to++) {
    const from = borrowedLink(to, target, sourceOf, source, targetOf);
    if (from >= 0) links.push(packLink(from, to));
  }
  if (links.length > agreed) links.sort((a, b) => a - b);
}

/** The position on the other side that an unlinked function word should share with its neighbour, or −1. */
function borrowedLink(
  position: number,
  side: SentenceSide,
  partners: readonly number[],
  other: SentenceSide,
  otherPartners: readonly number[],
): number {
  // A word that usually has a link of its own was more likely missed than left untranslated.
  if (partners[position] >= 0 || side.leanings[position] === 0 || side.nullWeights[position] < 1) return -1;
  const neighbour = side.leanings[position] === ON_NEXT ? position + 1 : position - 1;
  const partner = neighbour >= 0 && neighbour < side.length ? partners[neighbour] : -1;
  if (partner < 0 || other.rarities[0][partner] < CONTENT_WORD_RARITY) return -1;
  // If the partner has a loose function word too, the two may well translate each other.
  const hasRival = partner > 0 && otherPartners[partner - 1] < 0 && other.leanings[partner - 1] === ON_NEXT;
  return hasRival ? -1 : partner;
}
