/** A dev pair whose sides do not belong together would teach the model to write too much or too little. */
import { type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import type { DevPair } from "../dev-pair.js";

const SAMPLE_PAIRS = 5000;
/** A pair is dropped only if its length is off by more than so many standard deviations, and by this factor too. */
const WIDEST_DEVIATION = 4;
const WIDEST_RATIO = 1.5;
/** A normal distribution's standard deviation is so many median absolute deviations. */
const DEVIATIONS_PER_MEDIAN = 1.48;

const median = (values: number[]): number => values.sort((one, other) => one - other)[values.length >> 1];

/** Judges by length, as Gale and Church (1993) do, with the ratio and the spread that the corpus has. */
export function withoutMisaligned(dev: readonly DevPair[], corpus: ParallelCorpus): DevPair[] {
  const stride = Math.ceil(sentenceCount(corpus.source) / SAMPLE_PAIRS);
  const lengths = Array.from({ length: Math.floor(sentenceCount(corpus.source) / stride) }, (_, at) =>
    (["source", "target"] as const).map((side) =>
      sentenceAt(corpus[side], at * stride).reduce(
        (sum, id) => sum + corpus[`${side}Vocabulary`].words[id].length,
        0,
      ),
    ),
  );
  const ratio = median(lengths.map(([source, target]) => target / source));
  const deviation = ([source, target]: number[]): number =>
    Math.abs(target / ratio - source) / Math.sqrt(source + target / ratio);
  const limit = WIDEST_DEVIATION * DEVIATIONS_PER_MEDIAN * median(lengths.map(deviation));
  const kept = dev.filter((pair) => {
    const [source, target] = [pair.source, pair.target].map((words) => words.join("").length);
    return (
      deviation([source, target]) <= limit ||
      Math.abs(Math.log(target / ratio / source)) <= Math.log(WIDEST_RATIO)
    );
  });
  // If half the pairs or more fail, the dev set as a whole is unlike the corpus, and all of it is kept.
  return 2 * kept.length > dev.length ? kept : [...dev];
}
