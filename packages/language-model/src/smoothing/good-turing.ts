/**
 * Katz back-off (Katz 1987) with Good-Turing counts r* = (r + 1) n(r+1) / n(r), where n(r) n-grams occur r
 * times. The counts of counts are smoothed as in Simple Good-Turing (Gale and Sampson 1995): once they grow
 * too sparse to differ from the power law n(r) = a r^b, it takes their place.
 */
import { byDiscounting, countsOfCounts, type SmoothingMethod } from "./method.js";

/** The power law is fitted up to this count, and higher counts get its discount. */
const MAX_FITTED_COUNT = 1000;
/** Zipf's law, for text whose own slope is −1 or above and so would discount nothing. */
const FALLBACK_SLOPE = -2;
const STANDARD_ERRORS = 1.96;

/** The least-squares slope of log n(r) on log r, with each n(r) spread over the gap around it. */
function powerLawSlope(countOfCounts: Float64Array): number {
  const counts = [...countOfCounts.keys()].filter((count) => count > 0 && countOfCounts[count] > 0);
  const points = counts.map((count, index) => {
    const before = counts[index - 1] ?? 0;
    const after = counts[index + 1] ?? 2 * count - before;
    return { x: Math.log(count), y: Math.log((2 * countOfCounts[count]) / (after - before)) };
  });
  const meanX = points.reduce((sum, { x }) => sum + x, 0) / points.length;
  const slope =
    points.reduce((sum, { x, y }) => sum + (x - meanX) * y, 0) /
    points.reduce((sum, { x }) => sum + (x - meanX) ** 2, 0);
  return slope < -1.01 ? slope : FALLBACK_SLOPE;
}

/** r − r* by count. */
export function goodTuringDiscounts(countOfCounts: Float64Array): Float64Array {
  const slope = powerLawSlope(countOfCounts);
  const discounts = new Float64Array(countOfCounts.length - 1);
  let isReliable = true;
  for (let count = 1; count < discounts.length; count++) {
    const ratio = countOfCounts[count + 1] / countOfCounts[count];
    const turingEstimate = (count + 1) * ratio;
    const smoothed = count * (1 + 1 / count) ** (slope + 1);
    const error = (count + 1) * Math.sqrt((ratio * (1 + ratio)) / countOfCounts[count]);
    isReliable &&=
      turingEstimate > 0 &&
      turingEstimate < count &&
      Math.abs(turingEstimate - smoothed) > STANDARD_ERRORS * error;
    discounts[count] = count - (isReliable ? turingEstimate : smoothed);
  }
  return discounts;
}

export const goodTuring: SmoothingMethod = byDiscounting({
  discounts: (counts) => goodTuringDiscounts(countsOfCounts(counts, MAX_FITTED_COUNT)),
  isKatzBackoff: true,
});
