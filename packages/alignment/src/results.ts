import type { NumericArray } from "@phrasemill/runtime/portable";
import type { WeightedLinks } from "./links/weighted-links.js";

/** A trained aligner as one flat object of typed arrays and numbers. It needs nothing else to run. */
export type AlignerParameters = Record<string, NumericArray | number>;

export interface IterationReport {
  model: string;
  /** `forward` generates the target side from the source side. */
  direction: "forward" | "reverse";
  /** Counted from 1 for each model. */
  iteration: number;
  /** Natural logarithm, summed over the corpus. */
  logLikelihood: number;
  /** How many pairs the sum covers, where an iteration may visit only a sample. */
  pairs?: number;
}

/** A sentence in the corpus's word ids, or its first words. */
export interface Excerpt {
  words: Int32Array;
  /** The number of the aligned pair that it comes from, or −1 if the aligner has not seen it. */
  pair: number;
}

export interface PairScorer {
  /** Forward and reverse: the logarithm of how much better than chance one side explains the other. */
  logRatios(source: Excerpt, target: Excerpt): [number, number];
}

export interface CorpusAlignment {
  /** A pair with an empty side, or a side past MAX_SENTENCE_LENGTH, has none. */
  links: WeightedLinks;
  /** From `joint` alone: how much better than chance each pair's words are explained; NaN if not aligned. */
  scores?: Float32Array;
  /** @internal From `joint` alone. */
  scorer?(): PairScorer;
  iterations: IterationReport[];
  /** Flat, for `ModelFile.putComponent`; `TrainedAligner` runs it. Most runs never ask. */
  parameters(): Promise<AlignerParameters>;
}

export interface AlignedPair {
  /** Packed, in ascending order. */
  links: Int32Array;
  posteriors: Float32Array;
  /** Absent if the pair could not be aligned. */
  score?: number;
}

export function alignedPairAt(
  { links, scores }: Pick<CorpusAlignment, "links" | "scores">,
  pair: number,
): AlignedPair {
  const [start, end] = [links.offsets[pair], links.offsets[pair + 1]];
  return {
    links: links.tokens.subarray(start, end),
    posteriors: links.weights.subarray(start, end),
    score: Number.isFinite(scores?.[pair]) ? scores?.[pair] : undefined,
  };
}
