import { type SentencePairs, sentenceCount } from "@phrasemill/corpus";
import { sharedArray } from "@phrasemill/runtime";
import { isAlignable } from "../links/limits.js";

/**
 * Each pair's expected links from its latest visit, in shared memory. A pair owns the room from
 * `starts[pair]` to `starts[pair + 1]` and overwrites it in place, so memory is linear in the corpus.
 */
export interface LinkStore {
  starts: Int32Array;
  /** −1 until the pair is visited. */
  sizes: Int32Array;
  links: Int32Array;
  weights: Float32Array;
}

/** Links for each word of a pair. Model 1 starts from nothing, so its pairs need room for many guesses. */
const ROOM = 1;
const SEED_ROOM = 12;

/** Every `seedStep`-th pair is in the sample that training starts on. */
export function createLinkStore({ source, target }: SentencePairs, seedStep: number): LinkStore {
  const pairs = sentenceCount(source);
  const starts = sharedArray(Int32Array, pairs + 1);
  for (let pair = 0; pair < pairs; pair++) {
    const sources = source.offsets[pair + 1] - source.offsets[pair];
    const targets = target.offsets[pair + 1] - target.offsets[pair];
    const room = Math.min(
      sources * targets,
      (sources + targets) * (pair % seedStep === 0 ? SEED_ROOM : ROOM),
    );
    starts[pair + 1] = starts[pair] + (isAlignable(sources, targets) ? room : 0);
  }
  return {
    starts,
    sizes: sharedArray(Int32Array, pairs).fill(-1),
    links: sharedArray(Int32Array, starts[pairs]),
    weights: sharedArray(Float32Array, starts[pairs]),
  };
}
