/**
 * Forced decoding: search's own moves and scores, with only the options that continue a wanted translation.
 * Hypotheses are recombined but never pruned, so the result is exact.
 */
import { GAP, STATE } from "../search/hypotheses.js";
import { EMPTY_HYPOTHESIS, type SearchGraph } from "./search-graph.js";
import type { WantedWords } from "./wanted-words.js";

/** A sentence of repeated words has exponentially many derivations. */
const MOST_HYPOTHESES = 200_000;

interface Prefix {
  hypothesis: number;
  /** How many of the wanted words it has. */
  written: number;
}

export interface ForcedResult {
  /** The best derivation of all the wanted words; failing that, one that has the most of them. */
  hypothesis: number;
  outcome: "complete" | "stuck" | "given-up";
}

export function decodeForced({ finished, hypotheses }: SearchGraph, wanted: WantedWords): ForcedResult {
  const { search, lists, words } = finished;
  const stacks = Array.from({ length: words.length + 1 }, () => new Map<string, Prefix>());
  let furthest: Prefix = { hypothesis: EMPTY_HYPOTHESIS, written: 0 };
  stacks[0].set("", furthest);
  let made = 0;
  for (const [covered, stack] of stacks.entries()) {
    const prefixes = [...stack.values()].sort(
      (first, second) => hypotheses.totalScore(second.hypothesis) - hypotheses.totalScore(first.hypothesis),
    );
    stack.clear();
    for (const prefix of prefixes) {
      if (covered === words.length && prefix.written === wanted.length)
        return { hypothesis: prefix.hypothesis, outcome: "complete" };
      if (prefix.written > furthest.written) furthest = prefix;
      for (const span of search.openSpans(prefix.hypothesis, lists)) {
        const next = stacks[covered + span.end - span.start];
        for (const { option, from, to } of wanted.fitsOf(span)) {
          if (from !== prefix.written) continue;
          if (++made > MOST_HYPOTHESES) return { hypothesis: furthest.hypothesis, outcome: "given-up" };
          const hypothesis = search.extendAside(prefix.hypothesis, span, option);
          const state = hypotheses.cells.subarray(
            hypothesis + GAP,
            hypothesis + STATE + hypotheses.stateSize,
          );
          const key = `${to} ${state.join()}`;
          const holder = next.get(key);
          if (holder === undefined || hypotheses.score(hypothesis) > hypotheses.score(holder.hypothesis))
            next.set(key, { hypothesis, written: to });
        }
      }
    }
  }
  return { hypothesis: furthest.hypothesis, outcome: "stuck" };
}
