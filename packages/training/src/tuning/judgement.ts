/** Scores finished settings on the dev set, and decides whether combining views pays. */
import { calibrate, type DecodingSettings } from "@phrasemill/engine";
import type { DevPair } from "../dev-pair.js";
import type { DevDecoding } from "./dev-decoding.js";
import { cautiousChrf, devBleu, wordRatio, wordScore } from "./dev-scores.js";
import { compoundsPay } from "./trials.js";

export interface Judgement {
  /** These are the judged settings, with the confidence calibrated. */
  settings: DecodingSettings;
  judgedPairs: number;
  bleu: number;
  chrf: number | undefined;
  wordScore: number;
  wordRatio: number;
  compoundsPay: boolean;
}

export interface Comparison {
  alone: Judgement;
  /** It is missing if the words are better left alone. */
  combined?: Judgement;
}

/** Views of units take room and time, so they must raise the score of whole words by this share. */
const LEAST_GAIN = 0.01;

export async function judge(
  decoding: DevDecoding,
  pairs: readonly DevPair[],
  settings: DecodingSettings,
): Promise<Judgement> {
  const judged = (await decoding.pool.map("judgeDev", decoding.tasks(pairs, settings))).flat();
  const sentences = judged.map(({ statistics }) => statistics);
  return {
    settings: { ...settings, calibration: calibrate(judged.map(({ evidence }) => evidence)) },
    judgedPairs: pairs.length,
    bleu: devBleu(sentences),
    chrf: cautiousChrf(sentences.filter((_, at) => !pairs[at].isSeen)),
    wordScore: wordScore(sentences),
    wordRatio: wordRatio(sentences),
    compoundsPay: compoundsPay(judged.flatMap(({ compounds }) => compounds)),
  };
}

/** A sample is enough to show that the combination pays. It can hide a gain of 2%, so only all pairs can turn it down. */
export async function keptIfItPays(
  compare: (pairs: readonly DevPair[]) => Promise<Required<Comparison>>,
  sample: readonly DevPair[],
  all: readonly DevPair[],
): Promise<Comparison> {
  const { alone, combined } = await compare(sample);
  if (combined.wordScore >= alone.wordScore * (1 + LEAST_GAIN)) return { alone, combined };
  return sample.length < all.length ? keptIfItPays(compare, all, all) : { alone };
}
