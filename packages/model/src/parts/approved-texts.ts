/** Stores the corpus' pairs as they were written, in deflated blocks of JSON. */

import type { RawPair } from "@phrasemill/corpus";
import { type ApprovedText, type MemoryEntries, type MemoryTables, skeletonHash } from "@phrasemill/engine";
import {
  fromUtf8,
  hashText,
  IntList,
  joinBytes,
  PairIndex,
  sharedCopy,
  toUtf8,
} from "@phrasemill/runtime/portable";
import { deflate, inflate } from "@phrasemill/runtime/zlib";
import { endingOf } from "@phrasemill/text";
import type { InRanges } from "../file/paged-arrays.js";

export interface StoredTexts extends MemoryEntries {
  blocks: Uint8Array;
  blockOffsets: Int32Array;
}

const BLOCK_ENTRIES = 32;
const CACHED_BLOCKS = 256;

/** Takes the pairs as the corpus is read, and holds no more of them than a block. */
export class ApprovedTextsBuilder {
  private readonly seen = new PairIndex();
  private readonly blocks: Uint8Array[] = [];
  private open: ApprovedText[] = [];
  private readonly columns = {
    frequencies: new IntList(),
    lastSeen: new IntList(),
    sourceHashes: new IntList(),
    skeletons: new IntList(),
    entryOfPair: new IntList(),
  };
  private readonly endings = new Map<string, Map<string, number>>();
  private read = 0;

  constructor(private readonly isTokenized: boolean) {}

  /** A pair that is too long to learn from is approved all the same. */
  add(pairs: readonly RawPair[], faults: readonly (string | undefined)[]): void {
    const { frequencies, lastSeen, sourceHashes, skeletons, entryOfPair } = this.columns;
    for (const [index, { source, target, context, count, branch, skipped }] of pairs.entries()) {
      if (skipped !== undefined || faults[index] === "empty") continue;
      const sourceHash = hashText(source);
      const entry = this.seen.add(
        sourceHash,
        hashText(target, 0x2c1b3c6d) ^ hashText(`${source.length} ${count} ${branch} ${context}`),
      );
      if (entry === frequencies.length) {
        frequencies.push(0);
        lastSeen.push(0);
        sourceHashes.push(sourceHash);
        skeletons.push(skeletonHash(source, this.isTokenized));
        this.countEnding(endingOf(source).trim(), endingOf(target));
        if (this.open.push({ source, target, context, count, branch }) === BLOCK_ENTRIES) this.closeBlock();
      }
      frequencies.items[entry]++;
      lastSeen.items[entry] = this.read++;
      if (faults[index] === undefined) entryOfPair.push(entry);
    }
  }

  build(): StoredTexts {
    this.closeBlock();
    const { skeletons, frequencies, lastSeen, sourceHashes, entryOfPair } = this.columns;
    const blockOffsets = new Int32Array(this.blocks.length + 1);
    for (const [index, block] of this.blocks.entries())
      blockOffsets[index + 1] = blockOffsets[index] + block.length;
    const hashes = skeletons.view();
    const bySkeleton = Int32Array.from(hashes.keys()).sort(
      (one, other) => hashes[one] - hashes[other] || other - one,
    );
    const usual = (counts: Map<string, number>): string =>
      [...counts].sort(([, one], [, other]) => other - one)[0][0];
    return {
      blocks: sharedCopy(joinBytes(this.blocks.splice(0))),
      blockOffsets,
      frequencies: frequencies.view(),
      lastSeen: lastSeen.view(),
      sourceHashes: sourceHashes.view(),
      bySkeleton,
      skeletonHashes: bySkeleton.map((entry) => hashes[entry]),
      entryOfPair: entryOfPair.view(),
      endings: Object.fromEntries([...this.endings].map(([mark, counts]) => [mark, usual(counts)])),
    };
  }

  private countEnding(mark: string, translation: string): void {
    if (mark === "" || translation === "") return;
    const counts = this.endings.get(mark) ?? new Map<string, number>();
    this.endings.set(mark, counts.set(translation, (counts.get(translation) ?? 0) + 1));
  }

  private closeBlock(): void {
    const rows = this.open.map((text) => [text.source, text.target, text.context, text.count, text.branch]);
    // The result is a slice of a larger buffer, which a copy lets go.
    this.blocks.push(new Uint8Array(deflate(toUtf8(JSON.stringify(rows)), "text")));
    this.open = [];
  }
}

/** Appends a background's texts to a project's. They stay out of the search for exact matches. */
export function withBackgroundTexts(own: StoredTexts, background: StoredTexts): StoredTexts {
  const firstEntry = (own.blockOffsets.length - 1) * BLOCK_ENTRIES;
  const joined = (first: Int32Array, second: Int32Array, shift: number): Int32Array =>
    Int32Array.from(
      { length: first.length + second.length },
      (_, at) => first[at] ?? second[at - first.length] + shift,
    );
  return {
    ...own,
    blocks: joinBytes([own.blocks, background.blocks]),
    blockOffsets: joined(own.blockOffsets, background.blockOffsets.subarray(1), own.blocks.length),
    entryOfPair: joined(own.entryOfPair, background.entryOfPair, firstEntry),
    endings: { ...background.endings, ...own.endings },
    firstBackgroundPair: own.entryOfPair.length,
  };
}

/** Returns a function that reads an entry. */
export function textReader({
  blocks,
  blockOffsets,
}: InRanges<StoredTexts, "blocks">): MemoryTables["textAt"] {
  const cache = new Map<number, ApprovedText[]>();
  return (entry) => {
    const block = Math.floor(entry / BLOCK_ENTRIES);
    let texts = cache.get(block);
    if (texts === undefined) {
      if (cache.size === CACHED_BLOCKS) cache.clear();
      const json = fromUtf8(inflate(blocks.subarray(blockOffsets[block], blockOffsets[block + 1])));
      texts = (JSON.parse(json) as [string, string, string?, number?, string?][]).map(
        // JSON has null where a field was undefined.
        ([source, target, context, count, branch]) => ({
          source,
          target,
          context: context ?? undefined,
          count: count ?? undefined,
          branch: branch ?? undefined,
        }),
      );
      cache.set(block, texts);
    }
    return texts[entry % BLOCK_ENTRIES];
  };
}
