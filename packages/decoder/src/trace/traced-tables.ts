/** The parts of a trace: translation options, future costs and stacks. */
import { OPTION_ESTIMATE, OPTION_SCORE } from "../translation-options/translation-options.js";
import { EMPTY_HYPOTHESIS, outputOf, type SearchGraph } from "./search-graph.js";
import type { SearchTrace, TracedHypothesis, TracedSpan, TracedStack } from "./search-trace.js";

export function tracedOptions(graph: SearchGraph, limit: number): TracedSpan[] {
  const { floats } = graph.finished.options.store;
  return graph.spans().map((span) => {
    const options = graph.optionsOf(span);
    return {
      start: span.start,
      end: span.end,
      isCopy: graph.read(span, options[0]).isCopy,
      count: options.length,
      translations: options.slice(0, limit).map((option) => ({
        target: graph.read(span, option).words.join(" "),
        score: floats[option + OPTION_SCORE],
        estimate: floats[option + OPTION_ESTIMATE],
      })),
    };
  });
}

export function tracedFutureCosts({ finished }: SearchGraph): SearchTrace["futureCosts"] {
  const { words, search, distortionLimit } = finished;
  const costs: SearchTrace["futureCosts"] = [];
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= words.length; end++) {
      if (end < words.length && end - start > distortionLimit) continue;
      const cost = search.future.ofSpan(start, end, words.length);
      // A span that cuts a constraint has no translation.
      if (cost > -Infinity) costs.push({ start, end, cost });
    }
  }
  return costs;
}

/** Each stack lists its `limit` best hypotheses of each fate, and those that others in the trace refer to. */
export function tracedStacks(
  graph: SearchGraph,
  winningPath: readonly number[],
  limit: number,
): TracedStack[] {
  const { hypotheses } = graph;
  const winning = new Set([EMPTY_HYPOTHESIS, ...winningPath]);
  const listed = new Set(winning);
  const candidates = countCandidates(graph);
  const stacks: TracedStack[] = [];
  // References lead only backwards, or within a stack.
  for (let covered = graph.stacks.length - 1; covered >= 0; covered--) {
    const scored = graph
      .scoredIn(covered)
      .sort((first, second) => hypotheses.totalScore(second) - hypotheses.totalScore(first));
    const counts = { kept: 0, recombined: 0, pruned: 0, unscored: candidates[covered] - scored.length };
    for (const hypothesis of scored) {
      if (++counts[graph.fateOf(hypothesis)] <= limit) listed.add(hypothesis);
      if (listed.has(hypothesis)) listed.add(graph.holderOf(hypothesis));
    }
    const own = scored.filter((hypothesis) => listed.has(hypothesis));
    for (const hypothesis of own) listed.add(graph.previousOf(hypothesis));
    const cutoff = graph.bestTotal(covered) - graph.stacks[covered].threshold;
    stacks.unshift({
      counts,
      cutoff: cutoff === -Infinity || (stacks.length === 0 && !graph.finished.stackSize) ? null : cutoff,
      hypotheses: own.map((hypothesis) => traced(graph, hypothesis, winning.has(hypothesis))),
    });
  }
  return stacks;
}

/** By stack: how many hypotheses it would get if every kept one were extended by every option. */
function countCandidates(graph: SearchGraph): number[] {
  const { search, lists, options } = graph.finished;
  const counts: number[] = graph.stacks.map((_, covered) => (covered === 0 ? 1 : 0));
  for (const [covered, { heads }] of graph.stacks.entries()) {
    for (const head of heads) {
      const size = graph.group(head).length;
      for (const { start, end, list } of search.openSpans(head, lists))
        counts[covered + end - start] += size * options.store.ints[list];
    }
  }
  return counts;
}

function traced(graph: SearchGraph, hypothesis: number, isOnWinningPath: boolean): TracedHypothesis {
  const { hypotheses } = graph;
  const [score, total] = [hypotheses.score(hypothesis), hypotheses.totalScore(hypothesis)];
  const fate = graph.fateOf(hypothesis);
  const isEmpty = hypothesis === EMPTY_HYPOTHESIS;
  // Search has nothing to rank the empty hypothesis against, and so stores no future cost with it.
  const futureCost = isEmpty ? graph.finished.search.future.of(0, 0) : total - score;
  return {
    id: graph.idOf(hypothesis),
    previous: isEmpty ? null : graph.idOf(graph.previousOf(hypothesis)),
    ...graph.phraseOf(hypothesis),
    coverage: graph.coverageOf(hypothesis),
    output: outputOf(graph.pathTo(hypothesis).map((step) => graph.phraseOf(step))),
    score,
    futureCost,
    total: isEmpty ? futureCost : total,
    fate,
    recombinedInto: fate === "recombined" ? graph.idOf(graph.holderOf(hypothesis)) : null,
    isOnWinningPath,
  };
}
