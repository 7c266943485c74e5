/** A finished search as plain data, which outlasts the decoder's next search. Completion reads it at each keystroke. */
import { linkSource, linkTarget } from "@phrasemill/alignment/portable";
import type { FinishedSearch } from "./observer.js";
import { NEXT_ARC, NO_HYPOTHESIS, OPTION, PREVIOUS, START } from "./search/hypotheses.js";
import type { SearchInput } from "./translation-options/constraints.js";
import { NO_LIST, OPTION_ESTIMATE } from "./translation-options/translation-options.js";

export interface SpanOption {
  start: number;
  end: number;
  words: readonly string[];
  /** Each link joins a position in the sentence as searched to one in `words`. */
  links: readonly (readonly [number, number])[];
  /** The estimate is the score that the option can expect without any context. */
  estimate: number;
}

export interface SearchArc {
  from: number;
  to: number;
  option: SpanOption;
  /** A translation's score is the sum of its arcs' scores. */
  score: number;
}

export interface SearchSpace extends SearchInput {
  options: SpanOption[];
  /** Node 0 is the empty hypothesis, and the last node stands for all complete ones. Arcs are sorted by `to`. */
  arcs: SearchArc[];
}

/** `complete` holds the hypotheses that cover the whole sentence. Those that lead to none of them are left out. */
export function readSearchSpace(
  { words, lists, model, search, options, constrained }: FinishedSearch,
  complete: Int32Array,
): Pick<SearchSpace, "options" | "arcs"> {
  const longest = model.table.layout.longestSource;
  const { ints, floats } = options.store;
  // Two spans with the same words share their options, so a place in the store does not tell the span.
  const byStart = words.map(() => new Map<number, SpanOption>());
  for (let slot = 0; slot < lists.length; slot++) {
    const list = lists[slot];
    const start = Math.floor(slot / longest);
    for (let rank = 0; list !== NO_LIST && rank < ints[list]; rank++) {
      const option = ints[list + 1 + rank];
      const pair = options.readWords(option);
      const ids: number[] = [];
      const links: [number, number][] = [];
      for (let at = 0; at < pair.target.length; at++) ids.push(pair.target.items[at]);
      for (let at = 0; at < pair.links.length; at++)
        links.push([start + linkSource(pair.links.items[at]), linkTarget(pair.links.items[at])]);
      byStart[start].set(option, {
        start,
        end: start + (slot % longest) + 1,
        words: options.isCopy(list) ? [words[start]] : constrained.spell(slot, ids),
        links,
        estimate: floats[option + OPTION_ESTIMATE],
      });
    }
  }

  const { hypotheses } = search;
  const { cells } = hypotheses;
  const arcs: SearchArc[] = [];
  const nodes = new Map<number, number>([[0, 0]]);
  const nodeOver = (winners: Iterable<number>): number => {
    const own: SearchArc[] = [];
    for (const winner of winners) {
      for (let arc = winner; arc !== NO_HYPOTHESIS; arc = cells[arc + NEXT_ARC]) {
        const previous = cells[arc + PREVIOUS];
        if (!nodes.has(previous)) nodes.set(previous, nodeOver([previous]));
        const option = byStart[cells[arc + START]].get(cells[arc + OPTION]) as SpanOption;
        const score = hypotheses.score(arc) - hypotheses.score(previous);
        own.push({ from: nodes.get(previous) as number, to: 0, option, score });
      }
    }
    for (const arc of own) arc.to = nodes.size;
    for (const arc of own) arcs.push(arc);
    return nodes.size;
  };
  if (words.length > 0) nodeOver(complete);
  return { options: byStart.flatMap((own) => [...own.values()]), arcs };
}
