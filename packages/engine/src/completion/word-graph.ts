/**
 * Matches a prefix to a graph of translations by edit distance (Barrachina et al. 2009; Koehn 2009). It sums over all
 * paths and all edits by their probability, where they take the cheapest, and so gives a distribution of next words.
 */
import { END } from "./candidates.js";

/** A path's probability is in proportion to the exponential of its arcs' scores. */
export interface WeightedArc {
  from: number;
  to: number;
  words: readonly number[];
  score: number;
}

/** A match has, for each node, the probability that the prefix ends there. */
export type GraphMatch = Float32Array;

const NO_WORD = -2;
/** An arc that is less likely is left out. */
const LEAST_POSTERIOR = 1e-4;
/** Each edit makes a path so many times as likely. */
export const INSERTION = 0.02;
export const SUBSTITUTION = 0.015;
export const DELETION = 0.04;

export class WordGraph {
  /** Each arc has one word, and its probability given the node that it leaves. All arcs into a node precede those out of it. */
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly words: number[] = [];
  private readonly probabilities: number[] = [];
  private size = 1;

  /** Each of `arcs` has its probability in `posteriors`. They are sorted by `to`, and the last node is the goal. */
  constructor(arcs: readonly WeightedArc[], posteriors: ArrayLike<number> = posteriorsOf(arcs)) {
    const goal = arcs.at(-1)?.to ?? 0;
    const leaving = new Float64Array(goal + 1);
    for (let at = 0; at < arcs.length; at++) leaving[arcs[at].from] += posteriors[at];
    const nodes = new Int32Array(goal + 1);
    for (let at = 0; at < arcs.length; at++) {
      const { from, to, words } = arcs[at];
      if (!(posteriors[at] >= LEAST_POSTERIOR) || (from > 0 && nodes[from] === 0)) continue;
      nodes[to] ||= this.size++;
      let node = nodes[from];
      for (let index = 0; index < Math.max(1, words.length); index++) {
        const next = index >= words.length - 1 ? nodes[to] : this.size++;
        this.addArc(node, next, words[index] ?? NO_WORD, index === 0 ? posteriors[at] / leaving[from] : 1);
        node = next;
      }
    }
    if (nodes[goal] > 0) this.addArc(nodes[goal], this.size++, END, 1);
  }

  /** Makes a graph of whole texts, each with a weight. */
  static ofTexts(texts: readonly { words: readonly number[]; weight: number }[]): WordGraph {
    return new WordGraph(
      texts.map(({ words, weight }) => ({ from: 0, to: 1, words, score: Math.log(weight) })),
    );
  }

  start(): GraphMatch {
    const match = new Float32Array(this.size);
    match[0] = 1;
    return this.withDeletions(match);
  }

  /** `likeness` says for each candidate how like the typed word it is, from 0 to 1. */
  advance(match: GraphMatch, likeness: ArrayLike<number>): GraphMatch {
    const { from, to, words, probabilities } = this;
    const next = new Float32Array(this.size);
    for (let node = 0; node < next.length; node++) next[node] = INSERTION * match[node];
    for (let arc = 0; arc < from.length; arc++)
      if (words[arc] > END)
        next[to[arc]] += match[from[arc]] * probabilities[arc] * (SUBSTITUTION + likeness[words[arc]]);
    return this.withDeletions(next);
  }

  /** Adds each word's probability of coming next to `evidence`, at `word × stride + offset`. */
  predict(match: GraphMatch, evidence: Float32Array, stride: number, offset: number): void {
    const { from, words, probabilities } = this;
    for (let arc = 0; arc < from.length; arc++)
      if (words[arc] !== NO_WORD)
        evidence[words[arc] * stride + offset] += match[from[arc]] * probabilities[arc];
  }

  /** Returns the probability that one word comes next. */
  probabilityOf(match: GraphMatch, word: number): number {
    const { from, words, probabilities } = this;
    let sum = 0;
    for (let arc = 0; arc < from.length; arc++)
      if (words[arc] === word) sum += match[from[arc]] * probabilities[arc];
    return sum;
  }

  private addArc(from: number, to: number, word: number, probability: number): void {
    this.from.push(from);
    this.to.push(to);
    this.words.push(word);
    this.probabilities.push(probability);
  }

  /** The translator may skip words of a path. The result sums to 1. */
  private withDeletions(match: GraphMatch): GraphMatch {
    const { from, to, words, probabilities } = this;
    for (let arc = 0; arc < from.length; arc++)
      if (words[arc] !== END)
        match[to[arc]] += match[from[arc]] * probabilities[arc] * (words[arc] === NO_WORD ? 1 : DELETION);
    let total = 0;
    for (let node = 0; node < match.length; node++) total += match[node];
    for (let node = 0; node < match.length; node++) match[node] /= total;
    return match;
  }
}

/** The forward-backward algorithm gives each arc the probability that a path takes it. */
export function posteriorsOf(arcs: readonly WeightedArc[]): Float64Array {
  const goal = arcs.at(-1)?.to ?? 0;
  const [forward, backward] = [0, goal].map((node) =>
    new Float64Array(goal + 1).fill(-Infinity).fill(0, node, node + 1),
  );
  for (const { from, to, score } of arcs) forward[to] = logSum(forward[to], forward[from] + score);
  const posteriors = new Float64Array(arcs.length);
  for (let at = arcs.length - 1; at >= 0; at--) {
    const { from, to, score } = arcs[at];
    backward[from] = logSum(backward[from], backward[to] + score);
    posteriors[at] = Math.exp(forward[from] + score + backward[to] - forward[goal]);
  }
  return posteriors;
}

function logSum(one: number, other: number): number {
  return one === -Infinity ? other : Math.max(one, other) + Math.log1p(Math.exp(-Math.abs(one - other)));
}
