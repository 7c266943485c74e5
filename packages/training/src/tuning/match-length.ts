import type { ViewSettings } from "@phrasemill/engine";
import { type DevDecoding, lengthRatio } from "./dev-decoding.js";

const WORDS = 1200;
const BEAM = 15;
const MOST_TRIES = 5;
const TOLERANCE = 0.015;
/** About this much weight changes the length by a factor of e. */
const WEIGHT_PER_LOG = 5;

/**
 * Sets a view's word penalty so that it writes as much as the references have. An n-best list differs too little
 * in length for an optimiser to see that far.
 */
export async function matchLength(
  decoding: DevDecoding,
  settings: ViewSettings,
): Promise<Record<string, number>> {
  const pairs = decoding.some(WORDS);
  const wanted = lengthRatio(decoding.dev.pairs) * pairs.flatMap(({ source }) => source).join("").length;
  const weights = { ...settings.weights };
  let [low, high] = [weights["word-penalty"] - WEIGHT_PER_LOG, weights["word-penalty"] + WEIGHT_PER_LOG];
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const tasks = decoding.tasks(pairs, { ...settings, weights, beam: BEAM });
    const lengths = await decoding.pool.map("outputLength", tasks);
    const excess = Math.log(lengths.reduce((sum, length) => sum + length, 1) / wanted);
    if (Math.abs(excess) < TOLERANCE) break;
    if (excess > 0) low = weights["word-penalty"];
    else high = weights["word-penalty"];
    const next = weights["word-penalty"] + WEIGHT_PER_LOG * excess;
    weights["word-penalty"] = low < next && next < high ? next : (low + high) / 2;
  }
  return weights;
}

/** Too many words cost about twice as much BLEU as too few, and new text differs from the dev set by some per cent. */
const SAFEST_LENGTH = 0.997;
/** About this much weight changes a tuned model's length by a factor of e. */
const TUNED_WEIGHT_PER_LOG = 35;
const LARGEST_CORRECTION = 0.5;

/**
 * Tuning searches with a narrower beam and without the consensus, so the finished model writes a little more or less
 * than tuning saw. `ratio` is its words on the dev set, divided by the references'.
 */
export function withLengthCorrected(
  weights: Readonly<Record<string, number>>,
  ratio: number,
): Record<string, number> {
  const correction = TUNED_WEIGHT_PER_LOG * Math.log(ratio / SAFEST_LENGTH);
  const bounded = Math.max(-LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, correction));
  return { ...weights, "word-penalty": weights["word-penalty"] + bounded };
}
