/**
 * The factorised normaliser. `zen` does not involve the target word, so a sentence's normaliser is
 * Σ_i zen(source_i, previous target) · N(source_i, source_i−1), and N is needed once for each distinct pair
 * of neighbouring source words (a "context"). With every weight written as 1 + excess,
 *
 *   N = Σ targets · (1 + trans excess + prev excess + trans excess · prev excess).
 *
 * Only the last term belongs to the context, and it is 0 outside the shorter of its two rows.
 */
import { type Sentences, sentenceCount } from "@phrasemill/corpus/portable";
import { PairIndex } from "@phrasemill/runtime/portable";
import { type FeatureTable, type Lexicon, nullRow } from "./lexicon.js";
import type { PausableWork } from "./pausable.js";

/** NULL's context: it has no word before it. */
export const NULL_CONTEXT = 0;

/** The contexts whose longer row is `row` of `table`, and the rows of `otherTable` that they pair it with. */
interface Group {
  table: FeatureTable;
  row: number;
  otherTable: FeatureTable;
  otherRows: Int32Array;
  contexts: number[];
}

export class FactorizedNormalizer {
  /** The context of each token of the sentences. */
  readonly ofToken: Int32Array;
  /** N by context, as of the last `normalize`. */
  readonly normalizers: Float64Array;
  private readonly transRows: Int32Array;
  private readonly prevRows: Int32Array;
  private readonly groups: Group[];
  /** One row spread over the target vocabulary; all 0 between uses. */
  private readonly denseRow: Float64Array;

  constructor(
    private readonly lexicon: Lexicon,
    sentences: Sentences,
  ) {
    const { tokens, offsets } = sentences;
    const nullWord = nullRow(lexicon);
    const index = new PairIndex();
    index.add(nullWord, nullWord + 1);
    this.ofToken = new Int32Array(tokens.length);
    for (let sentence = 0; sentence < sentenceCount(sentences); sentence++) {
      for (let token = offsets[sentence]; token < offsets[sentence + 1]; token++) {
        this.ofToken[token] = index.add(
          tokens[token],
          token > offsets[sentence] ? tokens[token - 1] : nullWord,
        );
      }
    }
    this.transRows = Int32Array.from({ length: index.size }, (_, context) => index.first(context));
    this.prevRows = Int32Array.from({ length: index.size }, (_, context) => index.second(context));
    this.normalizers = new Float64Array(index.size);
    this.denseRow = new Float64Array(lexicon.targets.length);
    this.groups = this.groupByLongerRow();
  }

  /** Brings `normalizers` up to date with the weights. */
  *normalize(): PausableWork {
    const { normalizers, transRows, prevRows, denseRow } = this;
    const { trans, prev, targets } = this.lexicon;
    const total = targets.reduce((sum, weight) => sum + weight, 0);
    const [transSums, prevSums] = [trans, prev].map((table) =>
      Float64Array.from({ length: table.rowStarts.length - 1 }, (_, row) => dotExcess(table, row, targets)),
    );
    for (let context = 0; context < normalizers.length; context++) {
      normalizers[context] = total + transSums[transRows[context]] + prevSums[prevRows[context]];
    }
    for (const { table, row, otherTable, otherRows, contexts } of this.groups) {
      addExcess(table, row, 1, denseRow);
      multiplyRow(table, row, targets, denseRow);
      for (const context of contexts)
        normalizers[context] += dotExcess(otherTable, otherRows[context], denseRow);
      clearRow(table, row, denseRow);
      yield;
    }
  }

  /**
   * Writes Σ coefficient · (the other table's weight) over the contexts of each feature of `trans` or `prev`.
   * Times the weight of the feature's target word, that is its unit expectation.
   */
  *sumOtherWeights(summed: FeatureTable, coefficients: Float64Array, out: Float64Array): PausableWork {
    const { denseRow } = this;
    const rowCoefficients = this.rowCoefficients(summed, coefficients);
    rowCoefficients.forEach(
      (coefficient, row) => void out.fill(coefficient, summed.rowStarts[row], summed.rowStarts[row + 1]),
    );
    for (const { table, row, otherTable, otherRows, contexts } of this.groups) {
      if (table === summed) {
        for (const context of contexts)
          addExcess(otherTable, otherRows[context], coefficients[context], denseRow);
        gatherRow(table, row, 1, denseRow, out);
        denseRow.fill(0);
      } else {
        addExcess(table, row, 1, denseRow);
        for (const context of contexts)
          gatherRow(summed, otherRows[context], coefficients[context], denseRow, out);
        clearRow(table, row, denseRow);
      }
      yield;
    }
  }

