/** How common each shape of link is, and what a passage costs that one side lacks. All are natural logarithms. */
import { type Link, SHAPES } from "../links.js";

/** What is assumed counts as this many links. */
const PRIOR_LINKS = 50;
/** A longer run of sentences without a partner is a passage, and says nothing of how often single ones are left out. */
export const LONGEST_OMISSION = 3;
export const PASSAGE_START = -7;
export const PASSAGE_SENTENCE = -0.3;

/** By shape. */
export function shapeScores(links: readonly Link[]): Float64Array {
  const counts = SHAPES.map(([, , share]) => PRIOR_LINKS * share);
  let run = [0, 0];
  for (const link of links) {
    const [sources, targets] = [link.sourceEnd - link.sourceStart, link.targetEnd - link.targetStart];
    if (sources === 0 || targets === 0) {
      run[targets]++;
      continue;
    }
    for (const [shape, count] of run.entries()) if (count <= LONGEST_OMISSION) counts[shape] += count;
    run = [0, 0];
    counts[SHAPES.findIndex((shape) => shape[0] === sources && shape[1] === targets)]++;
  }
  const total = counts.reduce((sum, count) => sum + count);
  return Float64Array.from(counts, (count) => Math.log(count / total));
}
