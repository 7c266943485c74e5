import { END, OPTION, START } from "../search/hypotheses.js";
import { EMPTY_HYPOTHESIS, outputOf, type SearchGraph } from "./search-graph.js";
import type { Loss } from "./search-trace.js";

/**
 * Follows a derivation through the search graph, to the step where it drops out. Recombination loses nothing:
 * the path goes on from the hypothesis that took its place.
 */
export function findLoss(graph: SearchGraph, path: readonly number[]): Loss | undefined {
  const { hypotheses } = graph;
  const { cells } = hypotheses;
  const { stackSize } = graph.finished;
  let node = EMPTY_HYPOTHESIS;
  let stack = 0;
  for (const [index, step] of path.entries()) {
    stack += cells[step + END] - cells[step + START];
    const same = graph
      .scoredIn(stack)
      .find(
        (other) =>
          graph.previousOf(other) === node &&
          [OPTION, START].every((field) => cells[other + field] === cells[step + field]),
      );
    if (same === undefined || graph.fateOf(graph.holderOf(same)) === "pruned") {
      return {
        stack,
        fate: same === undefined ? "unscored" : "pruned",
        output: outputOf(path.slice(0, index + 1).map((hypothesis) => graph.phraseOf(hypothesis))),
        total: hypotheses.totalScore(step),
        bestTotal: graph.bestTotal(stack),
        ...(same !== undefined && stackSize && { stackSize }),
      };
    }
    node = graph.holderOf(same);
  }
  return undefined;
}