  /**
   * Writes each target word's unit expectation, Σ coefficient · trans · prev, given what `sumOtherWeights`
   * wrote for `trans`.
   */
  sumTargets(coefficients: Float64Array, transOtherWeights: Float64Array, out: Float64Array): void {
    const { trans, prev } = this.lexicon;
    out.fill(coefficients.reduce((sum, coefficient) => sum + coefficient, 0));
    this.rowCoefficients(prev, coefficients).forEach(
      (coefficient, row) => void addExcess(prev, row, coefficient, out),
    );
    for (let feature = 0; feature < trans.columns.length; feature++) {
      out[trans.columns[feature]] += (trans.weights[feature] - 1) * transOtherWeights[feature];
    }
  }

  private rowCoefficients(table: FeatureTable, coefficients: Float64Array): Float64Array {
    const rows = table === this.lexicon.trans ? this.transRows : this.prevRows;
    const sums = new Float64Array(table.rowStarts.length - 1);
    for (let context = 0; context < rows.length; context++) sums[rows[context]] += coefficients[context];
    return sums;
  }

  private groupByLongerRow(): Group[] {
    const { transRows, prevRows } = this;
    const { trans, prev } = this.lexicon;
    const groups = new Map<number, Group>();
    for (let context = 0; context < transRows.length; context++) {
      const transLength = rowLength(trans, transRows[context]);
      const prevLength = rowLength(prev, prevRows[context]);
      if (transLength === 0 || prevLength === 0) continue;
      const key = transLength >= prevLength ? transRows[context] : ~prevRows[context];
      const group: Group =
        groups.get(key) ??
        (key >= 0
          ? { table: trans, row: key, otherTable: prev, otherRows: prevRows, contexts: [] }
          : { table: prev, row: ~key, otherTable: trans, otherRows: transRows, contexts: [] });
      group.contexts.push(context);
      groups.set(key, group);
    }
    return [...groups.values()];
  }
}

function rowLength({ rowStarts }: FeatureTable, row: number): number {
  return rowStarts[row + 1] - rowStarts[row];
}

function dotExcess({ rowStarts, columns, weights }: FeatureTable, row: number, byWord: Float64Array): number {
  let sum = 0;
  for (let feature = rowStarts[row], end = rowStarts[row + 1]; feature < end; feature++) {
    sum += (weights[feature] - 1) * byWord[columns[feature]];
  }
  return sum;
}

function addExcess(table: FeatureTable, row: number, scale: number, byWord: Float64Array): void {
  const { rowStarts, columns, weights } = table;
  for (let feature = rowStarts[row], end = rowStarts[row + 1]; feature < end; feature++) {
    byWord[columns[feature]] += scale * (weights[feature] - 1);
  }
}

function gatherRow(
  table: FeatureTable,
  row: number,
  scale: number,
  byWord: Float64Array,
  out: Float64Array,
): void {
  const { rowStarts, columns } = table;
  for (let feature = rowStarts[row], end = rowStarts[row + 1]; feature < end; feature++) {
    out[feature] += scale * byWord[columns[feature]];
  }
}

function multiplyRow(
  { rowStarts, columns }: FeatureTable,
  row: number,
  factors: Float64Array,
  byWord: Float64Array,
): void {
  for (let feature = rowStarts[row], end = rowStarts[row + 1]; feature < end; feature++) {
    byWord[columns[feature]] *= factors[columns[feature]];
  }
}

function clearRow({ rowStarts, columns }: FeatureTable, row: number, byWord: Float64Array): void {
  for (let feature = rowStarts[row], end = rowStarts[row + 1]; feature < end; feature++)
    byWord[columns[feature]] = 0;
}
