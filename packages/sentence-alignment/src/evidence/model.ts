import type { Side } from "../side.js";
import type { WordModel } from "../words/learn-words.js";
import type { LengthModel } from "./lengths.js";
import type { StructureModel } from "./structure.js";

/**
 * All that a link is judged by. Its score is the log of its shape's share, plus the log of how much likelier each kind
 * of evidence is if it is a translation. So a sentence without a partner has the score of its shape alone.
 */
export interface Model {
  source: Side;
  target: Side;
  shapes: Float64Array;
  lengths: LengthModel;
  structure: StructureModel;
  words: WordModel;
}
