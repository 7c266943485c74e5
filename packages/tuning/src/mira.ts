/**
 * Batch MIRA (Cherry and Foster 2012). For each sentence the weights move, by a bounded step, just far
 * enough that the "hope" translation (best by score + metric) outscores the "fear" one (best by score − metric)
 * by their difference in the metric. The result is the mean of the weights along the way.
 */
import { Random } from "@phrasemill/statistics";
import { addStatistics, type Candidates, dotProduct, type OptimizerTask, rowSize } from "./nbest-pool.js";
import { OBJECTIVES } from "./objectives.js";

/** The bound by the number of sentences, and in proportion in between. Long steps fit the accidents of a small dev set. */
const SMALL_DEV = { sentences: 500, step: 0.002 };
const LARGE_DEV = { sentences: 1000, step: 0.006 };
const BACKGROUND_DECAY = 0.999;
const UPDATES = 12_000;
const MAX_EPOCHS = 60;
const MIN_EPOCHS = 4;

export function mira({ candidates, weights: initial, floors, seed, stream }: OptimizerTask): Float64Array {
  const { featureCount, metric, rows, offsets } = candidates;
  const size = rowSize(featureCount, metric);
  const sentences = offsets.length - 1;
  const epochs = Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, Math.ceil(UPDATES / sentences)));
  const maxStep = maxStepFor(sentences);
  const random = new Random(seed, stream);
  const weights = initial.slice();
  const sums = new Float64Array(featureCount);
  const gains = new Float64Array(offsets[sentences]);
  // A sentence is measured against a background corpus: the decayed statistics of recent 1-best translations.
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
        const score = dotProduct(rows, row * size, weights);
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
      updateWeights(weights, rows, hope * size, fear * size, gains[hope] - gains[fear], maxStep);
      for (let feature = 0; floors && feature < featureCount; feature++)
        weights[feature] = Math.max(weights[feature], floors[feature]);
      for (let index = 0; index < background.length; index++) background[index] *= BACKGROUND_DECAY;
      addStatistics(background, rows, best * size + featureCount, 1);
      for (let feature = 0; feature < featureCount; feature++) sums[feature] += weights[feature];
    }
  }
  return sums.map((sum) => sum / (epochs * sentences));
}

function maxStepFor(sentences: number): number {
  if (sentences >= LARGE_DEV.sentences) return LARGE_DEV.step;
  const share = Math.max(0, sentences - SMALL_DEV.sentences) / (LARGE_DEV.sentences - SMALL_DEV.sentences);
  return SMALL_DEV.step + share * (LARGE_DEV.step - SMALL_DEV.step);
}

function initialBackground({ featureCount, metric, rows, offsets }: Candidates): Float64Array {
  const background = new Float64Array(OBJECTIVES[metric].statistics).fill(1);
  for (let sentence = 0; sentence + 1 < offsets.length; sentence++) {
    addStatistics(background, rows, offsets[sentence] * rowSize(featureCount, metric) + featureCount, 1);
  }
  return background;
}

/**
 * Each translation's effect on the background's metric, scaled by the background's length. One sentence moves
 * a long document very little, so the first-order term serves, and needs no logarithm for each translation.
 */
function fillGains(
  candidates: Candidates,
  sentence: number,
  background: Float64Array,
  gains: Float64Array,
): void {
  const { featureCount, metric, rows, offsets } = candidates;
  const size = rowSize(featureCount, metric);
  const gradient = OBJECTIVES[metric].gradient(background);
  for (let row = offsets[sentence]; row < offsets[sentence + 1]; row++) {
    gains[row] = dotProduct(rows, row * size + featureCount, gradient);
  }
}

/** The passive-aggressive update on the hinge loss of hope against fear. */
function updateWeights(
  weights: Float64Array,
  rows: Float32Array,
  hope: number,
  fear: number,
  margin: number,
  maxStep: number,
): void {
  let loss = margin;
  let squaredDistance = 0;
  for (let feature = 0; feature < weights.length; feature++) {
    const difference = rows[hope + feature] - rows[fear + feature];
    loss -= weights[feature] * difference;
    squaredDistance += difference * difference;
  }
  if (loss <= 0 || squaredDistance === 0) return;
  const step = Math.min(maxStep, loss / squaredDistance);
  for (let feature = 0; feature < weights.length; feature++) {
    weights[feature] += step * (rows[hope + feature] - rows[fear + feature]);
  }
}
