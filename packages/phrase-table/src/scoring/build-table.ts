import type { CorpusLinks } from "@phrasemill/alignment";
import type { ParallelCorpus, Vocabulary } from "@phrasemill/corpus";
import {
  builtFile,
  type RunOptions,
  sharedArray,
  sharedCopy,
  type WorkerPool,
  withWorkers,
} from "@phrasemill/runtime";
import type Database from "better-sqlite3";
import { type AlignedCorpus, indexAlignment } from "../extraction/aligned-corpus.js";
import { indexPhrases } from "../extraction/phrase-enumerator.js";
import { STEPS_PER_NAT } from "../storage/packed-row.js";
import { type ReorderingLayout, SCORE_NAMES, type TableLayout } from "../storage/phrase-pair.js";
import { PhraseWriter } from "../storage/phrase-writer.js";
import type { ScoringTask, Utf8Vocabulary } from "./phrase-scores.js";
import type * as tasks from "./phrases.worker.js";
import { NO_PRUNING, pruningFor, pruningForCopies } from "./pruning.js";
import { emptyTargetCounts, type PairTotals, type TargetCounts } from "./target-counts.js";

export interface TableOptions extends RunOptions, Pick<TableLayout, "view"> {
  longestPhrase: number;
  smooth: boolean;
  prune: boolean;
  /** How many times the corpus is there, each with other links. */
  copies?: number;
  hierarchical: boolean;
}

export interface TableSummary {
  layout: TableLayout;
  sourcePhrases: number;
  pairs: number;
  /** The distinct pairs before pruning. */
  extractedPairs: number;
}

/** The scores of a pruned table are rounded to these steps. */
export const COARSE_STEPS_PER_NAT = 4;
/** A corpus of so few target words keeps exact scores, since someone may check them by hand. */
export const WORKED_EXAMPLE_WORDS = 200;

type Pool = WorkerPool<typeof tasks>;

/** Extracts and scores all phrase pairs into `database`. The caller provides the transaction. */
export function buildPhraseTable(
  database: Database.Database,
  corpus: ParallelCorpus,
  links: CorpusLinks,
  options: TableOptions,
): Promise<TableSummary> {
  const { longestPhrase, hierarchical, view } = options;
  const reordering: ReorderingLayout = {
    hierarchical,
    orientations: hierarchical ? 4 : 3,
    storedAs: "counts",
  };
  return withWorkers(builtFile(import.meta.url, "scoring/phrases.worker.js"), options, async (pool: Pool) => {
    const linked = indexAlignment(corpus, links);
    const targetCounts = emptyTargetCounts(corpus.target.tokens.length, longestPhrase);
    const totals = await countTargets(pool, linked, corpus.targetVocabulary, targetCounts, options);
    const isCoarse = options.prune && corpus.target.tokens.length > WORKED_EXAMPLE_WORDS;
    const scoring = {
      discount: options.smooth ? discountFor(totals) : 0,
      stepsPerNat: isCoarse ? COARSE_STEPS_PER_NAT : STEPS_PER_NAT,
    };
    const layout = { scoreNames: [...SCORE_NAMES], longestSource: longestPhrase, reordering, scoring, view };

    const { index, shards } = indexPhrases(corpus.source, alphabeticalRanks(corpus.sourceVocabulary));
    const common: Omit<ScoringTask, "shard"> = {
      corpus: linked,
      index,
      targetCounts,
      layout,
      sourceWords: encodeAsUtf8(corpus.sourceVocabulary),
      discount: scoring.discount,
      distinctPairs: totals.all,
      pruning: options.prune
        ? options.copies
          ? pruningForCopies(options.copies)
          : pruningFor(totals)
        : NO_PRUNING,
    };
    const rows = new PhraseWriter(database, layout);
    const summary: TableSummary = { layout, sourcePhrases: 0, pairs: 0, extractedPairs: totals.all };
    let done = 0;
    const scoringTasks = shards.map((shard) => ({ ...common, shard }));
    for await (const { bytes, ends, pairs } of pool.stream("scoreSourcePhrases", scoringTasks)) {
      for (let at = 0; at < ends.length; at += 2) {
        rows.add(
          bytes.subarray(at === 0 ? 0 : ends[at - 1], ends[at]),
          bytes.subarray(ends[at], ends[at + 1]),
        );
      }
      summary.sourcePhrases += ends.length / 2;
      summary.pairs += pairs;
      options.onProgress?.({ stage: "Scoring phrases", done: ++done, total: shards.length });
    }
    rows.finish();
    return summary;
  });
}

async function countTargets(
  pool: Pool,
  corpus: AlignedCorpus,
  vocabulary: Vocabulary,
  counts: TargetCounts,
  options: RunOptions,
): Promise<PairTotals> {
  const { index, shards } = indexPhrases(corpus.target, alphabeticalRanks(vocabulary));
  const parts = await pool.map(
    "countTargetPhrases",
    shards.map((shard) => ({ corpus, index, shard, counts })),
    (done, total) => options.onProgress?.({ stage: "Counting phrases", done, total }),
  );
  const byLength = (field: "once" | "twice"): number[] =>
    parts[0][field].map((_, length) => sum(parts.map((part) => part[field][length])));
  return { all: sum(parts.map(({ all }) => all)), once: byLength("once"), twice: byLength("twice") };
}

function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** Ney's estimate, with a pair added to both counts so that a tiny corpus cannot make it 1. */
function discountFor(totals: PairTotals): number {
  const [once, twice] = [sum(totals.once), sum(totals.twice)];
  return (once + 1) / (once + 1 + 2 * (twice + 1));
}

/** Enumerating phrases in this order hands the writer its keys sorted. */
function alphabeticalRanks({ words }: Vocabulary): Int32Array {
  // As UTF-8, an emoji follows a full-width letter; in a string's own order it comes first.
  const keys = words.map(inCodePointOrder);
  const order = words.map((_, id) => id).sort((first, second) => (keys[first] < keys[second] ? -1 : 1));
  const ranks = sharedArray(Int32Array, words.length);
  for (const [rank, id] of order.entries()) ranks[id] = rank;
  return ranks;
}

/** Moves the surrogates above all other code units. */
function inCodePointOrder(word: string): string {
  return word.replace(/[\ud800-\uffff]/g, (unit) =>
    String.fromCharCode(unit.charCodeAt(0) + (unit < "\ue000" ? 0x2000 : -0x800)),
  );
}

function encodeAsUtf8({ words }: Vocabulary): Utf8Vocabulary {
  const offsets = sharedArray(Int32Array, words.length + 1);
  for (const [id, word] of words.entries()) offsets[id + 1] = offsets[id] + 1 + Buffer.byteLength(word);
  return { bytes: sharedCopy(new TextEncoder().encode(` ${words.join(" ")}`)), offsets };
}
