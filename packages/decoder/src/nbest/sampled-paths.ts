/**
 * Paths drawn from a search graph with probability ∝ exp(scale · score). The n best differ in a few words only,
 * where samples show the doubt in every part of a long sentence.
 */
import type { Random } from "@phrasemill/statistics";
import { type Hypotheses, NEXT_ARC, NO_HYPOTHESIS, PREVIOUS } from "../search/hypotheses.js";
import type { Path } from "./distinct-paths.js";

/** The ways into a node, with the running sum of their inside weights relative to its best path. */
interface Node {
  arcs: number[];
  sums: number[];
}

export function samplePaths(
  hypotheses: Hypotheses,
  complete: Int32Array,
  count: number,
  scale: number,
  random: Random,
): Path[] {
  const { cells } = hypotheses;
  const nodes = new Map<number, Node>();
  const nodeOver = (winners: ArrayLike<number>, best: number): Node => {
    const node: Node = { arcs: [], sums: [] };
    let sum = 0;
    for (let index = 0; index < winners.length; index++) {
      for (let arc = winners[index]; arc !== NO_HYPOTHESIS; arc = cells[arc + NEXT_ARC]) {
        const previous = cells[arc + PREVIOUS];
        const inside = previous === NO_HYPOTHESIS ? 1 : (nodeAt(previous).sums.at(-1) as number);
        sum += inside * Math.exp(scale * (hypotheses.score(arc) - best));
        node.arcs.push(arc);
        node.sums.push(sum);
      }
    }
    return node;
  };
  const nodeAt = (winner: number): Node => {
    let node = nodes.get(winner);
    if (node === undefined) {
      node = nodeOver([winner], hypotheses.score(winner));
      nodes.set(winner, node);
    }
    return node;
  };
  const draw = ({ arcs, sums }: Node): Path => {
    const threshold = random.next() * sums[sums.length - 1];
    const hypothesis =
      arcs[
        Math.max(
          0,
          sums.findIndex((sum) => sum > threshold),
        )
      ];
    const previous = cells[hypothesis + PREVIOUS];
    if (previous === NO_HYPOTHESIS) return { hypothesis, before: undefined, score: 0 };
    const before = draw(nodeAt(previous));
    const score = before.score + hypotheses.score(hypothesis) - hypotheses.score(previous);
    return { hypothesis, before, score };
  };
  const goal = nodeOver(complete, Math.max(...Array.from(complete, (winner) => hypotheses.score(winner))));
  return goal.arcs.length === 0 ? [] : Array.from({ length: count }, () => draw(goal));
}
