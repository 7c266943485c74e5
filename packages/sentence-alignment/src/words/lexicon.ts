/**
 * Which terms translate which. With e(s, t) links expected between two terms of frequencies f(s) and f(t), a source
 * term s is so much likelier beside a text T than beside a text taken by chance, as in Moore (2002):
 *
 *     unexplained(s) + Σ over t in T of weight(s, t) · (all target tokens) / |T|
 *
 * Here weight(s, t) = e(s, t) / (f(s) · f(t)), and unexplained(s) is the share of s that no entry accounts for. So a
 * term that nothing is known of says nothing, and one whose usual translation is missing speaks against a link.
 */
import { runningTotals, type Side } from "../side.js";
import type { TermPairs } from "./term-pairs.js";

/** Even the surest translation is missing now and then. */
const MOST_EXPLAINED = 0.9;
/** An entry counts if it accounts for this share of one of its terms. */
const LEAST_SHARE = 0.04;
/** It must also make its terms this much likelier. Pairs of frequent terms that do not would only cost time. */
const LEAST_LIFT = 4;

export class Lexicon {
  /** The entries of source term n are those from `starts[n]` up to `starts[n + 1]`. */
  readonly starts: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
  /** Each entry's place among the pairs that it was made from. */
  readonly pairs: Int32Array;
  /** By term. */
  readonly sourceUnexplained: Float64Array;
  readonly targetUnexplained: Float64Array;

  /** `expected` holds e(s, t) for each of `pairs`. */
  constructor(source: Side, target: Side, pairs: TermPairs, expected: ArrayLike<number>) {
    const tokens = Math.sqrt(source.tokens.length * target.tokens.length);
    const kept: number[] = [];
    const sizes = new Int32Array(source.termCount);
    const [sourceShares, targetShares] = [source, target].map(({ termCount }) => new Float64Array(termCount));
    for (let pair = 0; pair < pairs.size; pair++) {
      const from = pairs.source(pair);
      const to = pairs.target(pair);
      if (expected[pair] < LEAST_SHARE * Math.min(source.frequencies[from], target.frequencies[to])) continue;
      if (expected[pair] * tokens < LEAST_LIFT * source.frequencies[from] * target.frequencies[to]) continue;
      kept.push(pair);
      sizes[from]++;
      sourceShares[from] += expected[pair] / source.frequencies[from];
      targetShares[to] += expected[pair] / target.frequencies[to];
    }
    this.starts = runningTotals(sizes);
    this.targets = new Int32Array(kept.length);
    this.weights = new Float64Array(kept.length);
    this.pairs = new Int32Array(kept.length);
    this.sourceUnexplained = new Float64Array(source.termCount).fill(1);
    this.targetUnexplained = new Float64Array(target.termCount).fill(1);
    const next = this.starts.slice();
    for (const pair of kept) {
      const from = pairs.source(pair);
      const to = pairs.target(pair);
      const links =
        expected[pair] * Math.min(1, MOST_EXPLAINED / Math.max(sourceShares[from], targetShares[to]));
      const entry = next[from]++;
      this.targets[entry] = to;
      this.pairs[entry] = pair;
      this.weights[entry] = links / source.frequencies[from] / target.frequencies[to];
      this.sourceUnexplained[from] -= links / source.frequencies[from];
      this.targetUnexplained[to] -= links / target.frequencies[to];
    }
  }
}
