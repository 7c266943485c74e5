/** Finds the pairs of terms that occur in the same links far more often than by chance. */
import type { Link } from "../links.js";
import type { Side } from "../side.js";
import type { TermPairs } from "./term-pairs.js";

export interface Occurrences {
  /** By pair: the number of links that have both terms. */
  together: number[];
  /** By term: how often the links have it. */
  sourceSeen: Int32Array;
  targetSeen: Int32Array;
}

/** Below either of these, two terms are no candidates: Dunning's G², and Dice's coefficient, which is quicker to tell. */
const LEAST_ASSOCIATION = 9;
const LEAST_DICE = 0.05;

/** Adds them to `pairs`, and counts for those that it had as well. */
export function addAssociatedPairs(
  source: Side,
  target: Side,
  links: readonly Link[],
  pairs: TermPairs,
): Occurrences {
  const { terms, starts, targetSeen, linksWith } = targetTermsOf(target, links);
  const linkOf = new Int32Array(source.size).fill(-1);
  for (const [index, link] of links.entries()) linkOf.fill(index, link.sourceStart, link.sourceEnd);
  const known = Array.from({ length: source.termCount }, (): number[] => []);
  for (let pair = 0; pair < pairs.size; pair++) known[pairs.source(pair)].push(pair);
  const together = pairs.values.map(() => 0);
  const sourceSeen = new Int32Array(source.termCount);
  /** For the source term at hand: its links with each target term, and the terms for which those are not 0. */
  const counts = new Int32Array(target.termCount);
  const met = new Int32Array(target.termCount);
  for (let from = 0; from < source.termCount; from++) {
    let ownLinks = 0;
    let metCount = 0;
    let previous = -1;
    for (let at = source.postingOffsets[from]; at < source.postingOffsets[from + 1]; at++) {
      const link = linkOf[source.postings[at]];
      if (link < 0) continue;
      sourceSeen[from]++;
      if (link === previous) continue;
      previous = link;
      ownLinks++;
      for (let item = starts[link]; item < starts[link + 1]; item++)
        if (counts[terms[item]]++ === 0) met[metCount++] = terms[item];
    }
    for (const pair of known[from]) together[pair] = counts[pairs.target(pair)];
    for (let index = 0; index < metCount; index++) {
      const to = met[index];
      const both = counts[to];
      counts[to] = 0;
      if (both < 2 || 2 * both < LEAST_DICE * (ownLinks + linksWith[to])) continue;
      if (association(both, ownLinks, linksWith[to], links.length) >= LEAST_ASSOCIATION)
        together[pairs.add(from, to, 0)] = both;
    }
  }
  return { together, sourceSeen, targetSeen };
}

/** The distinct terms of link n are `terms[starts[n]]` up to `terms[starts[n + 1]]`. The other two arrays go by term. */
function targetTermsOf(
  target: Side,
  links: readonly Link[],
): Record<"terms" | "starts" | "targetSeen" | "linksWith", Int32Array> {
  const terms = new Int32Array(target.tokens.length);
  const starts = new Int32Array(links.length + 1);
  const targetSeen = new Int32Array(target.termCount);
  const linksWith = new Int32Array(target.termCount);
  const lastLink = new Int32Array(target.termCount).fill(-1);
  for (let index = 0; index < links.length; index++) {
    let size = starts[index];
    for (
      let token = target.offsets[links[index].targetStart];
      token < target.offsets[links[index].targetEnd];
      token++
    ) {
      const term = target.tokens[token];
      targetSeen[term]++;
      if (lastLink[term] === index) continue;
      lastLink[term] = index;
      linksWith[term]++;
      terms[size++] = term;
    }
    starts[index + 1] = size;
  }
  return { terms, starts, targetSeen, linksWith };
}

/** Dunning's (1993) log-likelihood ratio G² for two terms, or 0 if they meet less often than by chance. */
function association(both: number, first: number, second: number, all: number): number {
  if (both * all <= first * second) return 0;
  const cells = xLogX(both) + xLogX(first - both) + xLogX(second - both) + xLogX(all - first - second + both);
  return 2 * (cells + xLogX(all) - xLogX(first) - xLogX(all - first) - xLogX(second) - xLogX(all - second));
}

function xLogX(x: number): number {
  return x > 0 ? x * Math.log(x) : 0;
}
