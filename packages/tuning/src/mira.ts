/**
 * Batch MIRA (Cherry and Foster 2012). For each sentence the weights move, by at most STEP_LIMIT, just far
 * enough that the "hope" translation (best by score + BLEU) outscores the "fear" one (best by score − BLEU)
 * by their difference in BLEU. The result is the mean of the weights along the way.
 */
import { BLEU_STATISTICS } from "@phrasemill/evaluation";
import { Random } from "@phrasemill/statistics";
import { addStatistics, type Candidates, type OptimizerTask, rowScore, rowSize } from "./candidates.js";

const STEP_LIMIT = 0.003;
const BACKGROUND_DECAY = 0.999;
const UPDATES = 12_000;
const MOST_EPOCHS = 60;
const LEAST_EPOCHS = 4;
const CORNER_SHARPNESS = 200;
const REFERENCE_LENGTH = 1;

export function mira({ candidates, weights: initial, seed, stream }: OptimizerTask): Float64Array {
  const { featureCount, rows, offsets } = candidates;
  const size = rowSize(featureCount);
  const sentences = offsets.length - 1;
  const epochs = Math.max(LEAST_EPOCHS, Math.min(MOST_EPOCHS, Math.ceil(UPDATES / sentences)));
  const random = new Random(seed, stream);
  const weights = initial.slice();
  const sums = new Float64Array(featureCount);
  const gains = new Float64Array(offsets[sentences]);
  // A sentence's BLEU is what it adds to a document of recent best translations.
  const background = initialBackground(candidates);
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const sentence of random.permutation(sentences)) {
      fillGains(candidates, sentence, background, gains);
      let hope = offsets[sentence];
      let fear = hope;
      let best = hope;
      let hopeValue = -Infinity;
      let fearValue = -Infinity;
      let bestValue = -Infinity;
      for (let row = offsets[sentence]; row < offsets[sentence + 1]; row++) {
        const score = rowScore(rows, row * size, weights);
        if (score + gains[row] > hopeValue) {
          hopeValue = score + gains[row];
          hope = row;
        }
        if (score - gains[row] > fearValue) {
          fearValue = score - gains[row];
          fear = row;
        }
        if (score > bestValue) {
          bestValue = score;
          best = row;
        }
      }
      separate(weights, rows, hope * size, fear * size, gains[hope] - gains[fear]);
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
function fillGains(
  candidates: Candidates,
  sentence: number,
  background: Float64Array,
  gains: Float64Array,
): void {
  const { featureCount, rows, offsets } = candidates;
  const size = rowSize(featureCount);
  const slopes = bleuSlopes(background);
  for (let row = offsets[sentence]; row < offsets[sentence + 1]; row++) {
    gains[row] = rowScore(rows, row * size + featureCount, slopes);
  }
}

/** The gradient of BLEU × reference length with respect to the statistics. */
function bleuSlopes(statistics: Float64Array): Float64Array {
  const slopes = new Float64Array(BLEU_STATISTICS);
  const ratio = statistics[REFERENCE_LENGTH] / statistics[0];
  let logBleu = Math.min(0, 1 - ratio);
  // The brevity penalty's corner is rounded, or the gradient would flip with every small change in length.
  slopes[0] = ratio / statistics[0] / (1 + Math.exp((1 - ratio) * CORNER_SHARPNESS));
  for (let at = 2; at < BLEU_STATISTICS; at += 2) {
    logBleu += Math.log(statistics[at] / statistics[at + 1]) / 4;
    slopes[at] = 1 / (4 * statistics[at]);
    slopes[at + 1] = -1 / (4 * statistics[at + 1]);
  }
  const scale = Math.exp(logBleu) * statistics[REFERENCE_LENGTH];
  return slopes.map((slope) => slope * scale);
}

function separate(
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
  const step = Math.min(STEP_LIMIT, loss / squaredDistance);
  for (let feature = 0; feature < weights.length; feature++) {
    weights[feature] += step * (rows[hope + feature] - rows[fear + feature]);
  }
}
