/**
 * Minimum Bayes risk in linear time (DeNero, Chiang and Knight 2009): a translation's BLEU against the mean
 * n-gram counts of the likeliest ones, each weighted by its probability.
 */

import { DamagedData, PairIndex } from "@phrasemill/runtime";
import { MATCH_FEATURES } from "../features/fuzzy-match.js";
import { UNKNOWN_WORD_PENALTY } from "../features/penalties.js";
import type { Derivation } from "./derivation.js";

/** The name of the feature, which a model has if it gives it a weight. */
export const CONSENSUS = "consensus";
/** How many translations make up the evidence space. */
export const EVIDENCE_SIZE = 40;
/** Turns scores into log-probabilities, for weights whose sizes add up to 1. */
const POSTERIOR_SCALE = 3.5;
const ORDERS = 4;
const NO_PREFIX = -1;

export interface Candidate {
  words: readonly number[];
  /** Up to a constant. */
  logProbability: number;
}

/** The weights' summed size, which sets the scale of scores. The features left out are zero for most sentences, or not tuned. */
export function weightSize(names: readonly string[], weights: ArrayLike<number>): number {
  const isLeftOut = (name: string): boolean =>
    name === CONSENSUS || name === UNKNOWN_WORD_PENALTY || MATCH_FEATURES.includes(name);
  return names.reduce((sum, name, at) => (isLeftOut(name) ? sum : sum + Math.abs(weights[at])), 0);
}

function posteriorScale(names: readonly string[], weights: Float64Array): (score: number) => number {
  const size = weightSize(names, weights);
  return (score) => (size > 0 ? (POSTERIOR_SCALE * score) / size : 0);
}

/** Each derivation's probability among those given, without the consensus. */
export function posteriors(
  derivations: readonly Derivation[],
  names: readonly string[],
  weights: Float64Array,
): number[] {
  // Those of several views were drawn by their probability already.
  if (derivations[0]?.expectedGain !== undefined) return derivations.map(() => 1 / derivations.length);
  const scale = posteriorScale(names, weights);
  const feature = names.indexOf(CONSENSUS);
  const logs = derivations.map(({ phrases, score }) =>
    scale(score - (feature < 0 ? 0 : weights[feature] * (phrases.at(-1)?.values[feature] ?? 0))),
  );
  const highest = Math.max(...logs);
  const shares = logs.map((log) => Math.exp(log - highest));
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => share / total);
}

/** Ranks again with the one feature that needs whole translations. Its value goes to each one's last phrase. */
export function withConsensus(
  derivations: readonly Derivation[],
  names: readonly string[],
  weights: Float64Array,
): Derivation[] {
  if (derivations.length === 0) throw new DamagedData("its scores allow no translation");
  const feature = names.indexOf(CONSENSUS);
  const scale = posteriorScale(names, weights);
  const weight = weights[feature];
  const expectedBleu = logExpectedBleu(
    derivations.map(({ phrases, score }) => ({
      words: idsOf(phrases),
      logProbability: scale(score),
    })),
  );
  const evidence = expectedBleu.slice(0, EVIDENCE_SIZE);
  const totals = evidence.map((bleu, rank) => derivations[rank].score + weight * bleu);
  const ofWinner = evidence[totals.indexOf(Math.max(...totals))];
  return derivations
    .map(({ phrases, score }, rank) => {
      const lead = expectedBleu[rank] - ofWinner;
      // Only one of the evidence space may win, or the best translation would depend on how many were asked for.
      const value = rank < EVIDENCE_SIZE ? lead : Math.min(0, lead);
      const last = phrases[phrases.length - 1];
      return {
        phrases:
          last.values.length === 0
            ? phrases
            : phrases.with(-1, { ...last, values: last.values.with(feature, value) }),
        score: score + weight * value,
      };
    })
    .sort((first, second) => second.score - first.score);
}

/** `flatMap` takes several times as long. */
function idsOf(phrases: Derivation["phrases"]): number[] {
  const words: number[] = [];
  for (const { ids } of phrases) for (const id of ids) words.push(id);
  return words;
}

/** ln of each candidate's BLEU, with one added to all counts. The likeliest come first. */
export function logExpectedBleu(candidates: readonly Candidate[]): number[] {
  const index = new PairIndex(512);
  const ngrams = candidates.map(({ words }) => ngramsByOrder(words, index));
  const shares = candidates
    .slice(0, EVIDENCE_SIZE)
    .map(({ logProbability }) => Math.exp(logProbability - candidates[0].logProbability));
  const total = shares.reduce((sum, share) => sum + share);
  const meanCounts = new Float64Array(index.size);
  let meanLength = 0;
  for (const [rank, share] of shares.entries()) {
    meanLength += (candidates[rank].words.length * share) / total;
    for (const list of ngrams[rank]) for (const ngram of list) meanCounts[ngram] += share / total;
  }

  const used = new Int32Array(index.size);
  return ngrams.map((lists) => {
    let logBleu = Math.min(0, 1 - meanLength / Math.max(1, lists[0].length));
    for (const list of lists) {
      let matches = 0;
      for (const ngram of list) matches += Math.max(0, Math.min(1, meanCounts[ngram] - used[ngram]++));
      for (const ngram of list) used[ngram] = 0;
      logBleu += Math.log((matches + 1) / (list.length + 1)) / ORDERS;
    }
    return logBleu;
  });
}

function ngramsByOrder(words: readonly number[], index: PairIndex): number[][] {
  const lists: number[][] = Array.from({ length: ORDERS }, () => []);
  for (let start = 0; start < words.length; start++) {
    for (let order = 0, ngram = NO_PREFIX; order < ORDERS && start + order < words.length; order++) {
      ngram = index.add(ngram + 1, words[start + order]);
      lists[order].push(ngram);
    }
  }
  return lists;
}
