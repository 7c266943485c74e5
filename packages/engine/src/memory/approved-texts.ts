/** Finds the entries of the memory whose source is the same as a text, or has the same letters. */
import { hashText } from "@phrasemill/runtime/portable";
import { skeletonOf } from "@phrasemill/text";
import type { MemoryEntries } from "../model/memory-tables.js";
import { firstAtLeast } from "./word-index.js";

/** Of the entries that share a skeleton but not the source, only the latest are read. */
const MOST_ALIKE = 24;

/** Nothing is adapted in tokenised text, so there a source is its own skeleton. */
export function skeletonHash(source: string, isTokenized: boolean): number {
  return hashText(isTokenized ? source.trim() : skeletonOf(source));
}

export function entriesLike(entries: MemoryEntries, source: string, isTokenized: boolean): number[] {
  const { bySkeleton, skeletonHashes, sourceHashes } = entries;
  const [skeleton, own] = [skeletonHash(source, isTokenized), hashText(source)];
  const found: number[] = [];
  const first = firstAtLeast(skeletonHashes, 0, skeletonHashes.length, skeleton);
  for (let at = first; skeletonHashes[at] === skeleton; at++) {
    if (found.length < MOST_ALIKE || sourceHashes[bySkeleton[at]] === own) found.push(bySkeleton[at]);
  }
  return found;
}
