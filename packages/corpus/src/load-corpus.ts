import {
  builtFile,
  checkpoint,
  FileError,
  type RunOptions,
  threadCount,
  WorkerPool,
} from "@phrasemill/runtime";
import type { CorpusInput, RawPair } from "./corpus-input.js";
import { CorpusSide } from "./corpus-side.js";
import { readPairs } from "./read-pairs.js";
import type { ParallelCorpus } from "./sentences.js";
import type { TextSettings } from "./text-settings.js";
import * as tasks from "./tokenize.worker.js";
import { primaryLanguage } from "./tokenizer.js";

export interface LoadOptions extends RunOptions {
  tokenized?: boolean;
  /** Pairs with more words on either side are skipped. Defaults to 100. */
  maxLength?: number;
}

export interface CorpusReport {
  read: number;
  kept: number;
  /** Counts by reason; a reason that never applied is absent. */
  skipped: Record<string, number>;
}

export interface LoadedCorpus extends ParallelCorpus {
  sourceText: TextSettings;
  targetText: TextSettings;
  report: CorpusReport;
  sourceLang?: string;
  targetLang?: string;
}

const MAX_LENGTH = 100;
const MAX_LENGTH_RATIO = 9;
const BLOCK_CHARACTERS = 2_000_000;
/** A corpus of this many blocks is done before workers would have started. */
const BLOCKS_WITHOUT_WORKERS = 3;

interface TokenizedPairs {
  pairs: RawPair[];
  source: tasks.TokenBlock;
  target: tasks.TokenBlock;
}

/** Reads a corpus into word ids, without the pairs that would teach a model nothing. */
export async function loadCorpus(input: CorpusInput, options: LoadOptions = {}): Promise<LoadedCorpus> {
  const report: CorpusReport = { read: 0, kept: 0, skipped: {} };
  const sides = [new CorpusSide(), new CorpusSide()];
  const { sourceLang, targetLang } = input;
  const languages = [sourceLang, targetLang].map((code) => code && primaryLanguage(code));
  for await (const block of tokenizedBlocks(readPairs(input, options), languages, options)) {
    const kept = selectPairs(block, options.maxLength ?? MAX_LENGTH, report);
    sides[0].add(block.source, kept);
    sides[1].add(block.target, kept);
    options.onProgress?.({ stage: "Reading the corpus", done: report.read });
    await checkpoint(options.signal);
  }
  if (report.kept === 0) throw emptyCorpus(input, report);
  const [source, target] = await Promise.all(
    sides.map((side, index) =>
      options.tokenized ? side.finishTokenized() : side.finishRaw(languages[index], options.signal),
    ),
  );
  return {
    source: source.sentences,
    target: target.sentences,
    sourceVocabulary: source.vocabulary,
    targetVocabulary: target.vocabulary,
    sourceText: source.text,
    targetText: target.text,
    report,
    sourceLang,
    targetLang,
  };
}

function emptyCorpus(input: CorpusInput, { read, skipped }: CorpusReport): FileError {
  const name = input.source ?? [input.corpus].flat().join(", ");
  if (read === 0) return new FileError(name, "the corpus is empty");
  const reasons = Object.entries(skipped).map(([reason, count]) => `${count} ${reason}`);
  return new FileError(name, `the corpus has no usable sentence pairs (skipped: ${reasons.join(", ")})`);
}

function selectPairs(
  { pairs, source, target }: TokenizedPairs,
  maxLength: number,
  report: CorpusReport,
): Uint8Array {
  return Uint8Array.from(pairs, (pair, index) => {
    const sourceLength = source.ends[index] - (index === 0 ? 0 : source.ends[index - 1]);
    const targetLength = target.ends[index] - (index === 0 ? 0 : target.ends[index - 1]);
    const reason = pair.skipped ?? lengthFault(sourceLength, targetLength, maxLength);
    report.read++;
    if (reason === undefined) report.kept++;
    else report.skipped[reason] = (report.skipped[reason] ?? 0) + 1;
    return Number(reason === undefined);
  });
}

function lengthFault(sourceLength: number, targetLength: number, maxLength: number): string | undefined {
  const shorter = Math.min(sourceLength, targetLength);
  const longer = Math.max(sourceLength, targetLength);
  if (shorter === 0) return "empty";
  if (longer > maxLength) return "too long";
  return longer > MAX_LENGTH_RATIO * shorter ? "unbalanced" : undefined;
}

async function* inBlocks(batches: AsyncIterable<RawPair[]>): AsyncGenerator<RawPair[]> {
  let block: RawPair[] = [];
  let characters = 0;
  for await (const batch of batches) {
    for (const pair of batch) {
      block.push(pair);
      characters += pair.source.length + pair.target.length + 20;
      if (characters < BLOCK_CHARACTERS) continue;
      yield block;
      block = [];
      characters = 0;
    }
  }
  if (block.length > 0) yield block;
}

/** Keeps a few blocks under way in workers while the next are read, and yields them in order. */
async function* tokenizedBlocks(
  batches: AsyncIterable<RawPair[]>,
  languages: readonly (string | undefined)[],
  options: LoadOptions,
): AsyncGenerator<TokenizedPairs> {
  const threads = Math.min(threadCount(options), 4);
  const tokenized = options.tokenized ?? false;
  let pool: WorkerPool<typeof tasks> | undefined;
  const run = (lines: string[], language: string | undefined): Promise<tasks.TokenBlock> | tasks.TokenBlock =>
    pool?.run("tokenizeBlock", { lines, tokenized, language }) ??
    tasks.tokenizeBlock({ lines, tokenized, language });
  const underWay: Promise<TokenizedPairs>[] = [];
  let blockCount = 0;
  try {
    for await (const pairs of inBlocks(batches)) {
      if (++blockCount > BLOCKS_WITHOUT_WORKERS && threads > 1) {
        pool ??= new WorkerPool(builtFile(import.meta.url, "tokenize.worker.js"), { ...options, threads });
      }
      const sources = pairs.map((pair) => pair.source);
      const targets = pairs.map((pair) => pair.target);
      const both = Promise.all([run(sources, languages[0]), run(targets, languages[1])]);
      const block = both.then(([source, target]) => ({ pairs, source, target }));
      // A failure is thrown when the block's turn comes.
      block.catch(() => undefined);
      underWay.push(block);
      if (underWay.length > threads) yield await underWay.splice(0, 1)[0];
    }
    for (const block of underWay) yield await block;
  } finally {
    await pool?.close();
  }
}
