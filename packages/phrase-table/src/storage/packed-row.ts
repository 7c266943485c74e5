/**
 * All translations of a source phrase as one blob, which is how the decoder holds them.
 * Each number is written as UTF-8 writes a character. A row is its source count, then each pair:
 *
 *   separator, count, target count, scores…, reordering…, number of words, words…, links…
 *
 * A link is its source position × the number of words + its target position.
 */
import { linkSource, linkTarget, packLink } from "@phrasemill/alignment/portable";
import { DamagedData, withCapacity } from "@phrasemill/runtime/portable";
import type { PhrasePair, TableLayout } from "./phrase-pair.js";

export const SEPARATOR = 1;
/** Added to every number: SQL text ends at 0, and 1 is the separator. */
const NUMBER_OFFSET = 2;
/** Characters from U+D800 to U+FFFF are skipped, since unicode() replaces some of them. */
const SKIP_FROM = 0xd800;
const SKIP_LENGTH = 0x2800;
/** Logarithms are stored in these steps, with the sign in the lowest bit. */
export const STEPS_PER_NAT = 16384;
/** Moses floors logarithms here, too. */
const LOG_FLOOR = -100;
export const ORIENTATION_PRIOR = 0.5;

export class RowWriter {
  /** Valid up to `length`. Rows follow one another until `length` is reset. */
  bytes: Uint8Array = new Uint8Array(1024);
  length = 0;
  private readonly storesCounts: boolean;

  constructor(layout: TableLayout) {
    this.storesCounts = layout.reordering?.storedAs === "counts";
  }

  startRow(sourceCount: number): void {
    this.writeNumber(sourceCount);
  }

  startPair(): void {
    this.writeNumber(SEPARATOR - NUMBER_OFFSET);
  }

  writePair(pair: PhrasePair): void {
    const { scores, reordering, target, links } = pair;
    this.startPair();
    this.writeNumber(pair.count);
    this.writeNumber(pair.targetCount);
    for (let index = 0; index < scores.length; index++) this.writeLog(scores[index]);
    for (let index = 0; index < reordering.length; index++) {
      if (this.storesCounts) this.writeNumber(reordering[index]);
      else this.writeLog(reordering[index]);
    }
    this.writeNumber(target.length);
    for (let index = 0; index < target.length; index++) this.writeNumber(target.items[index]);
    for (let index = 0; index < links.length; index++) {
      this.writeNumber(linkSource(links.items[index]) * target.length + linkTarget(links.items[index]));
    }
  }

  /** Appends `source[start]` up to `source[end]` as they are. */
  writeBytes(source: Uint8Array, start: number, end: number): void {
    this.bytes = withCapacity(this.bytes, this.length + end - start);
    for (let at = start; at < end; at++) this.bytes[this.length++] = source[at];
  }

  writeLog(log: number): void {
    const steps = Math.round(Math.max(log, LOG_FLOOR) * STEPS_PER_NAT) | 0;
    this.writeNumber(steps > 0 ? 2 * steps - 1 : 0 - 2 * steps);
  }

  writeNumber(value: number): void {
    if (this.length + 6 > this.bytes.length) this.bytes = withCapacity(this.bytes, this.length + 6);
    let code = (value + NUMBER_OFFSET) | 0;
    if (code < 0x80) {
      this.bytes[this.length++] = code;
      return;
    }
    if (code >= SKIP_FROM) code += SKIP_LENGTH;
    let trailing = 1;
    while (code >>> (5 * trailing + 6) !== 0) trailing++;
    this.bytes[this.length++] = (0xff80 >> trailing) | (code >>> (6 * trailing));
    while (trailing-- > 0) this.bytes[this.length++] = 0x80 | ((code >>> (6 * trailing)) & 0x3f);
  }
}

/** Smoothed orientation counts are multiples of a half, and nearly always small. */
const LOG_HALVES = Float64Array.from({ length: 512 }, (_, halves) => Math.log(halves / 2));

function logOfHalves(value: number): number {
  return value < LOG_HALVES.length / 2 ? LOG_HALVES[(2 * value) | 0] : Math.log(value);
}

export class RowReader {
  /** Where the next pair starts. */
  position = 0;
  sourceCount = 0;
  private bytes: Uint8Array = new Uint8Array(0);
  private end = 0;
  private readonly storesCounts: boolean;

  constructor(layout: TableLayout) {
    this.storesCounts = layout.reordering?.storedAs === "counts";
  }

  /** Turns to the row in `bytes[start]` up to `bytes[end]`. */
  open(bytes: Uint8Array, start: number = 0, end: number = bytes.length): void {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
    this.sourceCount = this.readNumber();
  }

  /** Fills `pair` with the next translation, or returns false after the last. */
  next(pair: PhrasePair): boolean {
    if (!this.startPair()) return false;
    const { scores, reordering, target, links } = pair;
    pair.sourceCount = this.sourceCount;
    pair.count = this.readNumber();
    pair.targetCount = this.readNumber();
    for (let index = 0; index < scores.length; index++) scores[index] = this.readLog();
    if (this.storesCounts) {
      this.readOrientationCounts(reordering, 0);
      this.readOrientationCounts(reordering, reordering.length >> 1);
    } else {
      for (let index = 0; index < reordering.length; index++) reordering[index] = this.readLog();
    }
    const length = this.readNumber();
    if (!(length <= this.end - this.position)) throw new DamagedData("a row of phrases is cut short");
    target.length = 0;
    while (target.length < length) target.push(this.readNumber());
    links.length = 0;
    while (this.isWithinPair()) {
      const link = this.readNumber();
      links.push(packLink((link / length) | 0, link % length));
    }
    return true;
  }

  /** Steps over the separator, unless the row is at its end. */
  startPair(): boolean {
    if (this.position >= this.end) return false;
    this.position++;
    return true;
  }

  isWithinPair(): boolean {
    return this.position < this.end && this.bytes[this.position] !== SEPARATOR;
  }

  private readOrientationCounts(reordering: Float64Array, start: number): void {
    const end = start + (reordering.length >> 1);
    let total = 0;
    for (let index = start; index < end; index++) {
      const count = this.readNumber() + ORIENTATION_PRIOR;
      reordering[index] = logOfHalves(count);
      total += count;
    }
    const logTotal = logOfHalves(total);
    for (let index = start; index < end; index++) reordering[index] -= logTotal;
  }

  readLog(): number {
    const code = this.readNumber();
    return (code & 1 ? (code + 1) >> 1 : 0 - (code >> 1)) / STEPS_PER_NAT;
  }

  readNumber(): number {
    const lead = this.bytes[this.position++];
    if (lead < 0x80) return lead - NUMBER_OFFSET;
    let trailing = Math.clz32(~(lead << 24)) - 1;
    let code = lead & (0x3f >> trailing);
    while (trailing-- > 0) code = (code << 6) | (this.bytes[this.position++] & 0x3f);
    return code - NUMBER_OFFSET - (code >= SKIP_FROM ? SKIP_LENGTH : 0);
  }
}

/** Readers give smoothed probabilities, and writers take counts. */
export function restoreOrientationCounts({ reordering, count }: PhrasePair): void {
  const total = count + (ORIENTATION_PRIOR * reordering.length) / 2;
  for (let index = 0; index < reordering.length; index++) {
    reordering[index] = Math.max(0, Math.round(Math.exp(reordering[index]) * total - ORIENTATION_PRIOR));
  }
}
