/**
 * Neighbouring source phrases with their stored rows, in the order of their UTF-8. An entry is
 *
 *   bytes shared with the last phrase, number of further bytes, size of the row, those bytes, the row
 *
 * with a byte for each of the three numbers, or else WIDE and four bytes for each. The block's CRC-32 ends it.
 *
 * The first block opens with the empty phrase, and all but the last close with the phrase that opens the next,
 * both without a row. So a block vouches for a whole range of phrases, which also proves that one is absent.
 */
import { joinBytes, viewOf, withCapacity } from "@phrasemill/runtime/portable";
import { crc32 } from "@phrasemill/runtime/zlib";
import type { TableLayout } from "./phrase-pair.js";

export const WIDE = 0xff;
export const HEAD_BYTES = 3;
export const WIDE_HEAD_BYTES = 13;
export const CHECKSUM_BYTES = 4;
/** The CRC-32 of any bytes followed by their own. */
const RESIDUE = 0x2144df1c;

export function blockTable({ view }: TableLayout): string {
  return view === undefined ? "phrase_blocks" : `phrase_blocks_${view}`;
}

export class BlockBuilder {
  length = 0;
  private bytes: Uint8Array = new Uint8Array(4096);
  private lastKey: Uint8Array = new Uint8Array(0);

  /** `key` must stay as it is until the next call. */
  add(key: Uint8Array, row: Uint8Array): void {
    let shared = 0;
    while (shared < key.length && key[shared] === this.lastKey[shared]) shared++;
    const further = key.length - shared;
    this.bytes = withCapacity(this.bytes, this.length + WIDE_HEAD_BYTES + further + row.length);
    const { bytes } = this;
    const isWide = Math.max(shared, further, row.length) >= WIDE;
    if (isWide) bytes[this.length++] = WIDE;
    for (const number of [shared, further, row.length])
      for (let shift = isWide ? 24 : 0; shift >= 0; shift -= 8) bytes[this.length++] = number >> shift;
    for (let at = shared; at < key.length; at++) bytes[this.length++] = key[at];
    bytes.set(row, this.length);
    this.length += row.length;
    this.lastKey = key;
  }

  /** The finished block. The next entry opens another. */
  take(): Uint8Array {
    const entries = this.bytes.subarray(0, this.length);
    const block = joinBytes([entries, new Uint8Array(CHECKSUM_BYTES)]);
    viewOf(block).setUint32(this.length, crc32(entries), true);
    this.length = 0;
    this.lastKey = new Uint8Array(0);
    return block;
  }
}

/** What a block says of a phrase. */
export type Finding = "row" | "longer phrases" | "nothing" | "other block";

export class Block {
  readonly view: DataView;
  /** Of the entry last read. Its row ends where the next entry starts. */
  rowStart = 0;
  rowEnd = 0;
  private shared = 0;
  private keyStart = 0;

  private constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  /** Undefined unless the checksum is right. */
  static checked(bytes: unknown): Block | undefined {
    const isWhole = bytes instanceof Uint8Array && bytes.length > CHECKSUM_BYTES && crc32(bytes) === RESIDUE;
    return isWhole ? new Block(bytes) : undefined;
  }

  /** Looks for the first `length` bytes of `wanted`, and stops at their entry if there is one. */
  find(wanted: Uint8Array, length: number): Finding {
    const { bytes } = this;
    // How many bytes of the last phrase, which came before the wanted one, were right.
    let matched = 0;
    for (let start = 0; this.readEntry(start); start = this.rowEnd) {
      if (this.shared > matched) continue;
      if (this.shared < matched) return "nothing";
      let at = this.keyStart;
      for (; at < this.rowStart && matched < length && bytes[at] === wanted[matched]; at++) matched++;
      const isOver = at === this.rowStart;
      if (isOver && matched === length) {
        if (this.rowEnd > this.rowStart) return "row";
        return start === 0 ? "nothing" : "other block";
      }
      if (isOver || (matched < length && bytes[at] < wanted[matched])) continue;
      if (start === 0) return "other block";
      return matched === length && bytes[at] <= 0x20 ? "longer phrases" : "nothing";
    }
    return this.isAtClosingEntry() ? "other block" : "nothing";
  }

  /** Each phrase with the place of its row. */
  entries(): { key: Uint8Array; start: number; end: number }[] {
    const entries = [];
    let key: Uint8Array = new Uint8Array(0);
    for (let start = 0; this.readEntry(start); start = this.rowEnd) {
      key = joinBytes([key.subarray(0, this.shared), this.bytes.subarray(this.keyStart, this.rowStart)]);
      entries.push({ key, start: this.rowStart, end: this.rowEnd });
    }
    return entries;
  }

  private isAtClosingEntry(): boolean {
    return this.rowEnd === this.rowStart && this.rowStart > this.keyStart;
  }

  private readEntry(start: number): boolean {
    const { bytes, view } = this;
    if (start >= bytes.length - CHECKSUM_BYTES) return false;
    const isWide = bytes[start] === WIDE;
    this.shared = isWide ? view.getInt32(start + 1) : bytes[start];
    this.keyStart = start + (isWide ? WIDE_HEAD_BYTES : HEAD_BYTES);
    this.rowStart = this.keyStart + (isWide ? view.getInt32(start + 5) : bytes[start + 1]);
    this.rowEnd = this.rowStart + (isWide ? view.getInt32(start + 9) : bytes[start + 2]);
    return true;
  }
}
