/** The corpus' pairs as they were written, for exact matches and to show fuzzy ones. */

import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { RawPair } from "@phrasemill/corpus";
import { IntList, PairIndex, sharedCopy } from "@phrasemill/runtime";
import { endingOf, skeletonOf } from "@phrasemill/text";
import * as v from "valibot";
import type { InRanges } from "../model/paged-arrays.js";
import { firstAtLeast } from "./word-index.js";

export interface ApprovedText {
  source: string;
  target: string;
  context?: string;
  count?: number;
  branch?: string;
}

/** An entry is a pair with its context; repeats are only counted. Entries lie in deflated blocks of JSON. */
export interface StoredTexts {
  blocks: Uint8Array;
  blockOffsets: Int32Array;
  /** By entry: how often it occurred, and the number of its last occurrence. */
  frequencies: Int32Array;
  lastSeen: Int32Array;
  /** The hash of its source. */
  sourceHashes: Int32Array;
  /** Entries by the hash of their source's skeleton, and those hashes. */
  bySkeleton: Int32Array;
  skeletonHashes: Int32Array;
  /** By sentence pair of the stored corpus. */
  entryOfPair: Int32Array;
  /** The usual translation of each final punctuation mark. */
  endings: Record<string, string>;
}

export type TextsInRanges = InRanges<StoredTexts, "blocks">;

const integers = v.instance(Int32Array);
export const storedTexts: v.GenericSchema<unknown, StoredTexts> = v.object({
  blocks: v.instance(Uint8Array),
  blockOffsets: integers,
  frequencies: integers,
  lastSeen: integers,
  sourceHashes: integers,
  bySkeleton: integers,
  skeletonHashes: integers,
  entryOfPair: integers,
  endings: v.record(v.string(), v.string()),
});

const BLOCK_ENTRIES = 32;
/** Of the entries that share a skeleton but not the source, only the latest are read. */
const MOST_ALIKE = 24;
const CACHED_BLOCKS = 256;

function hashText(text: string, prime = 0x01000193): number {
  let hash = 1;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), prime);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Nothing is adapted in tokenised text, so there a source is its own skeleton. */
function skeletonHash(source: string, isTokenized: boolean): number {
  return hashText(isTokenized ? source.trim() : skeletonOf(source));
}

/** Takes the pairs as the corpus is read, and holds no more of them than a block. */
export class ApprovedTextsBuilder {
  private readonly seen = new PairIndex();
  private readonly blocks: Buffer[] = [];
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
      blocks: sharedCopy(new Uint8Array(Buffer.concat(this.blocks.splice(0)))),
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
    this.blocks.push(Buffer.from(deflateRawSync(JSON.stringify(rows), { level: 3 })));
    this.open = [];
  }
}

export class ApprovedTexts {
  private readonly cache = new Map<number, [string, string, string | null, number | null, string | null][]>();

  constructor(
    readonly stored: TextsInRanges,
    private readonly isTokenized: boolean,
  ) {}

  at(entry: number): ApprovedText {
    const block = Math.floor(entry / BLOCK_ENTRIES);
    let rows = this.cache.get(block);
    if (rows === undefined) {
      const { blocks, blockOffsets } = this.stored;
      if (this.cache.size === CACHED_BLOCKS) this.cache.clear();
      rows = JSON.parse(
        inflateRawSync(blocks.subarray(blockOffsets[block], blockOffsets[block + 1])).toString(),
      ) as [];
      this.cache.set(block, rows);
    }
    const [source, target, context, count, branch] = rows[entry % BLOCK_ENTRIES];
    return {
      source,
      target,
      context: context ?? undefined,
      count: count ?? undefined,
      branch: branch ?? undefined,
    };
  }

  /** The entries with this source, and some whose sources have the same letters. */
  alike(source: string): number[] {
    const { bySkeleton, skeletonHashes, sourceHashes } = this.stored;
    const [skeleton, own] = [skeletonHash(source, this.isTokenized), hashText(source)];
    const entries: number[] = [];
    for (
      let at = firstAtLeast(skeletonHashes, 0, skeletonHashes.length, skeleton);
      skeletonHashes[at] === skeleton;
      at++
    ) {
      if (entries.length < MOST_ALIKE || sourceHashes[bySkeleton[at]] === own) entries.push(bySkeleton[at]);
    }
    return entries;
  }
}
