import type { Sentences } from "@phrasemill/corpus/portable";

/**
 * The word links of a corpus, laid out like its sentences: each "token" is one packed link, and a
 * pair's links are in ascending order.
 */
export type CorpusLinks = Sentences;

/** Packed links sort by source position, then by target position. */
export function packLink(source: number, target: number): number {
  return (source << 16) | target;
}

export function linkSource(link: number): number {
  return link >>> 16;
}

export function linkTarget(link: number): number {
  return link & 0xffff;
}
