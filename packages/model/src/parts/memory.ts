/** Stores and opens the translation memory. */
import type { ParallelCorpus } from "@phrasemill/corpus/portable";
import { buildIndex, type IndexTables, type MemoryTables } from "@phrasemill/engine";
import * as v from "valibot";
import type { ModelData } from "../file/model-data.js";
import { inRanges, type PagedComponent } from "../file/paged-arrays.js";
import { type StoredTexts, textReader } from "./approved-texts.js";
import { type CorpusInRanges, pagedCorpus, type StoredCorpus, storedPairAt } from "./corpus.js";

type StoredIndex = IndexTables & { postings: Int32Array };

/** All threads share the arrays of a stored translation memory. */
export interface StoredMemory {
  corpus: PagedComponent<StoredCorpus>;
  texts: PagedComponent<StoredTexts>;
  index: PagedComponent<StoredIndex>;
}

const integers = v.instance(Int32Array);
const storedIndex: v.GenericSchema<unknown, StoredIndex> = v.object({
  folded: integers,
  byLength: integers,
  firstOfLength: integers,
  offsets: integers,
  postings: integers,
});

const storedTexts: v.GenericSchema<unknown, StoredTexts> = v.object({
  blocks: v.instance(Uint8Array),
  blockOffsets: integers,
  frequencies: integers,
  lastSeen: integers,
  sourceHashes: integers,
  bySkeleton: integers,
  skeletonHashes: integers,
  entryOfPair: integers,
  endings: v.record(v.string(), v.string()),
  firstBackgroundPair: v.optional(v.number()),
});

export function storeMemory(file: ModelData, corpus: ParallelCorpus, texts: StoredTexts): void {
  file.putComponent("memory-texts", texts, ["blocks"]);
  file.putComponent("memory-index", buildIndex(corpus.source, corpus.sourceVocabulary), ["postings"]);
}

export function storedTextsOf(file: ModelData): StoredTexts | undefined {
  return file.component("memory-texts", storedTexts);
}

/** An imported model has no translation memory, nor has one of format 1. */
export function loadMemory(file: ModelData): StoredMemory | undefined {
  const texts = file.pagedComponent("memory-texts", storedTexts);
  const index = texts && file.pagedComponent("memory-index", storedIndex);
  const corpus = index && pagedCorpus(file);
  return texts && index && corpus && { corpus, texts, index };
}

export function openMemory({ database }: ModelData, stored: StoredMemory): MemoryTables {
  const corpus: CorpusInRanges = inRanges(database, stored.corpus);
  return {
    entries: stored.texts.fields,
    index: inRanges(database, stored.index),
    textAt: textReader(inRanges(database, stored.texts)),
    pairAt: (pair, part) => storedPairAt(corpus, pair, part),
  };
}
