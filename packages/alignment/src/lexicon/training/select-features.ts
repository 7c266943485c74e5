import type { Direction, PairView } from "../../em/direction.js";
import type { FeatureSet, FeatureTable } from "../lexicon.js";
import type { LexiconSettings } from "./settings.js";

export interface SelectedFeatures {
  table: FeatureTable;
  /** Each cell's feature, or if it has none the table's last weight, which is 1. */
  ofCell: Int32Array;
}

export interface Selection {
  trans: SelectedFeatures;
  prev: SelectedFeatures;
  zen: SelectedFeatures;
  targets: { weights: Float64Array; features: Int32Array };
}

/**
 * All three sets of word pairs index the direction's cells: a link's `trans` is its own cell, its `prev` the
 * cell of the slot before, and its `zen` the cell of the target position before. The first target word has
 * no such position, so one more cell for each source word and NULL follows the direction's.
 */
export function zenCell(direction: Direction, { source, cells }: PairView, link: number): number {
  if (link > source.length) return cells[link - source.length - 1];
  return direction.cellCount + (link === 0 ? direction.sourceVocabularySize : source[link - 1]);
}

/** Keeps the features that could fire as often as their set's threshold asks. */
export function selectFeatures(direction: Direction, settings: LexiconSettings): Selection {
  const [trans, prev, zen] = [0, 1, 2].map(
    () => new Uint32Array(direction.cellCount + direction.sourceVocabularySize + 1),
  );
  const targets = new Uint32Array(direction.targetVocabularySize);
  for (let number = 0; number < direction.pairCount; number++) {
    const pair = direction.load(number);
    if (pair === undefined) continue;
    const { source, target, cells } = pair;
    for (let position = 0, link = 0; position < target.length; position++) {
      targets[target[position]]++;
      for (let slot = 0; slot <= source.length; slot++, link++) {
        trans[cells[link]]++;
        if (slot > 0) prev[cells[link - 1]]++;
        zen[zenCell(direction, pair, link)]++;
      }
    }
  }
  const thresholdOf = (set: FeatureSet): number =>
    settings.features.includes(set) ? settings.thresholds[set] : Number.POSITIVE_INFINITY;
  return {
    trans: tabulate(direction, trans, thresholdOf("trans")),
    prev: tabulate(direction, prev, thresholdOf("prev")),
    zen: tabulate(direction, zen, thresholdOf("zen")),
    targets: {
      weights: Float64Array.from(targets, (count) => Math.min(count, 1)),
      features: Int32Array.from(targets.keys()).filter((word) => targets[word] >= thresholdOf("targets")),
    },
  };
}

function tabulate(direction: Direction, counts: Uint32Array, threshold: number): SelectedFeatures {
  const { cellSources, cellTargets, firstNullCell, cellCount, sourceVocabularySize, targetVocabularySize } =
    direction;
  const rowOf = (cell: number): number =>
    cell < firstNullCell ? cellSources[cell] : cell < cellCount ? sourceVocabularySize : cell - cellCount;
  const columnOf = (cell: number): number =>
    cell < firstNullCell ? cellTargets[cell] : cell < cellCount ? cell - firstNullCell : targetVocabularySize;

  const rowStarts = new Int32Array(sourceVocabularySize + 3);
  for (let cell = 0; cell < counts.length; cell++) {
    if (counts[cell] >= threshold) rowStarts[rowOf(cell) + 1]++;
  }
  for (let row = 1; row < rowStarts.length; row++) rowStarts[row] += rowStarts[row - 1];
  const size = rowStarts[rowStarts.length - 1];
  const columns = new Int32Array(size);
  const ofCell = new Int32Array(counts.length).fill(size);
  // In either direction a row's cells come in the order of their columns.
  const nextInRow = rowStarts.slice();
  for (let cell = 0; cell < counts.length; cell++) {
    if (counts[cell] < threshold) continue;
    ofCell[cell] = nextInRow[rowOf(cell)]++;
    columns[ofCell[cell]] = columnOf(cell);
  }
  return { table: { rowStarts, columns, weights: new Float64Array(size + 1).fill(1) }, ofCell };
}
