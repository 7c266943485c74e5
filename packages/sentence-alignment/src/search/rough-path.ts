/**
 * The first of the two searches: Viterbi's algorithm over a wide band. It is quick, since it knows only links of up to
 * three sentences in all, and finds the translations of rare words through an index.
 */
import { spanAt } from "../evidence/lengths.js";
import type { Model } from "../evidence/model.js";
import { PASSAGE_START } from "../evidence/shapes.js";
import {
  type Box,
  ONE_TO_ONE,
  ONE_TO_TWO,
  SOURCE_COUNTS,
  SOURCE_ONLY,
  TARGET_COUNTS,
  TARGET_ONLY,
  TWO_TO_ONE,
} from "../links.js";
import type { Band } from "./band.js";
import type { RareWords } from "./rare-words.js";

export interface RoughPath {
  links: Box[];
  score: number;
}

/** A cell's step holds the shape of its best last link. These flags say more of passages, the last two by side. */
const SHAPE_BITS = 7;
const ENDS_PASSAGE = 8;
const CONTINUES_SOURCE = 16;
const CONTINUES_TARGET = 32;
/** The best path is only one of many good ones, so a passage must cost more here than where all paths are summed. */
const PASSAGE_SENTENCE = -0.5;
/** A word counts for less where it has two sentences to find its translation in. */
const DILUTED = 0.75;
/** So many cells lie before the first column, so that looking back needs no test. */
const PADDING = 2;

export function roughPath(model: Model, band: Band, rareWords: RareWords): RoughPath {
  const table = new Table(model, band, rareWords);
  for (let row = band.box.sourceStart; row <= band.box.sourceEnd; row++) {
    table.nextRow(row);
    if (row > band.box.sourceStart) table.tryLinks(row);
    table.tryOmissions(row);
  }
  return { links: table.traceBack(), score: table.lastScore };
}

