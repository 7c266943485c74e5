/**
 * The second of the two searches. The forward-backward algorithm gives each link of a narrow band its probability, and
 * the result is the path on which the most sentences are expected to be linked rightly.
 */
import { PASSAGE_SENTENCE, PASSAGE_START } from "../evidence/shapes.js";
import { type Link, ONE_TO_ONE, SOURCE_COUNTS, SOURCE_ONLY, TARGET_COUNTS } from "../links.js";
import type { Lattice } from "./lattice.js";

/** Logs of summed probabilities by cell: of all paths, and of those in the midst of a source or a target passage. */
interface Sums {
  all: Float64Array;
  passages: Float64Array[];
}

/** As a logarithm: a share so small that adding it changes nothing that matters. */
const NEGLIGIBLE = -12;

export function likeliestLinks(lattice: Lattice): Link[] {
  const { starts, ends, shapes, scores, rows, columns } = lattice;
  const probabilities = linkProbabilities(lattice);
  const best = new Float64Array(rows.length).fill(-Infinity, 1);
  const lastLinks = new Int32Array(rows.length);
  for (let link = 0; link < starts.length; link++) {
    const sentences = SOURCE_COUNTS[shapes[link]] + TARGET_COUNTS[shapes[link]];
    const expected = best[starts[link]] + probabilities[link] * sentences;
    if (expected <= best[ends[link]]) continue;
    best[ends[link]] = expected;
    lastLinks[ends[link]] = link;
  }
  const path: Link[] = [];
  for (let cell = rows.length - 1; cell > 0; cell = starts[lastLinks[cell]]) {
    const link = lastLinks[cell];
    path.push({
      sourceStart: rows[starts[link]],
      sourceEnd: rows[cell],
      targetStart: columns[starts[link]],
      targetEnd: columns[cell],
      probability: Math.min(1, probabilities[link]),
      score: scores[link],
    });
  }
  return path.reverse();
}

function linkProbabilities(lattice: Lattice): Float64Array {
  const { starts, ends, shapes, scores, rows, columns } = lattice;
  const forward = sumPaths(lattice, true);
  const backward = sumPaths(lattice, false);
  const total = backward.all[0];
  const probabilities = new Float64Array(starts.length);
  // A sentence lacks a partner wherever the other side stands meanwhile, so these are summed over a row or a column.
  const alone = [rows, columns].map((places) => new Float64Array(places[places.length - 1] - places[0] + 1));
  const placeOf = (link: number): number =>
    shapes[link] === SOURCE_ONLY ? rows[ends[link]] - rows[0] : columns[ends[link]] - columns[0];
  for (let link = 0; link < starts.length; link++) {
    const shape = shapes[link];
    const end = ends[link];
    let paths = forward.all[starts[link]] + scores[link] + backward.all[end];
    if (shape < ONE_TO_ONE) {
      // Both directions have paid for the start of a passage that goes on past the cell.
      const after = logSum(backward.all[end], backward.passages[shape][end] - PASSAGE_START);
      paths = logSum(paths, forward.passages[shape][end] + after);
    }
    if (paths - total < NEGLIGIBLE) continue;
    if (shape < ONE_TO_ONE) alone[shape][placeOf(link)] += Math.exp(paths - total);
    else probabilities[link] = Math.exp(paths - total);
  }
  for (let link = 0; link < starts.length; link++)
    if (shapes[link] < ONE_TO_ONE) probabilities[link] = alone[shapes[link]][placeOf(link)];
  return probabilities;
}

/** Sums over the paths from the first cell to each cell, or else over those from each cell to the last. */
function sumPaths({ starts, ends, shapes, scores, rows }: Lattice, isForward: boolean): Sums {
  const [all, ...passages] = [0, 1, 2].map(() => new Float64Array(rows.length).fill(-Infinity));
  const [origins, destinations] = isForward ? [starts, ends] : [ends, starts];
  all[isForward ? 0 : rows.length - 1] = 0;
  for (let step = 0; step < starts.length; step++) {
    const link = isForward ? step : starts.length - 1 - step;
    const from = origins[link];
    const to = destinations[link];
    all[to] = logSum(all[to], all[from] + scores[link]);
    if (shapes[link] >= ONE_TO_ONE) continue;
    const passage = passages[shapes[link]];
    passage[to] = logSum(passage[from], all[from] + PASSAGE_START) + PASSAGE_SENTENCE;
    all[to] = logSum(all[to], passage[to]);
  }
  return { all, passages };
}

function logSum(first: number, second: number): number {
  const larger = Math.max(first, second);
  const difference = Math.min(first, second) - larger;
  return difference > NEGLIGIBLE ? larger + Math.log(1 + Math.exp(difference)) : larger;
}
