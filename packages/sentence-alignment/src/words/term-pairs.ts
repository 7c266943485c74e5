import { PairIndex } from "@phrasemill/runtime/portable";

/** A number for each of some pairs of a source term and a target term. */
export class TermPairs {
  readonly values: number[] = [];
  private readonly index = new PairIndex();

  get size(): number {
    return this.index.size;
  }

  /** Adds to a pair's number, and returns the pair's place in `values`. */
  add(source: number, target: number, value: number): number {
    const pair = this.index.add(source, target);
    this.values[pair] = (this.values[pair] ?? 0) + value;
    return pair;
  }

  source(pair: number): number {
    return this.index.first(pair);
  }

  target(pair: number): number {
    return this.index.second(pair);
  }
}
