/** Judges how well the two sides of a pair fit each other, by both directions' alignment scores and by their lengths. */
import type { CorpusAlignment, PairScorer } from "@phrasemill/alignment";
import { type Lengths, type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import { FEWEST_PAIRS, type NoiseReason, SIDES } from "../reasons.js";
import { quantile, sampleOf } from "../sample.js";
import { cutDecoys, type Excerpts, mismatchedDecoys } from "./decoys.js";
import { LengthModel, letterLengths } from "./length-model.js";
import { type Features, NoiseMixture } from "./mixture.js";

export interface Fit {
  reason?: NoiseReason;
  /** The sides explain each other better than those of nearly all mismatched pairs do. */
  isConvincing: boolean;
}

interface Measures {
  features: Features;
  /** The alignment's log ratios, forward and reverse, and their mean for a word. */
  logRatios: number[];
  score: number;
  /** The target is longer than expected by so many standard deviations. */
  deviation: number;
}

const SAMPLE_PAIRS = 2000;
/** A mismatched pair that the aligner has seen, or that shares a subject, scores up to so much more a word than a decoy. */
const LARGEST_BOOST = 0.15;
/** The mixture's kinds of noise are mismatched pairs, and by side those that are cut short. */
const MISALIGNED = 0;
const CUT = [1, 2];
/** Translators shorten and expand a little, and short texts a lot. */
const LEAST_CUT_RATIO = 1.5;
const FEWEST_WORDS_TO_CUT = 7;
/** A term and its translation need have no word that another pair has, so shorter pairs are not judged. */
const FEWEST_WORDS = 4;
const CONVINCING_RANK = 0.92;
/** A pair that scores above this share of the mismatched ones, and has a usual length, needs no closer look. */
const SAFE_RANK = 0.99;
const SAFE_DEVIATION = 1.5;

export class FitJudge {
  private readonly scorer: PairScorer;
  private readonly scores: Float32Array;
  /** By pair: its number among those that were aligned, or −1. */
  private readonly alignedAs: Int32Array;
  /** By side and word: it has a letter or a digit. */
  private readonly isWord: Uint8Array[];
  private readonly lengths: LengthModel;
  private readonly mixture: NoiseMixture | undefined;
  private readonly convincingScore: number = -Infinity;
  private readonly safeScore: number = -Infinity;

  /** `alignment` is that of the pairs in `aligned`. The `typical` ones show how noisy the corpus is. */
  constructor(
    private readonly corpus: ParallelCorpus,
    typical: Int32Array,
    aligned: Int32Array,
    alignment: CorpusAlignment,
  ) {
    const { scorer, scores } = alignment as Required<CorpusAlignment>;
    [this.scorer, this.scores] = [scorer(), scores];
    this.alignedAs = new Int32Array(sentenceCount(corpus.source)).fill(-1);
    for (const [number, pair] of aligned.entries()) this.alignedAs[pair] = number;
    this.isWord = SIDES.map((side) =>
      Uint8Array.from(corpus[`${side}Vocabulary`].words, (word) => Number(/[\p{L}\p{N}]/u.test(word))),
    );
    this.lengths = new LengthModel(
      Array.from(sampleOf(aligned, SAMPLE_PAIRS), (pair) => this.lengthsOf(this.excerpts(pair))),
    );
    const judged = typical.filter((pair) => this.isJudged(this.excerpts(pair)));
    const sample = Array.from(sampleOf(judged, SAMPLE_PAIRS), (pair) => this.excerpts(pair));
    if (sample.length < FEWEST_PAIRS) return;
    const random = new Random(1);
    const measured = sample.map((pair) => this.measure(pair));
    const mismatched = mismatchedDecoys(sample, random).map((pair) =>
      this.measure(pair, random.next() * LARGEST_BOOST),
    );
    const chance = mismatched.map(({ score }) => score);
    [this.convincingScore, this.safeScore] = [CONVINCING_RANK, SAFE_RANK].map((rank) =>
      quantile(chance, rank),
    );
    const convincing = sample.filter((_, at) => measured[at].score > this.convincingScore);
    const cut = [0, 1].map((side) =>
      cutDecoys(convincing.length > 0 ? convincing : sample, side, random).map((pair) => this.measure(pair)),
    );
    const [real, ...decoys] = [measured, mismatched, ...cut].map((own) =>
      own.map(({ features }) => features),
    );
    this.mixture = new NoiseMixture(real, decoys, [
      mostMisalignedOdds(measured, mismatched),
      Infinity,
      Infinity,
    ]);
  }

  /** Gives nothing for a pair that is too short to judge. */
  fitOf(pair: number, isEntry: boolean): Fit | undefined {
    const excerpts = this.excerpts(pair);
    if (this.mixture === undefined || !this.isJudged(excerpts)) return undefined;
    const hasUsualLength = Math.abs(this.lengths.deviation(this.lengthsOf(excerpts))) < SAFE_DEVIATION;
    if (hasUsualLength && this.scores[this.alignedAs[pair]] > this.safeScore) return { isConvincing: true };
    const { features, score, logRatios } = this.measure(excerpts);
    const shortSide = this.sideThatMayBeCut(excerpts);
    // An entry's source is the original, so a much longer translation only explains it.
    const cutSide = isEntry && shortSide === 0 ? undefined : shortSide;
    const isNoise = this.mixture.isNoise(
      features,
      cutSide === undefined ? [MISALIGNED] : [MISALIGNED, CUT[cutSide]],
    );
    const isConvincing = score > this.convincingScore;
    if (!isNoise) return { isConvincing };
    // A whole sentence that the other side does not explain is no part of its translation.
    const isPart = cutSide !== undefined && (logRatios[1 - cutSide] > 0 || !this.isEnded(excerpts, cutSide));
    return { reason: isPart ? "cut short" : "misaligned", isConvincing };
  }

  private sideThatMayBeCut(pair: Excerpts): number | undefined {
    const logRatio = this.lengths.logRatio(this.lengthsOf(pair));
    const shorter = logRatio < 0 ? 1 : 0;
    const isLopsided = Math.abs(logRatio) >= Math.log(LEAST_CUT_RATIO);
    return isLopsided && this.wordCount(pair, 1 - shorter) >= FEWEST_WORDS_TO_CUT ? shorter : undefined;
  }

  private wordCount(pair: Excerpts, side: number): number {
    return pair[side].words.reduce((sum, word) => sum + this.isWord[side][word], 0);
  }

  private isEnded(pair: Excerpts, side: number): boolean {
    return this.isWord[side][pair[side].words.at(-1) as number] === 0;
  }

  private excerpts(pair: number): Excerpts {
    return SIDES.map((side) => ({ words: sentenceAt(this.corpus[side], pair), pair: this.alignedAs[pair] }));
  }

  private isJudged(pair: Excerpts): boolean {
    return [0, 1].some((side) => this.wordCount(pair, side) >= FEWEST_WORDS);
  }

  private lengthsOf([source, target]: Excerpts): Lengths {
    return letterLengths(this.corpus, source.words, target.words);
  }

  private measure(pair: Excerpts, boost = 0): Measures {
    const [forward, reverse] = this.scorer
      .logRatios(pair[0], pair[1])
      .map((ratio, given) => ratio + boost * pair[1 - given].words.length);
    const [sourceWords, targetWords] = pair.map(({ words }) => words.length);
    const lengths = this.lengthsOf(pair);
    const deviation = this.lengths.deviation(lengths);
    const [sourceEnds, targetEnds] = [0, 1].map((side) => Number(this.isEnded(pair, side)));
    // Translations have long tails, so every measure is squashed.
    const features = [
      1,
      Math.asinh(forward / Math.sqrt(targetWords)),
      Math.asinh(reverse / Math.sqrt(sourceWords)),
      Math.log((sourceWords + targetWords) / 20),
      Math.log(1 + deviation ** 2 / 4),
      Math.asinh(deviation),
      Math.tanh(this.lengths.logRatio(lengths)),
      Math.max(0, sourceEnds - targetEnds),
      Math.max(0, targetEnds - sourceEnds),
    ];
    return {
      features,
      score: (forward + reverse) / (sourceWords + targetWords),
      logRatios: [forward, reverse],
      deviation,
    };
  }
}

/**
 * Where words are too rare to align, translations score as mismatched pairs do. Their lengths still agree, while half of
 * all mismatched pairs are further off than the median decoy, so that count bounds the share (Storey 2002).
 */
function mostMisalignedOdds(sample: readonly Measures[], decoys: readonly Measures[]): number {
  const median = quantile(
    decoys.map(({ deviation }) => Math.abs(deviation)),
    0.5,
  );
  const share = (2 * sample.filter(({ deviation }) => Math.abs(deviation) > median).length) / sample.length;
  return share < 1 ? share / (1 - share) : Infinity;
}
