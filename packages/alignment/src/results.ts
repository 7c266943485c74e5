import { IntList, sharedArray, sharedCopy, withCapacity } from "@phrasemill/runtime";
import type { AlignerParameters } from "./joint/parameters.js";
import type { CorpusLinks } from "./links.js";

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

export interface CorpusAlignment {
  /** A pair with an empty side, or a side past MAX_SENTENCE_LENGTH, has none. */
  links: WeightedLinks;
  /** From `joint` alone: how much better than chance each pair's words are explained; NaN if not aligned. */
  scores?: Float32Array;
  iterations: IterationReport[];
  /** Flat, for `ModelFile.putComponent`; `TrainedAligner` runs it. Most runs never ask. */
  parameters(): Promise<AlignerParameters>;
}

/** Links with a probability each, in shared memory. */
export interface WeightedLinks extends CorpusLinks {
  weights: Float32Array;
}

export class WeightedLinksBuilder {
  private readonly links = new IntList();
  private readonly offsets = new IntList();
  private weights: Float32Array = new Float32Array(64);

  constructor() {
    this.offsets.push(0);
  }

  add(link: number, weight: number): void {
    if (this.links.length === this.weights.length)
      this.weights = withCapacity(this.weights, this.links.length + 1);
    this.weights[this.links.length] = weight;
    this.links.push(link);
  }

  endPair(): void {
    this.offsets.push(this.links.length);
  }

  build(): WeightedLinks {
    return {
      tokens: sharedCopy(this.links.view()),
      offsets: sharedCopy(this.offsets.view()),
      weights: sharedCopy(this.weights.subarray(0, this.links.length)),
    };
  }
}

/** The links of consecutive blocks of pairs, as one. */
export function concatenateLinks(blocks: readonly WeightedLinks[]): WeightedLinks {
  const size = blocks.reduce((sum, block) => sum + block.tokens.length, 0);
  const pairs = blocks.reduce((sum, block) => sum + block.offsets.length - 1, 0);
  const all = {
    tokens: sharedArray(Int32Array, size),
    offsets: sharedArray(Int32Array, pairs + 1),
    weights: sharedArray(Float32Array, size),
  };
  let pair = 0;
  for (const block of blocks) {
    const start = all.offsets[pair];
    all.tokens.set(block.tokens, start);
    all.weights.set(block.weights, start);
    for (let index = 1; index < block.offsets.length; index++)
      all.offsets[++pair] = start + block.offsets[index];
  }
  return all;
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
