import { IntList, sharedArray, sharedCopy, withCapacity } from "@phrasemill/runtime/portable";
import type { CorpusLinks } from "./links.js";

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
