import type { ParallelCorpus } from "@phrasemill/corpus";
import type { ModelFile } from "../model/model-file.js";
import { inRanges, type PagedComponent } from "../model/paged-arrays.js";
import { type CorpusInRanges, type StoredCorpus, storedCorpus } from "../model/stored-corpus.js";
import { type StoredTexts, storedTexts, type TextsInRanges } from "./approved-texts.js";
import { buildIndex, type IndexInRanges, type StoredIndex, storedIndex } from "./word-index.js";

/** In memory that threads share. */
export interface StoredMemory {
  corpus: PagedComponent<StoredCorpus>;
  texts: PagedComponent<StoredTexts>;
  index: PagedComponent<StoredIndex>;
}

/** As one thread reads it. */
export interface OpenMemory {
  corpus: CorpusInRanges;
  texts: TextsInRanges;
  index: IndexInRanges;
}

export function storeMemory(file: ModelFile, corpus: ParallelCorpus, texts: StoredTexts): void {
  file.putComponent("memory-texts", texts, ["blocks"]);
  file.putComponent("memory-index", buildIndex(corpus.source, corpus.sourceVocabulary), ["postings"]);
}

/** An imported model has none, nor has one of format 1. */
export function loadMemory(file: ModelFile): StoredMemory | undefined {
  const texts = file.pagedComponent("memory-texts", storedTexts);
  const index = texts && file.pagedComponent("memory-index", storedIndex);
  const corpus = index && file.pagedComponent("corpus", storedCorpus);
  return texts && index && corpus && { corpus, texts, index };
}

export function openMemory({ database }: ModelFile, { corpus, texts, index }: StoredMemory): OpenMemory {
  return {
    corpus: inRanges(database, corpus),
    texts: inRanges(database, texts),
    index: inRanges(database, index),
  };
}
