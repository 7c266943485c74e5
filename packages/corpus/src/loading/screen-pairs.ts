import { builtFile, checkpoint, FileError, threadCount, WorkerPool } from "@phrasemill/runtime";
import {
  AcceleratorCounts,
  compilePatterns,
  type Letters,
  learnCodeShapes,
  learnLetters,
  primaryLanguage,
  withCount,
} from "@phrasemill/text";
import type { CorpusInput, RawPair } from "../corpus-input.js";
import { peek } from "../files/bytes.js";
import { GIVEN_PAIRS } from "../pairs/given-pairs.js";
import { type ReadOptions, readPairs } from "../pairs/read-pairs.js";
import { readSentencePairs } from "../pairs/sentence-pairs.js";
import type { BackgroundSide } from "./corpus-side.js";
import { PairReview, type Review } from "./pair-review.js";
import * as tasks from "./tokenize.worker.js";

export interface LoadOptions extends ReadOptions {
  tokenized?: boolean;
  /** Pairs with more words on either side are skipped. Defaults to 100. */
  maxLength?: number;
  /** @internal For a conversion: a message with selects stays one pair. */
  keepsSyntax?: boolean;
  /** More placeholders, as regular expressions. */
  protect?: readonly string[];
  /** @internal The source side comes first. */
  backgroundSides?: readonly BackgroundSide[];
}

export interface CorpusReport extends Review {
  read: number;
  kept: number;
  /** Counts by reason; a reason that never applied is absent. */
  skipped: Record<string, number>;
}

interface TokenizedPairs {
  pairs: RawPair[];
  source: tasks.TokenBlock;
  target: tasks.TokenBlock;
  /** What the two sides were tokenised with. */
  letters: readonly Letters[];
}

export interface ScreenedPairs extends TokenizedPairs {
  /** For each pair, why it would teach a model nothing, if so. */
  faults: (string | undefined)[];
}

const MAX_LENGTH = 100;
const MAX_LENGTH_RATIO = 9;
const BLOCK_CHARACTERS = 1_000_000;
/** A corpus of this many blocks is done before workers would have started. */
const BLOCKS_WITHOUT_WORKERS = 6;
/** The letters of a language show in the first few. */
const SAMPLE_BLOCKS = 3;

/** Reads, tokenises and judges a corpus block by block, and counts in `report`. Fails if no pair is usable. */
export async function* screenPairs(
  input: CorpusInput,
  options: LoadOptions,
  report: CorpusReport,
  accelerators: AcceleratorCounts = new AcceleratorCounts(),
): AsyncGenerator<ScreenedPairs> {
  compilePatterns(options.protect);
  const languages = tokenLanguages(input, options);
  const read = options.tokenized || options.keepsSyntax ? readPairs : readSentencePairs;
  const review = options.tokenized ? undefined : new PairReview(report);
  for await (const block of tokenizedBlocks(read(input, options), languages, accelerators, options)) {
    const faults = block.pairs.map(
      (pair, index) =>
        pair.skipped ??
        // Such a form would be learnt as that for 2, which it only resembles.
        (Number.isInteger(pair.count ?? 0) ? undefined : "for fractions") ??
        lengthFault(
          lengthOf(block.source, index),
          lengthOf(block.target, index),
          options.maxLength ?? MAX_LENGTH,
        ) ??
        (review?.isMisleading(pair) ? "with other placeholders or tags" : undefined),
    );
    report.read += faults.length;
    for (const fault of faults) {
      if (fault === undefined) report.kept++;
      else report.skipped[fault] = (report.skipped[fault] ?? 0) + 1;
    }
    yield { ...block, faults };
    options.onProgress?.({ stage: "Reading the corpus", done: report.read });
    await checkpoint(options.signal);
  }
  if (report.kept === 0) throw emptyCorpus(input, report);
}

/** Only a language that the caller named shapes the tokens, so a corpus gives one model in any format. */
export function tokenLanguages(input: CorpusInput, { backgroundSides }: LoadOptions): (string | undefined)[] {
  if (backgroundSides !== undefined) return backgroundSides.map(({ text }) => text.language);
  return [input.sourceLang, input.targetLang].map((code) => code && primaryLanguage(code));
}

export function lengthOf({ ends }: tasks.TokenBlock, line: number): number {
  return ends[line] - (line === 0 ? 0 : ends[line - 1]);
}

function emptyCorpus(input: CorpusInput, { read, skipped }: CorpusReport): FileError {
  const name = input.pairs ? GIVEN_PAIRS : (input.source ?? [input.corpus].flat().join(", "));
  if (read === 0) return new FileError(name, "the corpus is empty");
  const reasons = Object.entries(skipped).map(([reason, count]) => `${count} ${reason}`);
  return new FileError(name, `the corpus has no usable sentence pairs (skipped: ${reasons.join(", ")})`);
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
  accelerators: AcceleratorCounts,
  options: LoadOptions,
): AsyncGenerator<TokenizedPairs> {
  // Reading is done on this thread, which can feed no more than two workers.
  const threads = Math.min(threadCount(options), 2);
  const tokenized = options.tokenized ?? false;
  let pool: WorkerPool<typeof tasks> | undefined;
  const { head, all: blocks } = await peek(
    inBlocks(batches),
    (read) => tokenized || read.length >= SAMPLE_BLOCKS,
  );
  const samples = (["source", "target"] as const).map((side) =>
    tokenized ? [] : head.flat().map((pair) => pair[side]),
  );
  const letters = samples.map((lines, at): Letters => {
    const known = options.backgroundSides?.[at].text.orthography?.letters;
    const own = known ?? learnLetters(lines);
    const shapes = learnCodeShapes(lines, samples[1 - at], { language: languages[at], letters: own });
    return { ...own, codeShapes: { ...known?.codeShapes, ...shapes } };
  });
  const run = (
    texts: (readonly [string, string])[],
    side: number,
  ): Promise<tasks.TokenBlock> | tasks.TokenBlock => {
    const rules = { language: languages[side], letters: letters[side] };
    const block = { lines: texts.map((pair) => pair[side]), tokenized, rules, protect: options.protect };
    return pool?.run("tokenizeBlock", block) ?? tasks.tokenizeBlock(block);
  };
  const textsOf = ({ source, target, count }: RawPair): readonly [string, string] => {
    if (tokenized) return [source, target];
    return accelerators.strip(
      count === undefined ? [source, target] : [withCount(source, count), withCount(target, count)],
    );
  };
  const underWay: Promise<TokenizedPairs>[] = [];
  let blockCount = 0;
  try {
    for await (const pairs of blocks) {
      if (++blockCount > BLOCKS_WITHOUT_WORKERS && threads > 1) {
        pool ??= new WorkerPool(builtFile(import.meta.url, "loading/tokenize.worker.js"), {
          ...options,
          threads,
        });
      }
      const texts = pairs.map(textsOf);
      const both = Promise.all([run(texts, 0), run(texts, 1)]);
      const block = both.then(([source, target]) => ({ pairs, source, target, letters }));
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
