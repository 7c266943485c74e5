/**
 * A row as the file holds it: the source count and then each pair's fields, in Golomb codes.
 *
 *   number of words, number of links less that, counts and scores…, words…, links…
 *
 * A link is stored by how far it lies from the one diagonally after the last. A trained table stores nothing that
 * its counts give; any other stores the numbers of packed-row.ts as they are.
 */
import { IntList } from "@phrasemill/runtime/portable";
import { BitReader, BitWriter, foldSign, unfoldSign } from "./golomb-bits.js";
import { RowReader, RowWriter } from "./packed-row.js";
import { reorderingSize, type TableLayout, type TrainedScoring } from "./phrase-pair.js";

/** The orders of the codes. */
export const SOURCE_COUNT_ORDER = 0;
export const LENGTH_ORDER = 2;
export const LINK_ORDER = 0;
export const WORD_ORDER = 8;
const COUNT_ORDER = 0;
const PACKED_SCORE_ORDER = 16;

/** The orders of a pair's counts and scores. */
export function scoreOrders(layout: TableLayout): number[] {
  const repeated = (order: number, times: number): number[] => new Array(times).fill(order);
  if (layout.scoring === undefined) {
    const reorderingOrder = layout.reordering?.storedAs === "counts" ? COUNT_ORDER : PACKED_SCORE_ORDER;
    return [
      ...repeated(COUNT_ORDER, 2),
      ...repeated(PACKED_SCORE_ORDER, layout.scoreNames.length),
      ...repeated(reorderingOrder, reorderingSize(layout)),
    ];
  }
  // A lexical weight is typically about four nats.
  const lexicalOrder = Math.log2(4 * layout.scoring.stepsPerNat);
  return [
    ...repeated(COUNT_ORDER, 3),
    ...repeated(lexicalOrder, 2),
    ...repeated(COUNT_ORDER, reorderingSize(layout) - 2),
  ];
}

/**
 * The counts and scores of a trained table. Both phrase probabilities are one smoothed count over a phrase's count,
 * and it is stored as its gain over count − discount, which is mostly 0 steps. The counts of all orientations but
 * the monotone ones follow the lexical weights.
 */
export const TRAINED_FIELDS = {
  countLessOne: 0,
  otherTargetExtractions: 1,
  gain: 2,
  lexicalWeights: 3,
  orientations: 5,
} as const;
const { countLessOne, otherTargetExtractions, gain, lexicalWeights, orientations } = TRAINED_FIELDS;

/** Converts between the stored form of a row and that of packed-row.ts. */
export class RowCode {
  private readonly reader: RowReader;
  private readonly writer: RowWriter;
  private readonly bitReader = new BitReader();
  private readonly bitWriter = new BitWriter();
  private readonly scoring: TrainedScoring | undefined;
  private readonly orientationCount: number;
  private readonly orders: Int32Array;
  private readonly fields: Int32Array;
  private readonly wordsAndLinks = new IntList();

  constructor(layout: TableLayout) {
    this.reader = new RowReader(layout);
    this.writer = new RowWriter(layout);
    this.scoring = layout.scoring;
    this.orientationCount = reorderingSize(layout) / 2;
    this.orders = Int32Array.from(scoreOrders(layout));
    this.fields = new Int32Array(this.orders.length);
  }

  /** The result lasts until the next call. */
  encode(row: Uint8Array): Uint8Array {
    const { reader, bitWriter: bits, fields, orders, wordsAndLinks } = this;
    reader.open(row);
    bits.write(reader.sourceCount, SOURCE_COUNT_ORDER);
    while (reader.startPair()) {
      if (this.scoring !== undefined) this.readTrainedFields(this.scoring);
      else for (let field = 0; field < fields.length; field++) fields[field] = reader.readNumber();
      const length = reader.readNumber();
      for (wordsAndLinks.length = 0; reader.isWithinPair(); ) wordsAndLinks.push(reader.readNumber());
      const { items } = wordsAndLinks;
      bits.write(length, LENGTH_ORDER);
      bits.write(foldSign(wordsAndLinks.length - 2 * length), LINK_ORDER);
      for (let field = 0; field < fields.length; field++) bits.write(fields[field], orders[field]);
      for (let word = 0; word < length; word++) bits.write(items[word], WORD_ORDER);
      for (
        let link = length, expected = 0;
        link < wordsAndLinks.length;
        expected = items[link++] + length + 1
      )
        bits.write(foldSign(items[link] - expected), LINK_ORDER);
    }
    return bits.take();
  }

