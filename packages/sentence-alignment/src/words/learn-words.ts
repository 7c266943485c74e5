/**
 * Learns a lexicon from links of sentences, by aligning their words. The model is Model 1 with a preference for the
 * diagonal, and with the geometric mean of both directions' posteriors. It starts from the pairs of terms that are
 * associated, and then one step of EM is enough: more fit the wrong links too.
 */
import type { Link } from "../links.js";
import type { Side } from "../side.js";
import { addAssociatedPairs } from "./association.js";
import { Lexicon } from "./lexicon.js";
import { Matcher, Matches } from "./matches.js";
import { TermPairs } from "./term-pairs.js";
import { DISTANCE_BINS, distanceFactors } from "./word-order.js";

export interface WordModel {
  lexicon: Lexicon;
  distanceFactors: Float64Array;
}

/** What was known of a term beforehand counts as this many of its occurrences. */
const PRIOR_OCCURRENCES = 2;
/** A link must not vouch for itself, nor two for each other. So each pair of terms loses what this many links gave it. */
const LINKS_LEFT_OUT = 1.5;
/** The weight of a word's having no translation, which the NULL word has in Model 1. */
const UNLINKED = 0.5;

export function learnWords(source: Side, target: Side, links: readonly Link[], known: TermPairs): WordModel {
  const pairs = new TermPairs();
  for (let pair = 0; pair < known.size; pair++)
    pairs.add(known.source(pair), known.target(pair), known.values[pair]);
  const { together, sourceSeen, targetSeen } = addAssociatedPairs(source, target, links, pairs);
  const lexiconOf = (counts: ArrayLike<number>, leftOut: number): Lexicon => {
    const expected = pairs.values.map((prior, pair) => {
      const from = pairs.source(pair);
      const to = pairs.target(pair);
      // The rarer term tells at what rate the two are linked.
      const isSource = source.frequencies[from] <= target.frequencies[to];
      const frequency = isSource ? source.frequencies[from] : target.frequencies[to];
      const seen = Math.max(0, (isSource ? sourceSeen[from] : targetSeen[to]) - 1);
      const count = together[pair] > leftOut ? counts[pair] * (1 - leftOut / together[pair]) : 0;
      return (frequency * count + PRIOR_OCCURRENCES * prior) / (seen + PRIOR_OCCURRENCES);
    });
    return new Lexicon(source, target, pairs, expected);
  };
  // E-step
  const { byPair, byDistance } = countWordLinks(source, target, links, lexiconOf(together, 1), pairs.size);
  // M-step
  return { lexicon: lexiconOf(byPair, LINKS_LEFT_OUT), distanceFactors: distanceFactors(byDistance) };
}

function countWordLinks(
  source: Side,
  target: Side,
  links: readonly Link[],
  lexicon: Lexicon,
  pairCount: number,
): { byPair: Float64Array; byDistance: Float64Array } {
  const byPair = new Float64Array(pairCount);
  const byDistance = new Float64Array(DISTANCE_BINS);
  const factors = distanceFactors();
  const sourceSums = new Float64Array(source.tokens.length);
  const targetSums = new Float64Array(target.tokens.length);
  const matcher = new Matcher(source, target, lexicon);
  const matches = new Matches();
  const bins: number[] = [];
  const count = (link: Link): void => {
    matches.size = 0;
    matcher.setSource(link.sourceStart, link.sourceEnd);
    matcher.find(link.targetStart, link.targetEnd, matches);
    const { sources, targets, entries, size } = matches;
    const firstSource = source.offsets[link.sourceStart];
    const firstTarget = target.offsets[link.targetStart];
    const sourceCount = source.offsets[link.sourceEnd] - firstSource;
    const targetCount = target.offsets[link.targetEnd] - firstTarget;
    for (let match = 0; match < size; match++) {
      const distance =
        (sources[match] - firstSource + 0.5) / sourceCount -
        (targets[match] - firstTarget + 0.5) / targetCount;
      bins[match] = (Math.abs(distance) * DISTANCE_BINS) | 0;
      const weight = lexicon.weights[entries[match]] * factors[bins[match]];
      sourceSums[sources[match]] += weight;
      targetSums[targets[match]] += weight;
    }
    const sourceUnlinked = (UNLINKED * targetCount) / target.tokens.length;
    const targetUnlinked = (UNLINKED * sourceCount) / source.tokens.length;
    for (let match = 0; match < size; match++) {
      const totals =
        (sourceSums[sources[match]] + sourceUnlinked) * (targetSums[targets[match]] + targetUnlinked);
      const posterior = (lexicon.weights[entries[match]] * factors[bins[match]]) / Math.sqrt(totals);
      byPair[lexicon.pairs[entries[match]]] += posterior;
      byDistance[bins[match]] += posterior;
    }
  };
  for (const link of links) count(link);
  return { byPair, byDistance };
}
