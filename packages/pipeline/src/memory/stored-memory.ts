import type { ParallelCorpus } from "@phrasemill/corpus";
import type { ModelFile } from "../model/model-file.js";
import { type StoredCorpus, storedCorpus } from "../model/stored-corpus.js";
import { type StoredTexts, storedTexts } from "./approved-texts.js";
import { buildIndex, type StoredIndex, storedIndex } from "./word-index.js";

/** In memory that threads share. */
export interface StoredMemory {
  corpus: StoredCorpus;
  texts: StoredTexts;
  index: StoredIndex;
}

export function storeMemory(file: ModelFile, corpus: ParallelCorpus, texts: StoredTexts): void {
  file.putComponent("memory-texts", texts);
  file.putComponent("memory-index", buildIndex(corpus.source, corpus.sourceVocabulary));
}

/** An imported model has none, nor has one of format 1. */
export function loadMemory(file: ModelFile): StoredMemory | undefined {
  const texts = file.component("memory-texts", storedTexts);
  const index = texts && file.component("memory-index", storedIndex);
  const corpus = index && file.component("corpus", storedCorpus);
  return texts && index && corpus && { corpus, texts, index };
}
