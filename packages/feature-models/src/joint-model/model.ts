/**
 * A neural joint model of a target word, the source words around its affiliated source word, the whole source sentence and the two
 * target words before it (after Devlin et al. 2014), with one hidden layer:
 *
 *   score(word) = output(word) · max(0, Σ input rows) ≈ ln p(word | all of that) / p(word | affiliated word).
 *
 * Each input place has a row of its own for each unit. A unit is a common word, or the class of a rare one.
 * The first hidden value is always 1, which makes the first column of the output rows a bias.
 */
import type { LearntWeights } from "../round-weights.js";

export interface NeuralJointModel {
  width: number;
  /** The source places 0 to 2 × window are the words around the affiliation. */
  window: number;
  /** By word id. */
  sourceUnits: Uint16Array;
  targetUnits: Uint16Array;
  sourceUnitCount: number;
  targetUnitCount: number;
  /** The source places' tables, then the target places', each with a row for each unit of its side. */
  rows: LearntWeights;
}

/** The last source place. Every word of the sentence fills it, scaled by 1 / √length. */
export function placeOfSentence(model: Sizes): number {
  return 2 * model.window + 1;
}

/** Target places. */
export const LAST_WORD = 0;
export const WORD_BEFORE_LAST = 1;
export const OUTPUT = 2;

type Sizes = Pick<NeuralJointModel, "window" | "sourceUnitCount" | "targetUnitCount">;

export function sourceRow(model: Sizes, place: number, unit: number): number {
  return place * model.sourceUnitCount + unit;
}

export function targetRow(model: Sizes, place: number, unit: number): number {
  return (placeOfSentence(model) + 1) * model.sourceUnitCount + place * model.targetUnitCount + unit;
}
