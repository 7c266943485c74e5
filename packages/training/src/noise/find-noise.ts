/** Finds the pairs of a corpus that are no translations, by evidence from the corpus alone. */
import { type AlignOptions, alignCorpus } from "@phrasemill/alignment";
import { selectSentences, sentenceCount } from "@phrasemill/corpus";
import { checkpoint, type RunOptions } from "@phrasemill/runtime";
import type { CorpusLog, LoggedCorpus } from "../inputs/corpus-log.js";
import { type AlignedPairs, FitJudge } from "./fit/fit-judge.js";
import { LengthModel } from "./fit/length-model.js";
import { findStretches, type JudgedRow, type Stretch } from "./fit/stretches.js";
import { FEWEST_PAIRS, NOISE_REASONS, type NoiseReason } from "./reasons.js";
import { sampleOf } from "./sample.js";
import type { WordingJudge } from "./wording/wording-judge.js";

/** This is plain JSON, so that a resumed run can recall it. */
export interface Noise {
  /** These pairs are left out, by their numbers in the loaded corpus. */
  leftOut: Partial<Record<NoiseReason, number[]>>;
  /** The log's rows that must not come back as exact matches. */
  distrustedRows: number[];
  stretches: Stretch[];
  /** All pairs look wrong, and are kept since there is nothing else to train on. */
  isAllWrong?: boolean;
}

export const NO_NOISE: Noise = { leftOut: {}, distrustedRows: [], stretches: [] };

export interface Findings {
  noise: Noise;
  /** These pairs include all that are kept, and too little noise to harm their links. */
  reusable?: AlignedPairs;
}

type Reasons = (NoiseReason | undefined)[];

interface Verdicts {
  reasons: Reasons;
  stretches: Stretch[];
}

/** If more than this share of the aligned pairs are noise, the corpus is aligned again without them, and judged again. */
const HARMLESS_SHARE = 0.12;
const PAIRS_BETWEEN_CHECKPOINTS = 5000;
const LENGTH_SAMPLE = 5000;

export async function findNoise(
  logged: LoggedCorpus,
  wording: WordingJudge,
  options: RunOptions & Pick<AlignOptions, "symmetrization">,
): Promise<Findings> {
  const { corpus, log } = logged;
  const all = Int32Array.from({ length: sentenceCount(corpus.source) }, (_, pair) => pair);
  const byWording: Reasons = [];
  for (const pair of all) {
    if (pair % PAIRS_BETWEEN_CHECKPOINTS === 0) await checkpoint(options.signal);
    byWording.push(wording.reasonFor(wording.words.ofPair(pair)));
  }
  const candidates = all.filter((pair) => byWording[pair] === undefined);
  if (candidates.length < FEWEST_PAIRS) return { noise: noiseOf({ reasons: byWording, stretches: [] }, log) };

  const align = async (pairs: Int32Array): Promise<AlignedPairs> => {
    const [source, target] = [corpus.source, corpus.target].map((side) =>
      pairs.length === all.length ? side : selectSentences(side, pairs),
    );
    return { pairs, alignment: await alignCorpus({ ...corpus, source, target }, options) };
  };
  const judge = async (aligned: AlignedPairs, typical: Int32Array): Promise<Verdicts> => {
    const reasons = [...byWording];
    const fits = new FitJudge(corpus, typical, aligned);
    return { reasons, stretches: await judgeFits(fits, candidates, reasons, log, options.signal) };
  };
  const aligned = await align(candidates);
  const first = await judge(aligned, candidates);
  const kept = all.filter((pair) => first.reasons[pair] === undefined);
  // A stretch says nothing of how noisy the other lines are, so they are judged again without it.
  const outside = candidates.filter((pair) => !isWithin(first.stretches, log.rowOfPair.items[pair]));
  if (kept.length >= (1 - HARMLESS_SHARE) * candidates.length) {
    const verdicts = first.stretches.length === 0 ? first : await judge(aligned, outside);
    return { noise: noiseOf(verdicts, log), reusable: aligned };
  }
  if (kept.length >= FEWEST_PAIRS) return { noise: noiseOf(await judge(await align(kept), outside), log) };
  for (const pair of outside) first.reasons[pair] = undefined;
  return { noise: noiseOf(first, log) };
}

/** Notes in `reasons` the candidates whose sides do not fit, alone or as a part of the stretches that it returns. */
async function judgeFits(
  judge: FitJudge,
  candidates: Int32Array,
  reasons: Reasons,
  log: CorpusLog,
  signal: AbortSignal | undefined,
): Promise<Stretch[]> {
  const rowOfPair = log.rowOfPair.view();
  const files: { file: string; rows: JudgedRow[] }[] = [];
  for (const [index, pair] of candidates.entries()) {
    if (index % PAIRS_BETWEEN_CHECKPOINTS === 0) await checkpoint(signal);
    const row = rowOfPair[pair];
    const fit = judge.fitOf(pair, log.isEntry(row));
    reasons[pair] = fit?.reason;
    // An entry holds both of its texts, so it cannot slip.
    if (fit === undefined || log.isEntry(row)) continue;
    const { file } = log.placeOf(row);
    if (files.at(-1)?.file !== file) files.push({ file, rows: [] });
    files[files.length - 1].rows.push({ row, isConvincing: fit.isConvincing });
  }
  const stretches = files.flatMap(({ rows }) => findStretches(rows, log));
  for (const pair of candidates) if (isWithin(stretches, rowOfPair[pair])) reasons[pair] = "misaligned";
  return stretches;
}

/** The stretches are in order. */
function isWithin(stretches: readonly Stretch[], row: number): boolean {
  let [low, high] = [0, stretches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stretches[middle].lastRow < row) low = middle + 1;
    else high = middle;
  }
  return low < stretches.length && stretches[low].firstRow <= row;
}

function noiseOf({ reasons, stretches }: Verdicts, log: CorpusLog): Noise {
  const rowOfPair = log.rowOfPair.view();
  const pairs = [...reasons.keys()];
  const keptRows = rowOfPair.filter((_, pair) => reasons[pair] === undefined);
  const distrustedRows = [
    ...rowOfPair.filter((_, pair) => reasons[pair] !== undefined),
    ...distrustedUnlearntRows(keptRows, stretches, log),
  ];
  if (keptRows.length === 0) return { leftOut: {}, distrustedRows, stretches, isAllWrong: true };
  const lists = NOISE_REASONS.map(
    (reason) => [reason, pairs.filter((pair) => reasons[pair] === reason)] as const,
  );
  return {
    leftOut: Object.fromEntries(lists.filter(([, own]) => own.length > 0)),
    distrustedRows,
    stretches,
  };
}

/** A pair that was too long or too unbalanced to load has no words to judge by, but it has a place and a length. */
function distrustedUnlearntRows(
  keptRows: Int32Array,
  stretches: readonly Stretch[],
  log: CorpusLog,
): number[] {
  if (keptRows.length < FEWEST_PAIRS) return log.unlearntRows.filter((row) => isWithin(stretches, row));
  const lengths = new LengthModel(Array.from(sampleOf(keptRows, LENGTH_SAMPLE), (row) => log.lengthsOf(row)));
  return log.unlearntRows.filter((row) => {
    const { source, target } = log.textOf(row);
    return isWithin(stretches, row) || lengths.areAtOdds(log.lengthsOf(row)) || source === target;
  });
}
