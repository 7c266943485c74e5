/** A sentence and its translation are alike in length, so the distance at which lengths agree betrays shifted lines. */

/** The lengths of a source and of its target. */
export type Lengths = readonly [number, number];

/** Lengths are compared over no fewer lines than this. */
export const FEWEST_COMPARED = 15;
/** Lines whose lengths correlate so well belong together. A shift must do better than they do by the second number. */
const SOUND_CORRELATION = 0.45;
const LEAST_GAIN = 0.35;
/** The best of all shifts must be so many standard errors from chance. */
const LEAST_SIGNIFICANCE = 4.5;
/** It must also beat the next best by this factor. Lines that follow a pattern agree at many distances. */
const LEAST_LEAD = 1.5;

/**
 * Says how many lines below their sources the translations of the first `compared` lines stand, if they are shifted. Above
 * is negative. The other lines only widen the search.
 */
export function findShift(lines: readonly Lengths[], compared: number = lines.length): number | undefined {
  if (lines.length <= FEWEST_COMPARED) return undefined;
  const [sources, targets] = rootsOf(lines);
  const inPlace = correlation(sources.subarray(0, compared), targets.subarray(0, compared));
  if (inPlace > SOUND_CORRELATION) return undefined;
  const found: { shift: number; value: number; significance: number }[] = [];
  for (let distance = 1; lines.length - distance >= FEWEST_COMPARED; distance++) {
    const count = Math.min(compared, lines.length - distance);
    for (const shift of [distance, -distance]) {
      const [source, target] = [Math.max(0, -shift), Math.max(0, shift)];
      const value = correlation(
        sources.subarray(source, source + count),
        targets.subarray(target, target + count),
      );
      found.push({ shift, value, significance: standardErrors(value, count) });
    }
  }
  const [best, next] = found.sort((one, other) => other.significance - one.significance);
  const isClear = best.significance >= Math.max(LEAST_SIGNIFICANCE, LEAST_LEAD * next.significance);
  return isClear && best.value >= inPlace + LEAST_GAIN ? best.shift : undefined;
}

export function describeShift(shift: number): string {
  const distance = `${Math.abs(shift)} ${Math.abs(shift) === 1 ? "line" : "lines"}`;
  return `translations seem to stand ${distance} ${shift > 0 ? "below" : "above"} their sources`;
}

/** Says whether the two sides' lengths surely correlate less than those of translations do. */
export function lengthsDisagree(lines: readonly Lengths[]): boolean {
  const [sources, targets] = rootsOf(lines);
  const [found, sound] = [correlation(sources, targets), SOUND_CORRELATION];
  return standardErrors(found, lines.length) + 1.5 < standardErrors(sound, lines.length);
}

function rootsOf(lines: readonly Lengths[]): Float64Array[] {
  return [0, 1].map((side) => Float64Array.from(lines, (lengths) => Math.sqrt(lengths[side])));
}

/** This is Fisher's transformation of a correlation of so many values. */
function standardErrors(value: number, count: number): number {
  return Math.atanh(Math.min(value, 0.999)) * Math.sqrt(count - 3);
}

/** Pearson's, or 0 where a side does not vary. */
function correlation(first: Float64Array, second: Float64Array): number {
  const mean = (values: Float64Array): number =>
    values.reduce((sum, value) => sum + value, 0) / values.length;
  const [firstMean, secondMean] = [mean(first), mean(second)];
  let product = 0;
  let firstSquares = 0;
  let secondSquares = 0;
  for (let index = 0; index < first.length; index++) {
    product += (first[index] - firstMean) * (second[index] - secondMean);
    firstSquares += (first[index] - firstMean) ** 2;
    secondSquares += (second[index] - secondMean) ** 2;
  }
  return Math.min(firstSquares, secondSquares) < 1e-9 ? 0 : product / Math.sqrt(firstSquares * secondSquares);
}