/** Keeps every cell's step, but the scores of only the last three rows, each at its column minus `base`. */
class Table {
  private readonly base: number;
  private readonly steps: Uint8Array;
  /** The current row comes first in these two. */
  private readonly scores: Float64Array[];
  private readonly gains: Float64Array[];
  private readonly inSourcePassage: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly band: Band,
    private readonly rareWords: RareWords,
  ) {
    this.base = band.box.targetStart - PADDING;
    const row = (): Float64Array => new Float64Array(band.box.targetEnd - this.base + 1);
    this.steps = new Uint8Array(band.size);
    this.scores = [row(), row(), row()].map((scores) => scores.fill(-Infinity));
    this.gains = [row(), row()];
    this.inSourcePassage = row().fill(-Infinity);
  }

  get lastScore(): number {
    return this.scores[0][this.band.box.targetEnd - this.base];
  }

  nextRow(row: number): void {
    const { band, base, scores, gains } = this;
    const { sourceStart, sourceEnd, targetStart } = band.box;
    scores.unshift(scores.pop() as Float64Array);
    gains.reverse();
    scores[0].fill(
      -Infinity,
      band.first(Math.max(sourceStart, row - scores.length)) - base,
      band.last(row) + 1 - base,
    );
    if (row === sourceStart) scores[0][PADDING] = 0;
    else
      this.rareWords.gainsOf(
        row - 1,
        Math.max(targetStart, band.first(row) - PADDING),
        band.last(Math.min(sourceEnd, row + 1)),
        gains[0],
        base - 1,
      );
  }

  tryLinks(row: number): void {
    const { band, base, steps } = this;
    const { shapes, lengths, structure } = this.model;
    const { sourceLosses, targetLosses } = this.rareWords;
    const [here, above, twoAbove] = this.scores;
    const [gains, gainsAbove] = this.gains;
    const oneSource = spanAt(row, 1);
    const twoSources = spanAt(row, 2);
    const sourceLoss = sourceLosses[row - 1];
    const oneToOne = shapes[ONE_TO_ONE] + sourceLoss;
    const oneToTwo = shapes[ONE_TO_TWO] + sourceLoss;
    const twoToOne = shapes[TWO_TO_ONE] + sourceLoss + sourceLosses[Math.max(0, row - 2)];
    const firstCell = band.cell(row, band.first(row)) - band.first(row);
    const last = band.last(row);
    for (let column = Math.max(band.first(row), band.box.targetStart + 1); column <= last; column++) {
      const at = column - base;
      const oneTarget = spanAt(column, 1);
      const single =
        above[at - 1] +
        oneToOne +
        gains[at] +
        lengths.score(oneSource, oneTarget) +
        structure.openingScore(row - 1, column - 1);
      const split =
        above[at - 2] +
        oneToTwo +
        DILUTED * (gains[at] + gains[at - 1]) +
        lengths.score(oneSource, oneTarget + 1) +
        targetLosses[Math.max(0, column - 2)];
      const joined =
        twoAbove[at - 1] +
        twoToOne +
        DILUTED * (gains[at] + gainsAbove[at]) +
        lengths.score(twoSources, oneTarget);
      const longer = Math.max(split, joined);
      here[at] = Math.max(single, longer) + targetLosses[column - 1];
      steps[firstCell + column] = single >= longer ? ONE_TO_ONE : split > joined ? ONE_TO_TWO : TWO_TO_ONE;
    }
  }

  tryOmissions(row: number): void {
    const { band, base, steps, inSourcePassage } = this;
    const [here, above] = this.scores;
    const sourceOnly = this.model.shapes[SOURCE_ONLY];
    const targetOnly = this.model.shapes[TARGET_ONLY];
    const end = band.last(row) + 1 - base;
    let inTargetPassage = -Infinity;
    let cell = band.cell(row, band.first(row));
    for (let at = band.first(row) - base; at < end; at++, cell++) {
      let score = here[at];
      let step = steps[cell];
      let flags = 0;
      const up = above[at];
      const left = here[at - 1];
      let inSource = inSourcePassage[at];
      if (inSource > up + PASSAGE_START) flags |= CONTINUES_SOURCE;
      else inSource = up + PASSAGE_START;
      if (inTargetPassage > left + PASSAGE_START) flags |= CONTINUES_TARGET;
      else inTargetPassage = left + PASSAGE_START;
      inSource += PASSAGE_SENTENCE;
      inTargetPassage += PASSAGE_SENTENCE;
      const fromAbove = Math.max(up + sourceOnly, inSource);
      const fromLeft = Math.max(left + targetOnly, inTargetPassage);
      if (fromAbove > score) {
        score = fromAbove;
        step = fromAbove === inSource ? SOURCE_ONLY | ENDS_PASSAGE : SOURCE_ONLY;
      }
      if (fromLeft > score) {
        score = fromLeft;
        step = fromLeft === inTargetPassage ? TARGET_ONLY | ENDS_PASSAGE : TARGET_ONLY;
      }
      inSourcePassage[at] = inSource;
      here[at] = score;
      steps[cell] = step | flags;
    }
  }

  traceBack(): Box[] {
    const { box } = this.band;
    const links: Box[] = [];
    let shape = ONE_TO_ONE;
    let isInPassage = false;
    for (
      let row = box.sourceEnd, column = box.targetEnd;
      row > box.sourceStart || column > box.targetStart;
    ) {
      const step = this.steps[this.band.cell(row, column)];
      if (!isInPassage) shape = step & SHAPE_BITS;
      const continues = step & (shape === SOURCE_ONLY ? CONTINUES_SOURCE : CONTINUES_TARGET);
      isInPassage = (isInPassage || (step & ENDS_PASSAGE) !== 0) && continues !== 0;
      const link = {
        sourceStart: row - SOURCE_COUNTS[shape],
        sourceEnd: row,
        targetStart: column - TARGET_COUNTS[shape],
        targetEnd: column,
      };
      links.push(link);
      row = link.sourceStart;
      column = link.targetStart;
    }
    return links.reverse();
  }
}
