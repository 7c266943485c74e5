/**
 * Links that a student has set stay with their pair through every edit. They are kept as they were set, and carried
 * over to the pair's present words each time, so a word that is deleted and typed again gets its links back.
 */
import { TEXTBOOK_LIMITS } from "@phrasemill/pipeline/textbook";
import { pairText, type TypedPair, wholePairs } from "./typed-text.js";
import type { HandLinks, Link } from "./work.js";

/** Those of a deleted pair wait for it to come back, until this many newer ones have been set. */
export const MOST_HAND_LINKS: number = 2 * TEXTBOOK_LIMITS.pairs;

export function linksSetOn(pair: TypedPair, handLinks: readonly HandLinks[]): Link[] | undefined {
  const own = handLinks.find(({ follows }) => follows === pairText(pair));
  if (own === undefined) return undefined;
  const [sources, targets] = [newPositions(own.source, pair.source), newPositions(own.target, pair.target)];
  return own.links.flatMap(([from, to]): Link[] =>
    sources[from] < 0 || targets[to] < 0 ? [] : [[sources[from], targets[to]]],
  );
}

/** Without `links`, the pair gets the learnt ones back. */
export function withLinks(handLinks: readonly HandLinks[], pair: TypedPair, links?: Link[]): HandLinks[] {
  const follows = pairText(pair);
  const others = handLinks.filter((own) => own.follows !== follows);
  if (links === undefined) return others;
  return [{ source: [...pair.source], target: [...pair.target], links, follows }, ...others].slice(
    0,
    MOST_HAND_LINKS,
  );
}

/** Links whose pair has gone move to the most similar of the pairs that the edit brought, if that keeps half their words. */
export function followEdit(handLinks: readonly HandLinks[], before: string, after: string): HandLinks[] {
  const [old, now] = [before, after].map(
    (text) =>
      new Map(
        wholePairs(text)
          .slice(0, MOST_HAND_LINKS)
          .map((pair) => [pairText(pair), pair]),
      ),
  );
  const unclaimed = new Map([...now].filter(([text]) => !old.has(text)));
  for (const { follows } of handLinks) unclaimed.delete(follows);
  return handLinks.map((own) => {
    if (now.has(own.follows)) return own;
    const [best] = [...unclaimed]
      .map(([text, pair]) => ({ text, shared: sharedWords(own, pair) }))
      .sort((one, other) => other.shared - one.shared);
    if (best === undefined || 2 * best.shared < own.source.length + own.target.length) return own;
    unclaimed.delete(best.text);
    return { ...own, follows: best.text };
  });
}

function sharedWords(one: TypedPair, other: TypedPair): number {
  return commonLengths(one.source, other.source)[0][0] + commonLengths(one.target, other.target)[0][0];
}

/** At [i][j], the length of the longest common subsequence of `old` from i on and `now` from j on. */
function commonLengths(old: readonly string[], now: readonly string[]): number[][] {
  const lengths = Array.from({ length: old.length + 1 }, () => new Array<number>(now.length + 1).fill(0));
  for (let from = old.length - 1; from >= 0; from--)
    for (let to = now.length - 1; to >= 0; to--)
      lengths[from][to] =
        old[from] === now[to]
          ? lengths[from + 1][to + 1] + 1
          : Math.max(lengths[from + 1][to], lengths[from][to + 1]);
  return lengths;
}

/** Where each old word stands now, or −1. A word may have stayed, moved, or been respelt in its place. */
function newPositions(old: readonly string[], now: readonly string[]): number[] {
  const lengths = commonLengths(old, now);
  const positions = old.map(() => -1);
  for (let from = 0, to = 0; from < old.length && to < now.length; ) {
    if (old[from] === now[to]) positions[from++] = to++;
    else if (lengths[from + 1][to] >= lengths[from][to + 1]) from++;
    else to++;
  }
  const isFree = (to: number): boolean => to < now.length && !positions.includes(to);
  for (const [from, word] of old.entries())
    if (positions[from] < 0) positions[from] = now.findIndex((other, to) => other === word && isFree(to));
  for (const from of old.keys()) {
    const isAnchored = from === 0 || positions[from - 1] >= 0;
    const next = from === 0 ? 0 : positions[from - 1] + 1;
    if (positions[from] < 0 && isAnchored && isFree(next)) positions[from] = next;
  }
  return positions;
}
