/**
 * Any two texts have a best alignment, and what is learnt from it fits it a little. So a link is believed only within
 * a stretch whose links are better than that, which a hidden Markov model of two states decides.
 */
import { LONGEST_OMISSION } from "../evidence/shapes.js";
import { hasBothSides, type Link } from "../links.js";

/** In nats: what a link between unrelated texts scores once words have been learnt from such links. */
const SCORE_BY_CHANCE = 2;
/** Little can be learnt from few links, rightly or wrongly. With this many, the score by chance is half as high. */
const FEW_LINKS = 40;
/** Files that are given as a pair are expected to be one. */
const UNRELATED_AT_START = Math.exp(-8);
const CHANGE = Math.exp(-10);
/** One link cannot prove a whole stretch. */
const LARGEST_SCORE = 30;

export function scoreByChance(linksLearnt: number): number {
  return (SCORE_BY_CHANCE * linksLearnt) / (linksLearnt + FEW_LINKS);
}

/** Multiplies each link's probability by that of its stretch being a translation. */
export function inRelatedStretches(links: readonly Link[], byChance: number): Link[] {
  let omitted = 0;
  const ratios = links.map((link) => {
    omitted = hasBothSides(link) ? 0 : omitted + 1;
    // Leaving sentences out is what lets unrelated texts be fitted. A long passage is no worse than a short one.
    if (omitted > 0) return omitted > LONGEST_OMISSION ? 1 : Math.exp(link.score);
    // A link's score, less the log of its probability, is about that of all the ways to align its sentences.
    return Math.exp(Math.min(link.score - Math.log(link.probability) - byChance, LARGEST_SCORE));
  });
  /** The odds of a translation at the next link, from those at this one. */
  const step = (odds: number): number => (odds + CHANGE) / (1 + odds * CHANGE);
  const before: number[] = [];
  let odds = 1 / UNRELATED_AT_START;
  for (const ratio of ratios) {
    before.push(odds * ratio);
    odds = step(odds * ratio);
  }
  const believed = [...links];
  odds = 1;
  for (let index = links.length - 1; index >= 0; index--) {
    const link = links[index];
    if (hasBothSides(link))
      believed[index] = { ...link, probability: link.probability / (1 + 1 / (before[index] * odds)) };
    odds = step(odds * ratios[index]);
  }
  return believed;
}