  /** Four more bytes must follow `end`. */
  decode(stored: DataView, start: number, end: number): Uint8Array {
    const { writer, bitReader: bits, fields, orders } = this;
    bits.open(stored, start, end);
    const sourceCount = bits.read(SOURCE_COUNT_ORDER);
    writer.length = 0;
    writer.startRow(sourceCount);
    while (bits.hasMore()) {
      const length = bits.read(LENGTH_ORDER);
      const links = length + unfoldSign(bits.read(LINK_ORDER));
      for (let field = 0; field < fields.length; field++) fields[field] = bits.read(orders[field]);
      writer.startPair();
      if (this.scoring !== undefined) this.writeTrainedFields(this.scoring, sourceCount);
      else for (let field = 0; field < fields.length; field++) writer.writeNumber(fields[field]);
      writer.writeNumber(length);
      for (let word = 0; word < length; word++) writer.writeNumber(bits.read(WORD_ORDER));
      for (let index = 0, link = 0; index < links; index++, link += length + 1) {
        link += unfoldSign(bits.read(LINK_ORDER));
        writer.writeNumber(link);
      }
    }
    const row = allocate(writer.length);
    row.set(writer.bytes.subarray(0, writer.length));
    return row;
  }

  private readTrainedFields({ discount, stepsPerNat }: TrainedScoring): void {
    const { reader, fields } = this;
    const count = reader.readNumber();
    const targetCount = reader.readNumber();
    fields[countLessOne] = count - 1;
    fields[otherTargetExtractions] = targetCount - count;
    const logGain = reader.readLog() - Math.log((count - discount) / targetCount);
    fields[gain] = Math.max(0, Math.round(logGain * stepsPerNat));
    fields[lexicalWeights] = Math.max(0, Math.round(-reader.readLog() * stepsPerNat));
    reader.readLog();
    fields[lexicalWeights + 1] = Math.max(0, Math.round(-reader.readLog() * stepsPerNat));
    for (let field = orientations; field < fields.length; ) {
      reader.readNumber();
      for (let left = this.orientationCount - 1; left > 0; left--) fields[field++] = reader.readNumber();
    }
  }

  private writeTrainedFields({ discount, stepsPerNat }: TrainedScoring, sourceCount: number): void {
    const { writer, fields } = this;
    const count = fields[countLessOne] + 1;
    const targetCount = count + fields[otherTargetExtractions];
    const logGain = fields[gain] / stepsPerNat;
    writer.writeNumber(count);
    writer.writeNumber(targetCount);
    writer.writeLog(Math.log((count - discount) / targetCount) + logGain);
    writer.writeLog(-fields[lexicalWeights] / stepsPerNat);
    writer.writeLog(Math.log((count - discount) / sourceCount) + logGain);
    writer.writeLog(-fields[lexicalWeights + 1] / stepsPerNat);
    for (
      let first = orientations, others = this.orientationCount - 1;
      first < fields.length;
      first += others
    ) {
      let monotone = count;
      for (let field = first; field < first + others; field++) monotone -= fields[field];
      writer.writeNumber(monotone);
      for (let field = first; field < first + others; field++) writer.writeNumber(fields[field]);
    }
  }
}

const POOL_BYTES = 8192;
let pool = new ArrayBuffer(0);
let used = 0;

/** Cutting a small row from a pool is faster than giving it memory of its own. */
function allocate(length: number): Uint8Array {
  if (2 * length > POOL_BYTES) return new Uint8Array(length);
  if (used + length > pool.byteLength) {
    pool = new ArrayBuffer(POOL_BYTES);
    used = 0;
  }
  used += length;
  return new Uint8Array(pool, used - length, length);
}
