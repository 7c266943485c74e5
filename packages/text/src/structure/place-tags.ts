/**
 * Carries tags over to a translation. Outer tags go first, and each takes the run of words that best
 * matches what it covered, among those that its parent has and no sibling took: so tags stay well nested.
 */

import type { Span } from "../tokenizing/sentence-splitter.js";
import type { TargetWord } from "./keep-protected.js";
import type { TagPair } from "./marked-line.js";

/** Where a sentence's words lie among all the source words of the line, and among all its target words. */
export interface AlignedSentence {
  source: Span;
  target: Span;
}

/** The tags to write directly before and after each target word. */
export interface PlacedTags {
  before: string[];
  after: string[];
}

/** The sources of `words` count from the start of the line. Each pair begins or ends within a sentence. */
export function placeTags(
  line: string,
  pairs: readonly TagPair[],
  words: readonly TargetWord[],
  sentences: readonly AlignedSentence[],
): PlacedTags {
  const placed: PlacedTags = { before: words.map(() => ""), after: words.map(() => "") };
  const text = ({ start, end }: TagPair["open"]): string => line.slice(start, end);
  const owners = new Array<TagPair | undefined>(words.length).fill(undefined);
  const floating = new Set(pairs);
  const runs = new Map<TagPair | undefined, Span>();
  let next = 0;
  for (let index = 0; index < pairs.length; index++) {
    const pair = pairs[index];
    const parent = pair.parent && floating.has(pair.parent) ? pair.parent : undefined;
    while (sentences[next]?.source.last <= pair.first) next++;
    let end = next;
    while (sentences[end]?.source.first < pair.last) end++;
    const touched = sentences.slice(next, end);
    const run = bestRun(pair, touched, words, (position) => owners[position] === parent);
    if (run !== undefined) {
      runs.set(pair, run);
      owners.fill(pair, run.first, run.last);
      placed.before[run.first] += text(pair.open);
      placed.after[run.last - 1] = text(pair.close) + placed.after[run.last - 1];
      continue;
    }
    // Nothing is left of its words: it stays, with the tags inside it, around none.
    const tags = [pair.open, pair.close];
    while (pairs[index + 1]?.open.start < pair.close.start)
      tags.push(pairs[++index].open, pairs[index].close);
    const empty = tags.sort((a, b) => a.start - b.start).map(text);
    const around = runs.get(parent);
    if (around !== undefined && pair.last === parent?.first) {
      placed.before[around.first] += empty.join("");
      continue;
    }
    const position = wordBefore(pair, words, around ?? (touched[0] ?? sentences[0]).target);
    placed.after[position] = empty.join("") + placed.after[position];
  }
  return placed;
}

/** The free run with the most words that translate the pair's, less those that translate others. */
function bestRun(
  pair: TagPair,
  touched: readonly AlignedSentence[],
  words: readonly TargetWord[],
  isFree: (position: number) => boolean,
): Span | undefined {
  let best: Span | undefined;
  let bestScore = 0;
  let first = 0;
  let score = 0;
  const isCovered = (position: number): boolean => position >= pair.first && position < pair.last;
  for (const { source, target } of touched) {
    const isWhole = isCovered(source.first) && isCovered(source.last - 1);
    for (let position = target.first; position < target.last; position++) {
      const { sources, phrase } = words[position];
      const isInZone = phrase !== undefined && isCovered(phrase.first) && isCovered(phrase.last - 1);
      if (score <= 0) first = position;
      const gain = isWhole || isInZone || sources.some(isCovered) ? 2 : -Math.min(sources.length, 1);
      score = isFree(position) ? Math.max(score, 0) + gain : 0;
      if (score <= bestScore) continue;
      bestScore = score;
      best = { first, last: position + 1 };
    }
  }
  return best;
}

function wordBefore(pair: TagPair, words: readonly TargetWord[], range: Span): number {
  for (let position = range.last - 1; position > range.first; position--) {
    if (words[position].sources.some((source) => source < pair.first)) return position;
  }
  return range.first;
}
