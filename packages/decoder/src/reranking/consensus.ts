/**
 * Minimum Bayes risk in linear time (DeNero, Chiang and Knight 2009): a translation's BLEU against the mean
 * n-gram counts of the likeliest ones, each weighted by its probability.
 */

import { DamagedData, IntList, PairIndex } from "@phrasemill/runtime/portable";
import type { SentenceDecoder } from "../decoder.js";
import type { FeatureValue } from "../features/feature-function.js";
import type { Derivation } from "../nbest/derivation.js";

/** Its weight is not tuned, but is this many times the summed size of the others. */
export const CONSENSUS: FeatureValue = { name: "consensus", initialWeight: 6, isFixed: true };
/** How many translations make up the evidence space. */
export const EVIDENCE_SIZE = 40;
/** Turns scores into log-probabilities, for weights whose sizes add up to 1. */
const POSTERIOR_SCALE = 3.5;
const ORDERS = 4;

export interface Candidate {
  words: readonly number[];
  /** Up to a constant. */
  logProbability: number;
}

function posteriorScale({ weightSize }: SentenceDecoder): (score: number) => number {
  return (score) => (weightSize > 0 ? (POSTERIOR_SCALE * score) / weightSize : 0);
}

/** Wraps a decoder, and ranks its translations by their consensus too if it has a value for that. */
export function withConsensus(decoder: SentenceDecoder): SentenceDecoder {
  const { featureNames, weights, weightSize, keptWords } = decoder;
  if (!featureNames.includes(CONSENSUS.name)) return decoder;
  const rerank = (derivations: Derivation[]): Derivation[] => byConsensus(derivations, decoder);
  const decode: SentenceDecoder["decode"] = (sentence, count = 1, guidance = {}) =>
    sentence.length === 0
      ? decoder.decode(sentence, count, guidance)
      : decoder.decode(sentence, Math.max(count, EVIDENCE_SIZE), { ...guidance, rerank }).slice(0, count);
  return { featureNames, weights, weightSize, keptWords, decode };
}

/** Each derivation's probability among those given, without the consensus. */
export function posteriors(derivations: readonly Derivation[], decoder: SentenceDecoder): number[] {
  const { featureNames, weights } = decoder;
  // Those of several views were drawn by their probability already.
  if (derivations[0]?.expectedGain !== undefined) return derivations.map(() => 1 / derivations.length);
  const scale = posteriorScale(decoder);
  const feature = featureNames.indexOf(CONSENSUS.name);
  const logs = derivations.map(({ phrases, score }) =>
    scale(score - (feature < 0 ? 0 : weights[feature] * (phrases.at(-1)?.values[feature] ?? 0))),
  );
  const highest = Math.max(...logs);
  const shares = logs.map((log) => Math.exp(log - highest));
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => share / total);
}

/** Ranks again with the one feature that needs whole translations. Its value goes to each one's last phrase. */
function byConsensus(derivations: readonly Derivation[], decoder: SentenceDecoder): Derivation[] {
  if (derivations.length === 0) throw new DamagedData("its scores allow no translation");
  const feature = decoder.featureNames.indexOf(CONSENSUS.name);
  const scale = posteriorScale(decoder);
  const weight = decoder.weights[feature];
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
  index.clear();
  ngrams.length = 0;
  const firsts = candidates.map(({ words }) => addNgrams(words));
  const { items } = ngrams;
  const shares = candidates
    .slice(0, EVIDENCE_SIZE)
    .map(({ logProbability }) => Math.exp(logProbability - candidates[0].logProbability));
  const total = shares.reduce((sum, share) => sum + share);
  const meanCounts = new Float64Array(index.size);
  let meanLength = 0;
  for (let rank = 0; rank < shares.length; rank++) {
    const share = shares[rank] / total;
    meanLength += candidates[rank].words.length * share;
    for (let at = firsts[rank], end = firsts[rank + 1] ?? ngrams.length; at < end; at++)
      meanCounts[items[at]] += share;
  }

  const used = new Int32Array(index.size);
  return candidates.map(({ words }, rank) => {
    let precisions = 1;
    let end = firsts[rank];
    for (let order = 0; order < ORDERS; order++) {
      const count = Math.max(0, words.length - order);
      let matches = 0;
      for (let left = count; left > 0; left--, end++)
        matches += Math.max(0, Math.min(1, meanCounts[items[end]] - used[items[end]]++));
      precisions *= (matches + 1) / (count + 1);
    }
    for (let at = firsts[rank]; at < end; at++) used[items[at]] = 0;
    return Math.min(0, 1 - meanLength / Math.max(1, words.length)) + Math.log(precisions) / ORDERS;
  });
}

/** This holds the numbers of the candidates' n-grams: each candidate's single words, then its bigrams, and so on. */
const ngrams = new IntList();
const index = new PairIndex();

/** Returns where the words' n-grams start in `ngrams`. */
function addNgrams(words: readonly number[]): number {
  const first = ngrams.length;
  for (let order = 0, prefixes = first; order < ORDERS; order++) {
    const own = ngrams.length;
    for (let start = 0; start + order < words.length; start++)
      ngrams.push(index.add(order === 0 ? 0 : ngrams.items[prefixes + start] + 1, words[start + order]));
    prefixes = own;
  }
  return first;
}
