/** What tuning maximises, as a function of statistics that add up over sentences. */
import {
  BLEU_STATISTICS,
  bleuFromStatistics,
  CHRF_STATISTICS,
  chrfFromStatistics,
} from "@phrasemill/evaluation";

export const TUNING_METRICS = ["bleu", "chrf"] as const;
export type TuningMetric = (typeof TUNING_METRICS)[number];

export interface Objective {
  /** BLEU's always come first, so that it can be reported. */
  statistics: number;
  /** From 0 to 100. */
  score(statistics: Float64Array): number;
  /** The gradient of the score, from 0 to 1, times the references' length in words. */
  gradient(statistics: Float64Array): Float64Array;
}

const REFERENCE_LENGTH = 1;
const BREVITY_SIGMOID_SLOPE = 200;

const bleu: Objective = {
  statistics: BLEU_STATISTICS,
  score: bleuFromStatistics,
  gradient(statistics) {
    const gradient = new Float64Array(BLEU_STATISTICS);
    const ratio = statistics[REFERENCE_LENGTH] / statistics[0];
    let logBleu = Math.min(0, 1 - ratio);
    // A sigmoid smooths the brevity penalty's kink, or the gradient would flip with every small change in length.
    gradient[0] = ratio / statistics[0] / (1 + Math.exp((1 - ratio) * BREVITY_SIGMOID_SLOPE));
    for (let at = 2; at < BLEU_STATISTICS; at += 2) {
      logBleu += Math.log(statistics[at] / statistics[at + 1]) / 4;
      gradient[at] = 1 / (4 * statistics[at]);
      gradient[at + 1] = -1 / (4 * statistics[at + 1]);
    }
    const scale = Math.exp(logBleu) * statistics[REFERENCE_LENGTH];
    return gradient.map((derivative) => derivative * scale);
  },
};

/** The share of chrF that is lost for each share of characters beyond the references'. */
const VERBOSITY_PENALTY = 0.6;
const VERBOSITY_SIGMOID_SLOPE = 100;

/** chrF weighs recall four times as much as precision, so alone it would reward padding. */
function chrfWithoutPadding(statistics: Float64Array): number {
  const excess = VERBOSITY_SIGMOID_SLOPE * (statistics[0] / Math.max(1, statistics[1]) - 1);
  const softExcess =
    (Math.max(0, excess) + Math.log1p(Math.exp(-Math.abs(excess)))) / VERBOSITY_SIGMOID_SLOPE;
  return chrfFromStatistics(statistics) * Math.exp(-VERBOSITY_PENALTY * softExcess);
}

const STEP = 0.01;
/** A wrong word costs about this many times as much BLEU as chrF, and the weights should end at one scale. */
const CHRF_SCALE = 1.5;

const chrf: Objective = {
  statistics: BLEU_STATISTICS + CHRF_STATISTICS,
  score: (statistics) => chrfWithoutPadding(statistics.subarray(BLEU_STATISTICS)),
  gradient(statistics) {
    const gradient = new Float64Array(statistics.length);
    const own = statistics.slice(BLEU_STATISTICS);
    const score = chrfWithoutPadding(own);
    const scale = (CHRF_SCALE * statistics[REFERENCE_LENGTH]) / 100 / STEP;
    for (let at = 0; at < CHRF_STATISTICS; at++) {
      own[at] += STEP;
      gradient[BLEU_STATISTICS + at] = scale * (chrfWithoutPadding(own) - score);
      own[at] = statistics[BLEU_STATISTICS + at];
    }
    return gradient;
  },
};

export const OBJECTIVES: Readonly<Record<TuningMetric, Objective>> = { bleu, chrf };
