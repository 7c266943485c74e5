/**
 * Agreement finds one-to-one links, and leaves out an article or a preposition that the other language
 * expresses by an ending, or not at all. Such a word takes the link of the content word that it attaches to.
 */
import type { Sentences } from "@phrasemill/corpus/portable";
import { sharedArray } from "@phrasemill/runtime/portable";
import { linkSource, linkTarget, packLink } from "../links/links.js";
import type { SentenceStatistics } from "./model/sentence-statistics.js";

const TO_NEXT = 1;
const TO_PREVIOUS = 2;
/** A function word is at least one word in this many, and a content word at most one in that many. */
const FUNCTION_WORD_INVERSE_UNIGRAM = 300;
const CONTENT_WORD_INVERSE_UNIGRAM = 1500;

/**
 * By key: 0, or the side that a function word attaches to. One that follows punctuation more often than it
 * precedes it, like "the", attaches to the next word; a postposition does the opposite.
 */
export function attachmentsOf(
  { tokens, offsets }: Sentences,
  keys: Int32Array,
  spellings: readonly string[],
  frequencies: Float32Array,
): Uint8Array {
  const isWord = Uint8Array.from(spellings, (spelling) => Number(/[\p{L}\p{N}]/u.test(spelling)));
  const startsMinusEnds = new Int32Array(spellings.length);
  for (let sentence = 0; sentence + 1 < offsets.length; sentence++) {
    let previous = -1;
    for (let token = offsets[sentence]; token < offsets[sentence + 1]; token++) {
      const key = isWord[keys[tokens[token]]] ? keys[tokens[token]] : -1;
      if (key >= 0 && previous < 0) startsMinusEnds[key]++;
      if (key < 0 && previous >= 0) startsMinusEnds[previous]--;
      previous = key;
    }
    if (previous >= 0) startsMinusEnds[previous]--;
  }
  const attachments = sharedArray(Uint8Array, spellings.length);
  for (let key = 0; key < attachments.length; key++) {
    if (!isWord[key] || frequencies[key] * FUNCTION_WORD_INVERSE_UNIGRAM < tokens.length) continue;
    attachments[key] = startsMinusEnds[key] >= 0 ? TO_NEXT : TO_PREVIOUS;
  }
  return attachments;
}

/** Adds to a pair's sorted links, and keeps them sorted. */
export function attachFunctionWords(
  links: number[],
  source: SentenceStatistics,
  target: SentenceStatistics,
): void {
  const agreed = links.length;
  const targetOf = new Array<number>(source.length).fill(-1);
  const sourceOf = new Array<number>(target.length).fill(-1);
  for (let index = agreed - 1; index >= 0; index--) {
    targetOf[linkSource(links[index])] = linkTarget(links[index]);
    sourceOf[linkTarget(links[index])] = linkSource(links[index]);
  }
  for (let from = 0; from < source.length; from++) {
    const to = attachedLink(from, source, targetOf, target, sourceOf);
    if (to >= 0) links.push(packLink(from, to));
  }
  for (let to = 0; to < target.length; to++) {
    const from = attachedLink(to, target, sourceOf, source, targetOf);
    if (from >= 0) links.push(packLink(from, to));
  }
  if (links.length > agreed) links.sort((a, b) => a - b);
}

/** The position on the other side that an unlinked function word should share with its neighbour, or −1. */
function attachedLink(
  position: number,
  side: SentenceStatistics,
  linkOf: readonly number[],
  other: SentenceStatistics,
  otherLinkOf: readonly number[],
): number {
  // A word that usually has a link of its own was more likely missed than left untranslated.
  if (linkOf[position] >= 0 || side.attachments[position] === 0 || side.nullWeights[position] < 1) return -1;
  const neighbour = side.attachments[position] === TO_NEXT ? position + 1 : position - 1;
  const linkedPosition = neighbour >= 0 && neighbour < side.length ? linkOf[neighbour] : -1;
  if (linkedPosition < 0 || other.inverseUnigrams[0][linkedPosition] < CONTENT_WORD_INVERSE_UNIGRAM)
    return -1;
  // If an unlinked function word attaches to that word too, the two may well translate each other.
  const hasCompetitor =
    linkedPosition > 0 &&
    otherLinkOf[linkedPosition - 1] < 0 &&
    other.attachments[linkedPosition - 1] === TO_NEXT;
  return hasCompetitor ? -1 : linkedPosition;
}
