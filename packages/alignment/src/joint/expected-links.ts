import { type SentencePairs, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { sharedArray } from "@phrasemill/runtime/portable";
import { isAlignable } from "../links/limits.js";
import type { CorpusLinks } from "../links/links.js";

/**
 * Each pair's expected links from its latest visit, in shared memory. A pair owns the entries from
 * `starts[pair]` to `starts[pair + 1]` and overwrites it in place, so memory is linear in the corpus.
 */
export interface ExpectedLinks {
  starts: Int32Array;
  /** −1 until the pair is visited. */
  sizes: Int32Array;
  links: Int32Array;
  weights: Float32Array;
}

/** The first passes have diffuse posteriors, so the pairs of the first sample keep many more links. */
const LINKS_PER_WORD = 1;
const FIRST_SAMPLE_LINKS_PER_WORD = 12;

/** Every `firstSampleStep`-th pair is in the sample that training starts on. */
export function allocateExpectedLinks(
  { source, target }: SentencePairs,
  firstSampleStep: number,
): ExpectedLinks {
  const pairs = sentenceCount(source);
  const starts = sharedArray(Int32Array, pairs + 1);
  for (let pair = 0; pair < pairs; pair++) {
    const sourceLength = source.offsets[pair + 1] - source.offsets[pair];
    const targetLength = target.offsets[pair + 1] - target.offsets[pair];
    const capacity = Math.min(
      sourceLength * targetLength,
      (sourceLength + targetLength) *
        (pair % firstSampleStep === 0 ? FIRST_SAMPLE_LINKS_PER_WORD : LINKS_PER_WORD),
    );
    starts[pair + 1] = starts[pair] + (isAlignable(sourceLength, targetLength) ? capacity : 0);
  }
  return {
    starts,
    sizes: sharedArray(Int32Array, pairs).fill(-1),
    links: sharedArray(Int32Array, starts[pairs]),
    weights: sharedArray(Float32Array, starts[pairs]),
  };
}

/** Takes links that something else has found for the result of an earlier pass, as far as there is room. */
export function startFrom(rough: CorpusLinks, { starts, sizes, links, weights }: ExpectedLinks): void {
  weights.fill(1);
  for (let pair = 0; pair < sizes.length; pair++) {
    const own = sentenceAt(rough, pair).subarray(0, starts[pair + 1] - starts[pair]);
    links.set(own, starts[pair]);
    if (own.length > 0) sizes[pair] = own.length;
  }
}
