/**
 * TER (Snover et al. 2006) = edits / mean reference length, where an edit inserts, drops or replaces a word, or
 * shifts a block of words. Shifts are found greedily, so the limits and tie-breaks below, which are sacreBLEU's,
 * are part of the measure.
 */

import { splitOnWhitespace } from "../tokenizers/whitespace.js";
import { BeamEditDistance, type EditTrace } from "./edit-distance.js";
import type { Metric } from "./metric.js";
import { wordNumbering } from "./ngram-matcher.js";

export interface TerOptions {
  caseSensitive?: boolean;
}

export interface TerDetails {
  edits: number;
  referenceLength: number;
}

const MAX_SHIFT_SIZE = 10;
const MAX_SHIFT_DISTANCE = 50;
/** For a sentence, over all rounds. The round that reaches it is given up. */
const MAX_SHIFT_CANDIDATES = 1000;

/** Moves `length` words from `start` to just before the word that is now at `destination`. */
interface Shift {
  start: number;
  length: number;
  destination: number;
}

/** Blocks that match the reference elsewhere, where both the block and its match hold an error. */
function* shiftCandidates(words: number[], reference: number[], trace: EditTrace): Generator<Shift> {
  const { hypothesisErrors, referenceErrors, alignment } = trace;
  for (let start = 0; start < words.length; start++) {
    const last = Math.min(reference.length - 1, start + MAX_SHIFT_DISTANCE);
    for (
      let referenceStart = Math.max(0, start - MAX_SHIFT_DISTANCE);
      referenceStart <= last;
      referenceStart++
    ) {
      const longest = Math.min(MAX_SHIFT_SIZE, words.length - start, reference.length - referenceStart);
      let hypothesisHasError = 0;
      let referenceHasError = 0;
      for (let length = 1; length <= longest; length++) {
        if (words[start + length - 1] !== reference[referenceStart + length - 1]) break;
        hypothesisHasError |= hypothesisErrors[start + length - 1];
        referenceHasError |= referenceErrors[referenceStart + length - 1];
        const isThereAlready =
          alignment[referenceStart + 1] > start && alignment[referenceStart + 1] <= start + length;
        if (!hypothesisHasError || !referenceHasError || isThereAlready) continue;
        for (const destination of new Set(alignment.subarray(referenceStart, referenceStart + length + 1))) {
          yield { start, length, destination };
        }
      }
    }
  }
}

function applyShift(words: number[], { start, length, destination }: Shift): number[] {
  const result = [...words];
  const block = result.splice(start, length);
  result.splice(destination > start + length ? destination - length : destination, 0, ...block);
  return result;
}

/** The order in which shifts of equal gain are preferred. */
function byPreference(first: Shift, second: Shift): number {
  return second.length - first.length || first.start - second.start || first.destination - second.destination;
}

function countEdits(hypothesis: number[], reference: number[]): number {
  const current = new BeamEditDistance(reference, hypothesis.length);
  const trial = new BeamEditDistance(reference, hypothesis.length);
  let words = hypothesis;
  let tried = 0;
  for (let shiftCount = 0; ; shiftCount++) {
    const distance = current.fill(words);
    const shifts: Shift[] = [];
    for (const shift of shiftCandidates(words, reference, current.trace(words))) {
      if (++tried === MAX_SHIFT_CANDIDATES) return shiftCount + distance;
      shifts.push(shift);
    }
    let best = { words, distance };
    for (const shift of shifts.sort(byPreference)) {
      const shifted = applyShift(words, shift);
      const shiftedDistance = trial.continueFrom(current, shifted, Math.min(shift.start, shift.destination));
      if (shiftedDistance < best.distance) best = { words: shifted, distance: shiftedDistance };
    }
    if (best.distance === distance) return shiftCount + distance;
    words = best.words;
  }
}

export function ter({ caseSensitive = false }: TerOptions = {}): Metric<TerDetails> {
  return {
    name: "TER",
    settings: `case:${caseSensitive ? "mixed" : "lc"}|tok:tercom|norm:no|punct:yes|asian:no`,
    statisticsCount: 2,
    lowerIsBetter: true,
    withReferences(references: readonly string[]): (hypothesis: string) => Float64Array {
      const numbered = wordNumbering();
      const wordsOf = (text: string): number[] =>
        numbered(splitOnWhitespace(caseSensitive ? text : text.toLowerCase()));
      const sentences = references.map(wordsOf);
      const meanLength = sentences.reduce((sum, words) => sum + words.length, 0) / sentences.length;
      return (hypothesis: string): Float64Array => {
        const words = wordsOf(hypothesis);
        return Float64Array.of(
          Math.min(...sentences.map((sentence) => countEdits(words, sentence))),
          meanLength,
        );
      };
    },
    score: (statistics: ArrayLike<number>): number =>
      100 * (statistics[1] > 0 ? statistics[0] / statistics[1] : Math.sign(statistics[0])),
    details: (statistics: ArrayLike<number>): TerDetails => ({
      edits: statistics[0],
      referenceLength: statistics[1],
    }),
  };
}
