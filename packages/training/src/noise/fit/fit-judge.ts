/** Judges how well the two sides of a pair fit each other, by both directions' alignment scores and by their lengths. */
import type { CorpusAlignment } from "@phrasemill/alignment";
import { type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import { FEWEST_PAIRS, type NoiseReason, SIDES } from "../reasons.js";
import { quantile, sampleOf } from "../sample.js";
import { cutDecoys, type Excerpts, mismatchedDecoys } from "./decoys.js";
import { NoiseMixture } from "./mixture.js";
import { type Measures, PairMeasures } from "./pair-measures.js";

/** The default aligner has aligned these pairs of the corpus. */
export interface AlignedPairs {
  pairs: Int32Array;
  alignment: CorpusAlignment;
}

export interface Fit {
  reason?: NoiseReason;
  /** The sides explain each other better than those of nearly all mismatched pairs do. */
  isConvincing: boolean;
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
  private readonly measures: PairMeasures;
  private readonly scores: Float32Array;
  /** By pair: its number among those that were aligned, or −1. */
  private readonly alignedAs: Int32Array;
  private readonly mixture: NoiseMixture | undefined;
  private readonly convincingScore: number = -Infinity;
  private readonly safeScore: number = -Infinity;

  /** The `typical` pairs show how noisy the corpus is. */
  constructor(
    private readonly corpus: ParallelCorpus,
    typical: Int32Array,
    { pairs: aligned, alignment }: AlignedPairs,
  ) {
    const { scorer, scores } = alignment as Required<CorpusAlignment>;
    this.scores = scores;
    this.alignedAs = new Int32Array(sentenceCount(corpus.source)).fill(-1);
    for (const [number, pair] of aligned.entries()) this.alignedAs[pair] = number;
    const sampleIn = (pairs: Int32Array): Excerpts[] =>
      Array.from(sampleOf(pairs, SAMPLE_PAIRS), (pair) => this.excerpts(pair));
    this.measures = new PairMeasures(corpus, scorer(), sampleIn(aligned));
    const sample = sampleIn(typical.filter((pair) => this.isJudged(this.excerpts(pair))));
    if (sample.length < FEWEST_PAIRS) return;
    const random = new Random(1);
    const measured = sample.map((pair) => this.measures.measure(pair));
    const mismatched = mismatchedDecoys(sample, random).map((pair) =>
      this.measures.measure(pair, random.next() * LARGEST_BOOST),
    );
    const chance = mismatched.map(({ score }) => score);
    [this.convincingScore, this.safeScore] = [CONVINCING_RANK, SAFE_RANK].map((rank) =>
      quantile(chance, rank),
    );
    const convincing = sample.filter((_, at) => measured[at].score > this.convincingScore);
    const cut = [0, 1].map((side) =>
      cutDecoys(convincing.length > 0 ? convincing : sample, side, random).map((pair) =>
        this.measures.measure(pair),
      ),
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
    const hasUsualLength = Math.abs(this.measures.deviation(excerpts)) < SAFE_DEVIATION;
    if (hasUsualLength && this.scores[this.alignedAs[pair]] > this.safeScore) return { isConvincing: true };
    const { features, score, logRatios } = this.measures.measure(excerpts);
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
    const isPart =
      cutSide !== undefined && (logRatios[1 - cutSide] > 0 || !this.measures.isEnded(excerpts, cutSide));
    return { reason: isPart ? "cut short" : "misaligned", isConvincing };
  }

  private sideThatMayBeCut(pair: Excerpts): number | undefined {
    const logRatio = this.measures.logLengthRatio(pair);
    const shorter = logRatio < 0 ? 1 : 0;
    const isLopsided = Math.abs(logRatio) >= Math.log(LEAST_CUT_RATIO);
    return isLopsided && this.measures.wordCount(pair, 1 - shorter) >= FEWEST_WORDS_TO_CUT
      ? shorter
      : undefined;
  }

  private excerpts(pair: number): Excerpts {
    return SIDES.map((side) => ({ words: sentenceAt(this.corpus[side], pair), pair: this.alignedAs[pair] }));
  }

  private isJudged(pair: Excerpts): boolean {
    return [0, 1].some((side) => this.measures.wordCount(pair, side) >= FEWEST_WORDS);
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
