import { SENTENCE_END, SENTENCE_START, UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { DamagedData } from "@phrasemill/runtime/portable";
import {
  LAST_WORD,
  type NeuralJointModel,
  OUTPUT,
  placeOfSentence,
  sourceRow,
  targetRow,
  WORD_BEFORE_LAST,
} from "./model.js";
import { VectorRows } from "./vector-rows.js";

const NOT_LOADED = -1;
const USUAL_LENGTH = 256;

/** Evaluates a NeuralJointModel on one source sentence at a time. */
export class JointModelScorer {
  /** For each affiliation the sum of its source rows; then those of the model's target rows that have been needed. */
  private rows: VectorRows;
  private longestSentence = USUAL_LENGTH;
  private free = 0;
  /** By row of the model: its place in `rows`. */
  private readonly places: Int32Array;

  constructor(private readonly model: NeuralJointModel) {
    this.places = new Int32Array(Math.floor(model.rows.length / model.width));
    this.rows = this.emptyRows();
  }

  targetUnit(word: number): number {
    return unitOf(this.model.targetUnits, word);
  }

  /** Takes the sentence, as word ids. */
  begin(source: Int32Array): void {
    const { length } = source;
    if (length > this.longestSentence) {
      this.longestSentence = 2 * length;
      this.rows = this.emptyRows();
    }
    const { rows, model } = this;
    const { floats, width } = rows;
    const anywhere = placeOfSentence(model);
    const share = 1 / Math.sqrt(length);
    rows.clear(0);
    for (const word of source)
      this.addRow(0, sourceRow(model, anywhere, unitOf(model.sourceUnits, word)), share);
    // The first column is the bias, which `score` adds itself.
    floats[0] = -Infinity;
    for (let affiliation = length - 1; affiliation >= 0; affiliation--) {
      floats.copyWithin(affiliation * width, 0, width);
      for (let place = 0, at = affiliation - model.window; place < anywhere; place++, at++) {
        const unit =
          at < 0 ? SENTENCE_START : at >= length ? SENTENCE_END : unitOf(model.sourceUnits, source[at]);
        this.addRow(affiliation, sourceRow(model, place, unit), 1);
      }
    }
  }

  /** The score of a target unit after two others, at a position of the sentence. */
  score(affiliation: number, beforeLast: number, last: number, unit: number): number {
    const { model, rows } = this;
    if (!(affiliation >= 0 && affiliation < this.longestSentence))
      throw new DamagedData("a word link points outside its phrase");
    const lastRow = this.placeOf(targetRow(model, LAST_WORD, last));
    const beforeLastRow = this.placeOf(targetRow(model, WORD_BEFORE_LAST, beforeLast));
    const output = this.placeOf(targetRow(model, OUTPUT, unit));
    return rows.floats[output * rows.width] + rows.rectifiedDot(affiliation, lastRow, beforeLastRow, output);
  }

  private emptyRows(): VectorRows {
    this.places.fill(NOT_LOADED);
    this.free = this.longestSentence;
    return new VectorRows(this.free + this.places.length, 8 * Math.ceil(this.model.width / 8));
  }

  private placeOf(row: number): number {
    const place = this.places[row];
    return place >= 0 ? place : this.load(row);
  }

  private load(row: number): number {
    this.addRow(this.free, row, 1);
    this.places[row] = this.free;
    return this.free++;
  }

  private addRow(place: number, row: number, share: number): void {
    const { rows, width } = this.model;
    if (this.places[row] === undefined) throw new DamagedData("the model of word choice lacks a word's row");
    this.rows.addWeights(place, rows.subarray(row * width, (row + 1) * width), share);
  }
}

/** A word learnt after training has no unit of its own. */
function unitOf(units: Uint16Array, word: number): number {
  return units[word < units.length ? word : UNKNOWN_WORD];
}
