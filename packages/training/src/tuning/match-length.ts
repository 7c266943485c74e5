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
