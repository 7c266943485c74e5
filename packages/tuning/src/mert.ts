/**
 * Minimum error rate training (Och 2003). Along a line in weight space every translation's score is linear,
 * so the corpus's metric is a step function, and its best step can be found exactly.
 */
import { Random } from "@phrasemill/statistics";
import {
  addStatistics,
  type Candidates,
  corpusQuality,
  dotProduct,
  type OptimizerTask,
  rowSize,
} from "./nbest-pool.js";
import { OBJECTIVES } from "./objectives.js";

const MAX_SWEEPS = 4;
const MIN_GAIN = 1e-3;
/** How far past the outermost threshold point to move, when the best interval is unbounded. */
const OVERSHOOT = 0.01;

/** Searches along each feature in turn, and as many random directions, until the metric stops rising. */
export function mert({ candidates, weights: initial, seed, stream }: OptimizerTask): Float64Array {
  const random = new Random(seed, stream);
  const { featureCount } = candidates;
  let weights = initial;
  let quality = corpusQuality(candidates, weights);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    const before = quality;
    for (const choice of random.permutation(2 * featureCount)) {
      const direction = Float64Array.from(weights, (_, feature) =>
        choice < featureCount ? Number(feature === choice) : random.next() - 0.5,
      );
      const best = lineSearch(candidates, weights, direction);
      if (best.quality <= quality + MIN_GAIN) continue;
      quality = best.quality;
      weights = weights.map((weight, feature) => weight + best.distance * direction[feature]);
    }
    if (quality === before) break;
  }
  // Scaling the weights changes no ranking, and runs need one scale to be averaged.
  const scale = l1Norm(initial) / l1Norm(weights);
  return weights.map((weight) => weight * scale);
}

function l1Norm(weights: Float64Array): number {
  return weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
}

/** At `distance` along the line, a sentence's best translation changes from one row to another. */
interface ThresholdPoint {
  distance: number;
  from: number;
  to: number;
}

export function lineSearch(
  candidates: Candidates,
  origin: Float64Array,
  direction: Float64Array,
): { distance: number; quality: number } {
  const { featureCount, metric, rows, offsets } = candidates;
  const objective = OBJECTIVES[metric];
  const size = rowSize(featureCount, metric);
  const intercepts = new Float64Array(rows.length / size);
  const slopes = new Float64Array(intercepts.length);
  for (let row = 0; row < intercepts.length; row++) {
    intercepts[row] = dotProduct(rows, row * size, origin);
    slopes[row] = dotProduct(rows, row * size, direction);
  }
  const totals = new Float64Array(objective.statistics);
  const thresholds: ThresholdPoint[] = [];
  for (let sentence = 0; sentence + 1 < offsets.length; sentence++) {
    const first = upperEnvelope(intercepts, slopes, offsets[sentence], offsets[sentence + 1], thresholds);
    addStatistics(totals, rows, first * size + featureCount, 1);
  }
  thresholds.sort((first, second) => first.distance - second.distance);

  let best = {
    distance: (thresholds[0]?.distance ?? OVERSHOOT) - OVERSHOOT,
    quality: objective.score(totals),
  };
  for (const [index, { distance, from, to }] of thresholds.entries()) {
    addStatistics(totals, rows, from * size + featureCount, -1);
    addStatistics(totals, rows, to * size + featureCount, 1);
    const end = thresholds[index + 1]?.distance ?? distance + 2 * OVERSHOOT;
    const quality = objective.score(totals);
    if (end - distance > 1e-9 && quality > best.quality) best = { distance: (distance + end) / 2, quality };
  }
  return best;
}

/** Appends the upper envelope's threshold points from left to right, and returns the leftmost line. */
function upperEnvelope(
  intercepts: Float64Array,
  slopes: Float64Array,
  start: number,
  end: number,
  thresholds: ThresholdPoint[],
): number {
  let first = start;
  for (let row = start + 1; row < end; row++) {
    if (slopes[row] < slopes[first] || (slopes[row] === slopes[first] && intercepts[row] > intercepts[first]))
      first = row;
  }
  for (let from = first; ; ) {
    let to = from;
    let distance = Infinity;
    for (let row = start; row < end; row++) {
      if (slopes[row] <= slopes[from]) continue;
      const crossing = (intercepts[from] - intercepts[row]) / (slopes[row] - slopes[from]);
      if (crossing < distance || (crossing === distance && slopes[row] > slopes[to])) {
        distance = crossing;
        to = row;
      }
    }
    if (to === from) return first;
    thresholds.push({ distance, from, to });
    from = to;
  }
}
