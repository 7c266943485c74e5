import type { PairScorer } from "@phrasemill/alignment";
import type { Lengths, ParallelCorpus } from "@phrasemill/corpus";
import { SIDES } from "../reasons.js";
import type { Excerpts } from "./decoys.js";
import { LengthModel, letterLengths } from "./length-model.js";
import type { Features } from "./mixture.js";

export interface Measures {
  features: Features;
  /** The alignment's log ratios, forward and reverse, and their mean for a word. */
  logRatios: number[];
  score: number;
  /** The target is longer than expected by so many standard deviations. */
  deviation: number;
}

/** Measures a pair or a decoy. Nothing is decided here. */
export class PairMeasures {
  /** By side and word: it has a letter or a digit. */
  private readonly isWord: Uint8Array[];
  private readonly lengths: LengthModel;

  /** The `sample` shows how long translations are. */
  constructor(
    private readonly corpus: ParallelCorpus,
    private readonly scorer: PairScorer,
    sample: readonly Excerpts[],
  ) {
    this.isWord = SIDES.map((side) =>
      Uint8Array.from(corpus[`${side}Vocabulary`].words, (word) => Number(/[\p{L}\p{N}]/u.test(word))),
    );
    this.lengths = new LengthModel(sample.map((pair) => this.lengthsOf(pair)));
  }

  /** `boost` is added to each word's log ratio. */
  measure(pair: Excerpts, boost = 0): Measures {
    const [sourceWords, targetWords] = pair.map(({ words }) => words.length);
    const ratios = this.scorer.logRatios(pair[0], pair[1]);
    const [forward, reverse] = [ratios[0] + boost * targetWords, ratios[1] + boost * sourceWords];
    const deviation = this.deviation(pair);
    const [sourceEnds, targetEnds] = [0, 1].map((side) => Number(this.isEnded(pair, side)));
    // Translations have long tails, so every measure is squashed.
    const features = [
      1,
      Math.asinh(forward / Math.sqrt(targetWords)),
      Math.asinh(reverse / Math.sqrt(sourceWords)),
      Math.log((sourceWords + targetWords) / 20),
      Math.log(1 + deviation ** 2 / 4),
      Math.asinh(deviation),
      Math.tanh(this.logLengthRatio(pair)),
      Math.max(0, sourceEnds - targetEnds),
      Math.max(0, targetEnds - sourceEnds),
    ];
    const score = (forward + reverse) / (sourceWords + targetWords);
    return { features, score, logRatios: [forward, reverse], deviation };
  }

  deviation(pair: Excerpts): number {
    return this.lengths.deviation(this.lengthsOf(pair));
  }

  logLengthRatio(pair: Excerpts): number {
    return this.lengths.logRatio(this.lengthsOf(pair));
  }

  wordCount(pair: Excerpts, side: number): number {
    return pair[side].words.reduce((sum, word) => sum + this.isWord[side][word], 0);
  }

  /** Says whether a side ends in punctuation. */
  isEnded(pair: Excerpts, side: number): boolean {
    return this.isWord[side][pair[side].words.at(-1) as number] === 0;
  }

  private lengthsOf([source, target]: Excerpts): Lengths {
    return letterLengths(this.corpus, source.words, target.words);
  }
}
