/**
 * Batch MIRA (Cherry and Foster 2012). For each sentence the weights move, by at most MAX_STEP, just far
 * enough that the "hope" translation (best by score + BLEU) outscores the "fear" one (best by score − BLEU)
 * by their difference in BLEU. The result is the mean of the weights along the way.
 */
import { BLEU_STATISTICS } from "@phrasemill/evaluation";
import { Random } from "@phrasemill/statistics";
import { addStatistics, type Candidates, dotProduct, type OptimizerTask, rowSize } from "./nbest-pool.js";

const MAX_STEP = 0.003;
const BACKGROUND_DECAY = 0.999;
const UPDATES = 12_000;
const MAX_EPOCHS = 60;
const MIN_EPOCHS = 4;
const BREVITY_SIGMOID_SLOPE = 200;
const REFERENCE_LENGTH = 1;

export function mira({ candidates, weights: initial, seed, stream }: OptimizerTask): Float64Array {
  const { featureCount, rows, offsets } = candidates;
  const size = rowSize(featureCount);
  const sentences = offsets.length - 1;
  const epochs = Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, Math.ceil(UPDATES / sentences)));
  const random = new Random(seed, stream);
  const weights = initial.slice();
  const sums = new Float64Array(featureCount);
  const bleuGains = new Float64Array(offsets[sentences]);
  // Sentence BLEU is measured against a background corpus: the decayed statistics of recent 1-best translations.
  const background = initialBackground(candidates);
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const sentence of random.permutation(sentences)) {
      fillBleuGains(candidates, sentence, background, bleuGains);
      let hope = offsets[sentence];
      let fear = hope;
      let best = hope;
      let hopeValue = -Infinity;
      let fearValue = -Infinity;
      let bestValue = -Infinity;
      for (let row = offsets[sentence]; row < offsets[sentence + 1]; row++) {
        const score = dotProduct(rows, row * size, weights);
        if (score + bleuGains[row] > hopeValue) {
          hopeValue = score + bleuGains[row];
          hope = row;
        }
        if (score - bleuGains[row] > fearValue) {
          fearValue = score - bleuGains[row];
          fear = row;
        }
        if (score > bestValue) {
          bestValue = score;
          best = row;
        }
      }
      updateWeights(weights, rows, hope * size, fear * size, bleuGains[hope] - bleuGains[fear]);
      for (let index = 0; index < BLEU_STATISTICS; index++) background[index] *= BACKGROUND_DECAY;
      addStatistics(background, rows, best * size + featureCount, 1);
      for (let feature = 0; feature < featureCount; feature++) sums[feature] += weights[feature];
    }
  }
  return sums.map((sum) => sum / (epochs * sentences));
}

function initialBackground({ featureCount, rows, offsets }: Candidates): Float64Array {
  const background = new Float64Array(BLEU_STATISTICS).fill(1);
  for (let sentence = 0; sentence + 1 < offsets.length; sentence++) {
    addStatistics(background, rows, offsets[sentence] * rowSize(featureCount) + featureCount, 1);
  }
  return background;
}

/**
 * Each translation's effect on the background's BLEU, scaled by the background's length. One sentence moves
 * a long document very little, so the first-order term serves, and needs no logarithm for each translation.
 */
function fillBleuGains(
  candidates: Candidates,
  sentence: number,
  background: Float64Array,
  bleuGains: Float64Array,
): void {
  const { featureCount, rows, offsets } = candidates;
  const size = rowSize(featureCount);
  const gradient = bleuGradient(background);
  for (let row = offsets[sentence]; row < offsets[sentence + 1]; row++) {
    bleuGains[row] = dotProduct(rows, row * size + featureCount, gradient);
  }
}

/** The gradient of BLEU × reference length with respect to the statistics. */
function bleuGradient(statistics: Float64Array): Float64Array {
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
}

/** The passive-aggressive update on the hinge loss of hope against fear. */
function updateWeights(
  weights: Float64Array,
  rows: Float32Array,
  hope: number,
  fear: number,
  margin: number,
): void {
  let loss = margin;
  let squaredDistance = 0;
  for (let feature = 0; feature < weights.length; feature++) {
    const difference = rows[hope + feature] - rows[fear + feature];
    loss -= weights[feature] * difference;
    squaredDistance += difference * difference;
  }
  if (loss <= 0 || squaredDistance === 0) return;
  const step = Math.min(MAX_STEP, loss / squaredDistance);
  for (let feature = 0; feature < weights.length; feature++) {
    weights[feature] += step * (rows[hope + feature] - rows[fear + feature]);
  }
}
