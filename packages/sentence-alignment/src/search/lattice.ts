import { IntList } from "@phrasemill/runtime/portable";
import { spanAt } from "../evidence/lengths.js";
import type { Model } from "../evidence/model.js";
import type { WordEvidence } from "../evidence/words.js";
import { ONE_TO_ONE, SHAPES, SOURCE_COUNTS, TARGET_COUNTS } from "../links.js";
import type { Band } from "./band.js";

/** The links that are worth weighing. Link n leads from the band's cell `starts[n]` to `ends[n]`, and `ends` never falls. */
export interface Lattice {
  starts: Int32Array;
  ends: Int32Array;
  shapes: Int32Array;
  scores: number[];
  /** By cell. */
  rows: Int32Array;
  columns: Int32Array;
}

/** Words seldom save a link of several sentences whose shape, lengths and structure score less than this. */
const HOPELESS = -11;
/** No link with two sides starts in a cell that is this far behind the best of its row. */
const BEAM = 14;
/** For the beam, a sentence without a partner scores this, which lies between what it costs alone and in a passage. */
const OMISSION = -3;

export function latticeOf({ shapes, lengths, structure }: Model, band: Band, words: WordEvidence): Lattice {
  const { sourceStart, sourceEnd } = band.box;
  const [starts, ends, linkShapes] = [new IntList(), new IntList(), new IntList()];
  const scores: number[] = [];
  const [rows, columns] = [new Int32Array(band.size), new Int32Array(band.size)];
  const best = new Float64Array(band.size).fill(-Infinity, 1);
  const leastInRow = new Float64Array(sourceEnd - sourceStart + 1).fill(-Infinity);
  for (let row = sourceStart, cell = 0; row <= sourceEnd; row++) {
    if (row > sourceStart) words.showSource(row - 1);
    for (let column = band.first(row); column <= band.last(row); column++, cell++) {
      rows[cell] = row;
      columns[cell] = column;
      for (let shape = 0; shape < SHAPES.length; shape++) {
        const startRow = row - SOURCE_COUNTS[shape];
        const startColumn = column - TARGET_COUNTS[shape];
        const start = band.cell(startRow, startColumn);
        if (start < 0) continue;
        let score = shapes[shape];
        if (shape >= ONE_TO_ONE) {
          const lead = best[start] - leastInRow[startRow - sourceStart];
          if (lead < 0) continue;
          score += lengths.score(spanAt(row, row - startRow), spanAt(column, column - startColumn));
          score += structure.score(startRow, row, startColumn, column);
          if (shape > ONE_TO_ONE && score < Math.max(HOPELESS, -lead)) continue;
          score += words.score(startRow, row, startColumn, column);
        }
        starts.push(start);
        ends.push(cell);
        linkShapes.push(shape);
        scores.push(score);
        best[cell] = Math.max(best[cell], best[start] + (shape < ONE_TO_ONE ? OMISSION : score));
      }
      leastInRow[row - sourceStart] = Math.max(leastInRow[row - sourceStart], best[cell] - BEAM);
    }
  }
  return { starts: starts.view(), ends: ends.view(), shapes: linkShapes.view(), scores, rows, columns };
}
