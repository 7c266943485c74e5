/** Scores a whole dev set from each sentence's statistics: those of BLEU, and then those of chrF. */
import { BLEU_STATISTICS, bleuFromStatistics, chrfFromStatistics } from "@phrasemill/evaluation";

type Statistics = readonly ArrayLike<number>[];

const GROUPS = 10;
/** New text scores higher than the estimate less this many standard errors nineteen times in twenty. */
const STANDARD_ERRORS = 1.65;

function sum(sentences: Statistics): Float64Array {
  const totals = new Float64Array(sentences[0].length);
  for (const statistics of sentences) for (let at = 0; at < totals.length; at++) totals[at] += statistics[at];
  return totals;
}

export function devBleu(sentences: Statistics): number {
  return bleuFromStatistics(sum(sentences));
}

/** Returns the mean F-score of word n-grams. BLEU itself is unsteady where few long n-grams match. */
export function wordScore(sentences: Statistics): number {
  const totals = sum(sentences);
  const [written, wanted] = totals;
  let score = 0;
  for (let at = 2; at < BLEU_STATISTICS; at += 2)
    score += (2 * totals[at]) / Math.max(1, totals[at + 1] * (1 + wanted / Math.max(1, written)));
  return score / (BLEU_STATISTICS / 2 - 1);
}

/** Returns a chrF that new text should reach. It is cautious, since these sentences are few and were tuned on. */
export function cautiousChrf(sentences: Statistics): number | undefined {
  if (sentences.length < 2) return undefined;
  const chrfOf = (some: Statistics): number => chrfFromStatistics(sum(some).subarray(BLEU_STATISTICS));
  // The jackknife estimates the standard error by leaving out one group at a time.
  const groups = Math.min(GROUPS, sentences.length);
  const scores = Array.from({ length: groups }, (_, group) =>
    chrfOf(sentences.filter((_, at) => at % groups !== group)),
  );
  const mean = scores.reduce((total, score) => total + score) / groups;
  const variance = (scores.reduce((total, score) => total + (score - mean) ** 2, 0) * (groups - 1)) / groups;
  return Math.max(0, chrfOf(sentences) - STANDARD_ERRORS * Math.sqrt(variance));
}

/** Returns the words written, divided by those of the references. */
export function wordRatio(sentences: Statistics): number {
  const [written, wanted] = sum(sentences);
  return written / wanted;
}
