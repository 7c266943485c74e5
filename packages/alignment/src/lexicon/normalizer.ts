/**
 * The factorised normaliser. `zen` does not involve the target word, so a sentence's normaliser is
 * Σ_i zen(source_i, previous target) · N(source_i, source_i−1), and N is needed once for each distinct pair
 * of neighbouring source words (a "context"). With every weight written as 1 + excess,
 *
 *   N = Σ targets · (1 + trans excess + prev excess + trans excess · prev excess).
 *
 * Only the last term belongs to the context, and it is 0 outside the shorter of its two rows.
 */
import { type Sentences, sentenceCount } from "@phrasemill/corpus";
import { PairIndex } from "@phrasemill/runtime";
import { type FeatureTable, type Lexicon, nullRow } from "./lexicon.js";
import type { Steps } from "./pausable.js";

/** NULL's context: it has no word before it. */
export const NULL_CONTEXT = 0;

/** The contexts whose longer row is `row` of `table`, and the rows of `partnerTable` that they pair it with. */
interface Group {
  table: FeatureTable;
  row: number;
  partnerTable: FeatureTable;
  partnerRows: Int32Array;
  contexts: number[];
}

export class Contexts {
  /** The context of each token of the sentences. */
  readonly ofToken: Int32Array;
  /** N by context, as of the last `normalize`. */
  readonly normalizers: Float64Array;
  private readonly transRows: Int32Array;
  private readonly prevRows: Int32Array;
  private readonly groups: Group[];
  /** One row spread over the target vocabulary; all 0 between uses. */
  private readonly spread: Float64Array;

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
    this.spread = new Float64Array(lexicon.targets.length);
    this.groups = this.groupByLongerRow();
  }

  /** Brings `normalizers` up to date with the weights. */
  *normalize(): Steps {
    const { normalizers, transRows, prevRows, spread } = this;
    const { trans, prev, targets } = this.lexicon;
    const total = targets.reduce((sum, weight) => sum + weight, 0);
    const [transSums, prevSums] = [trans, prev].map((table) =>
      Float64Array.from({ length: table.rowStarts.length - 1 }, (_, row) => dotExcess(table, row, targets)),
    );
    for (let context = 0; context < normalizers.length; context++) {
      normalizers[context] = total + transSums[transRows[context]] + prevSums[prevRows[context]];
    }
    for (const { table, row, partnerTable, partnerRows, contexts } of this.groups) {
      addExcess(table, row, 1, spread);
      multiplyRow(table, row, targets, spread);
      for (const context of contexts)
        normalizers[context] += dotExcess(partnerTable, partnerRows[context], spread);
      clearRow(table, row, spread);
      yield;
    }
  }

  /**
   * Writes Σ mass · (the other table's weight) over the contexts of each feature of `trans` or `prev`.
   * Times the weight of the feature's target word, that is its exposure.
   */
  *sumPartners(summed: FeatureTable, masses: Float64Array, out: Float64Array): Steps {
    const { spread } = this;
    const rowMasses = this.rowMasses(summed, masses);
    rowMasses.forEach((mass, row) => void out.fill(mass, summed.rowStarts[row], summed.rowStarts[row + 1]));
    for (const { table, row, partnerTable, partnerRows, contexts } of this.groups) {
      if (table === summed) {
        for (const context of contexts)
          addExcess(partnerTable, partnerRows[context], masses[context], spread);
        gatherRow(table, row, 1, spread, out);
        spread.fill(0);
      } else {
        addExcess(table, row, 1, spread);
        for (const context of contexts) gatherRow(summed, partnerRows[context], masses[context], spread, out);
        clearRow(table, row, spread);
      }
      yield;
    }
  }

  /** Writes each target word's exposure, Σ mass · trans · prev, given what `sumPartners` wrote for `trans`. */
  sumTargets(masses: Float64Array, transPartners: Float64Array, out: Float64Array): void {
    const { trans, prev } = this.lexicon;
    out.fill(masses.reduce((sum, mass) => sum + mass, 0));
    this.rowMasses(prev, masses).forEach((mass, row) => void addExcess(prev, row, mass, out));
    for (let feature = 0; feature < trans.columns.length; feature++) {
      out[trans.columns[feature]] += (trans.weights[feature] - 1) * transPartners[feature];
    }
  }

  private rowMasses(table: FeatureTable, masses: Float64Array): Float64Array {
    const rows = table === this.lexicon.trans ? this.transRows : this.prevRows;
    const sums = new Float64Array(table.rowStarts.length - 1);
    for (let context = 0; context < rows.length; context++) sums[rows[context]] += masses[context];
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
          ? { table: trans, row: key, partnerTable: prev, partnerRows: prevRows, contexts: [] }
          : { table: prev, row: ~key, partnerTable: trans, partnerRows: transRows, contexts: [] });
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
