/**
 * The best distinct translations in a search graph, found lazily (Huang and Chiang 2005, algorithm 3).
 * Each node keeps only the best path to it for each output, so duplicates never multiply.
 */
import { type Hypotheses, NEXT_ARC, NO_HYPOTHESIS, PREVIOUS } from "../search/hypotheses.js";

/** A path's last step, and the path before it. The empty path has none before it. */
export interface Path {
  hypothesis: number;
  before: Path | undefined;
  score: number;
  /** A hash of the words so far. */
  outputHash: number;
}

/** One way into a node, continuing the path of the given rank at the node that it leaves. */
interface Candidate {
  hypothesis: number;
  rank: number;
  score: number;
}

interface Node {
  paths: Path[];
  outputHashes: number[];
  candidates: Candidate[];
  /** Its successor is found only when one more path is asked for. */
  lastTaken: Candidate | undefined;
}

/** A prime small enough that a hash times the multiplier is still exact in a double. */
const HASH_MODULUS = 2 ** 40 - 87;
const HASH_MULTIPLIER = 8191;

export function extendOutputHash(outputHash: number, word: number): number {
  // The id goes in as three digits below the multiplier, or two different pairs of words could hash alike.
  const high = reduced(outputHash * HASH_MULTIPLIER + 1 + (word >>> 20));
  const middle = reduced(high * HASH_MULTIPLIER + ((word >>> 10) & 1023));
  return reduced(middle * HASH_MULTIPLIER + (word & 1023));
}

/** The remainder, which `%` is slow to find for doubles. */
function reduced(value: number): number {
  const rest = value - Math.floor(value / HASH_MODULUS) * HASH_MODULUS;
  return rest < 0 ? rest + HASH_MODULUS : rest;
}

export class DistinctPaths {
  private readonly nodes = new Map<number, Node>();

  constructor(
    private readonly hypotheses: Hypotheses,
    private readonly outputHashAfter: (outputHash: number, hypothesis: number) => number,
  ) {}

  best(complete: Int32Array, count: number): Path[] {
    const goal = this.nodeOver(complete);
    this.pathAt(goal, count - 1);
    return goal.paths;
  }

  private nodeOver(winners: Iterable<number>): Node {
    const { hypotheses } = this;
    const candidates: Candidate[] = [];
    for (const winner of winners) {
      for (
        let hypothesis = winner;
        hypothesis !== NO_HYPOTHESIS;
        hypothesis = hypotheses.cells[hypothesis + NEXT_ARC]
      ) {
        candidates.push({ hypothesis, rank: 0, score: hypotheses.score(hypothesis) });
      }
    }
    candidates.sort((first, second) => first.score - second.score);
    return { paths: [], outputHashes: [], candidates, lastTaken: undefined };
  }

  private pathBefore(hypothesis: number, rank: number): Path | undefined {
    const previous = this.hypotheses.cells[hypothesis + PREVIOUS];
    if (previous === NO_HYPOTHESIS) return undefined;
    let node = this.nodes.get(previous);
    if (node === undefined) {
      node = this.nodeOver([previous]);
      this.nodes.set(previous, node);
    }
    return this.pathAt(node, rank);
  }

  private pathAt(node: Node, rank: number): Path | undefined {
    while (node.paths.length <= rank) {
      if (node.lastTaken !== undefined) this.queueSuccessor(node, node.lastTaken);
      const taken = node.candidates.pop();
      node.lastTaken = taken;
      if (taken === undefined) return undefined;
      const { hypothesis, score } = taken;
      const before = this.pathBefore(hypothesis, taken.rank);
      const outputHash = before === undefined ? 0 : this.outputHashAfter(before.outputHash, hypothesis);
      if (node.outputHashes.includes(outputHash)) continue;
      node.outputHashes.push(outputHash);
      node.paths.push({ hypothesis, before, score, outputHash });
    }
    return node.paths[rank];
  }

  /** Candidates stay sorted with the best last; a successor usually belongs near that end. */
  private queueSuccessor({ candidates }: Node, candidate: Candidate): void {
    const { hypotheses } = this;
    const before = this.pathBefore(candidate.hypothesis, ++candidate.rank);
    if (before === undefined) return;
    const previous = hypotheses.cells[candidate.hypothesis + PREVIOUS];
    candidate.score = hypotheses.score(candidate.hypothesis) - hypotheses.score(previous) + before.score;
    let at = candidates.length;
    for (; at > 0 && candidates[at - 1].score > candidate.score; at--) candidates[at] = candidates[at - 1];
    candidates[at] = candidate;
  }
}
