/** A dev pair whose sides do not belong together would teach the model to write too much or too little. */
import { type Lengths, type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import type { DevPair } from "../dev-pair.js";
import { LengthModel, letterLengths } from "./fit/length-model.js";
import type { WordingJudge } from "./wording/wording-judge.js";

const SAMPLE_PAIRS = 5000;

/**
 * Gives the numbers of the dev pairs that are noise by the standards of a cleaned corpus. Alignment scores have no say,
 * since they are low throughout a dev set on another subject.
 */
export function findDevNoise(
  dev: readonly DevPair[],
  corpus: ParallelCorpus,
  wording: WordingJudge | undefined,
): number[] {
  const stride = Math.ceil(sentenceCount(corpus.source) / SAMPLE_PAIRS);
  const lengths = new LengthModel(
    Array.from({ length: Math.floor(sentenceCount(corpus.source) / stride) }, (_, at) =>
      letterLengths(corpus, sentenceAt(corpus.source, at * stride), sentenceAt(corpus.target, at * stride)),
    ),
  );
  const lengthsOf = ({ source, target }: DevPair): Lengths => [
    source.join("").length,
    target.join("").length,
  ];
  const noise = [...dev.keys()].filter(
    (at) => lengths.areAtOdds(lengthsOf(dev[at])) || wording?.reasonFor(wording.words.ofDevPair(dev[at])),
  );
  // If half the pairs or more fail, the dev set as a whole is unlike the corpus, and all of it is kept.
  return 2 * noise.length < dev.length ? noise : [];
}
