/**
 * Paths drawn from a search graph with probability ∝ exp(scale · score). The n best differ in a few words only,
 * where samples show the doubt in every part of a long sentence.
 */
import { withCapacity } from "@phrasemill/runtime/portable";
import type { Random } from "@phrasemill/statistics";
import { type Hypotheses, NEXT_ARC, NO_HYPOTHESIS, PREVIOUS } from "../search/hypotheses.js";
import type { Path } from "./distinct-paths.js";

/**
 * A node's winner has here, at half its place, the summed weight of all paths into the node, relative to the best one.
 * It is 0 until it is needed.
 */
let sums: Float64Array = new Float64Array(0);

export function samplePaths(
  hypotheses: Hypotheses,
  complete: Int32Array,
  count: number,
  scale: number,
  random: Random,
): Path[] {
  const { cells } = hypotheses;
  sums = withCapacity(sums, hypotheses.top >> 1).fill(0, 0, hypotheses.top >> 1);
  const inside = (winner: number): number => {
    if (winner === NO_HYPOTHESIS) return 1;
    for (
      let arc = winner, isNew = sums[winner >> 1] === 0;
      isNew && arc !== NO_HYPOTHESIS;
      arc = cells[arc + NEXT_ARC]
    )
      sums[winner >> 1] += weightOf(arc, hypotheses.score(winner));
    return sums[winner >> 1];
  };
  const weightOf = (arc: number, best: number): number =>
    inside(cells[arc + PREVIOUS]) * Math.exp(scale * (hypotheses.score(arc) - best));
  /** Follows a node's arcs until their weights have used up `share` of its own. */
  const draw = (winner: number, share: number): Path => {
    let hypothesis = winner;
    for (let left = share * inside(winner); cells[hypothesis + NEXT_ARC] !== NO_HYPOTHESIS; ) {
      left -= weightOf(hypothesis, hypotheses.score(winner));
      if (left < 0) break;
      hypothesis = cells[hypothesis + NEXT_ARC];
    }
    const previous = cells[hypothesis + PREVIOUS];
    if (previous === NO_HYPOTHESIS) return { hypothesis, before: undefined, score: 0 };
    const before = draw(previous, random.next());
    return {
      hypothesis,
      before,
      score: before.score + hypotheses.score(hypothesis) - hypotheses.score(previous),
    };
  };
  const winners = Array.from(complete);
  const best = Math.max(...winners.map((winner) => hypotheses.score(winner)));
  const weights = winners.map(
    (winner) => inside(winner) * Math.exp(scale * (hypotheses.score(winner) - best)),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return Array.from({ length: winners.length === 0 ? 0 : count }, () => {
    let left = random.next() * total;
    let index = 0;
    while (index + 1 < winners.length && left >= weights[index]) left -= weights[index++];
    return draw(winners[index], left / weights[index]);
  });
}
