import { totalmem } from "node:os";
import { dirname, resolve } from "node:path";
import { memoryLimit, PhrasemillError, threadCount } from "@phrasemill/runtime";
import type { TrainOptions } from "../options.js";

/** Decides how training keeps within its RAM. No choice here changes the model. */
export interface RamBudget {
  threads: number;
  /** So many n-gram models are estimated at the same time. */
  modelsAtOnce: number;
  /** A folder is set if the finished orders of n-gram models have to wait on disk. */
  spillFolder?: string;
  /** So much RAM is left beside the corpus, for the one-way aligners' index. */
  freeBytes: number;
}

/** The sizes of the texts are in words. */
export interface CorpusSize {
  source: number;
  target: number;
  monolingual: number;
  /** Training builds so many views in units below the word. */
  views?: number;
}

const MB = 1e6;
/** Without a bound, training aims at this much RAM, or at half of a smaller machine's or container's. */
const USUAL_BYTES = 3000 * MB;

// These sizes were measured on long and varied sentences, which need the most.
const PROCESS_BYTES = 130 * MB;
const THREAD_BYTES = 110 * MB;
/** The n-best lists of a dev set of 20,000 words take this much. */
const TUNING_BYTES = 170 * MB;
const BYTES_PER_WORD = {
  corpus: 14,
  view: 130,
  phrases: 42,
  ngrams: 120,
  spilledNgrams: 75,
  finishedModels: 45,
};

export function ramBudgetFor(size: CorpusSize, options: TrainOptions): RamBudget {
  const pairWords = size.source + size.target;
  const modelWords = size.target + size.monolingual;
  const bytesPerWord = BYTES_PER_WORD.corpus + (size.views ?? 0) * BYTES_PER_WORD.view;
  const held = PROCESS_BYTES + bytesPerWord * (pairWords + size.monolingual);
  const largestStage = Math.max(
    BYTES_PER_WORD.phrases * pairWords,
    BYTES_PER_WORD.spilledNgrams * modelWords,
    BYTES_PER_WORD.finishedModels * modelWords + TUNING_BYTES,
  );
  const least = held + THREAD_BYTES + largestStage;
  if (options.memory !== undefined && options.memory * MB < least) {
    const needed = Math.ceil(least / MB / 10) * 10;
    throw new PhrasemillError(
      `this corpus needs about ${needed} MB, and --memory allows ${options.memory} MB`,
    );
  }
  const limit = memoryLimit() ?? Infinity;
  if (limit < least) {
    const [needed, allowed] = [least, limit].map((bytes) => Math.round(bytes / MB));
    options.onWarning?.(
      `this corpus needs about ${needed} MB, and the container allows ${allowed} MB, so the system may end the run`,
    );
  }
  const usual = Math.max(
    Math.min(USUAL_BYTES, Math.min(totalmem(), limit) / 2),
    least + (threadCount(options) - 1) * THREAD_BYTES,
  );
  const wanted = options.memory === undefined ? usual : options.memory * MB;
  const bound = Math.max(least, Math.min(wanted, limit));
  const threads = Math.min(threadCount(options), 1 + Math.floor((bound - least + 1) / THREAD_BYTES));
  const freeBytes = bound - held - threads * THREAD_BYTES;
  const spills = threads * BYTES_PER_WORD.ngrams * modelWords > freeBytes;
  const eachModel = (spills ? BYTES_PER_WORD.spilledNgrams : BYTES_PER_WORD.ngrams) * modelWords;
  return {
    threads,
    modelsAtOnce: Math.max(1, Math.min(threads, Math.floor(freeBytes / eachModel))),
    // The system's temporary folder may itself be in RAM.
    spillFolder: spills ? dirname(resolve(options.model)) : undefined,
    freeBytes,
  };
}
