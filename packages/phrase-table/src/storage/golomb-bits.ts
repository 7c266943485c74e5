/**
 * Exponential Golomb codes (Teuhola 1978). In the code of order k, a number n is n + 2^k in binary, after a zero
 * for each of its digits beyond k + 1. So order 0 spends one bit on a 0, and higher orders suit larger numbers.
 */
import { withCapacity } from "@phrasemill/runtime/portable";

/** Moves the sign to the lowest bit: 0, −1, 1, −2… become 0, 1, 2, 3… */
export function foldSign(value: number): number {
  return ((value << 1) ^ (value >> 31)) >>> 0;
}

export function unfoldSign(code: number): number {
  return (code >>> 1) ^ -(code & 1);
}

export class BitWriter {
  private bytes: Uint8Array = new Uint8Array(256);
  private length = 0;
  /** The lowest `waiting` bits, which do not fill a byte yet. */
  private pending = 0;
  private waiting = 0;

  write(value: number, order: number): void {
    if (this.length + 10 > this.bytes.length) this.bytes = withCapacity(this.bytes, this.length + 10);
    const code = value + (1 << order);
    const digits = 32 - Math.clz32(code);
    const bits = 2 * digits - order - 1;
    if (bits <= 24) {
      this.put(code, bits);
      return;
    }
    for (let zeros = bits - digits; zeros > 0; zeros--) this.put(0, 1);
    for (let digit = digits - 1; digit >= 0; digit--) this.put((code >>> digit) & 1, 1);
  }

  /** All that was written, padded with zeros. It lasts until the next write, which starts afresh. */
  take(): Uint8Array {
    this.put(0, -this.waiting & 7);
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  private put(value: number, bits: number): void {
    this.pending = (this.pending << bits) | value;
    for (this.waiting += bits; this.waiting >= 8; this.waiting -= 8)
      this.bytes[this.length++] = this.pending >> (this.waiting - 8);
  }
}

export class BitReader {
  private view: DataView = new DataView(new ArrayBuffer(0));
  /** In bits. */
  private position = 0;
  private end = 0;

  /** Four more bytes must follow `end`. */
  open(view: DataView, start: number, end: number): void {
    this.view = view;
    this.position = 8 * start;
    this.end = 8 * end;
  }

  /** Whether more is left than padding. */
  hasMore(): boolean {
    const left = this.end - this.position;
    return left >= 8 || (left > 0 && Math.clz32(this.window()) < left);
  }

  read(order: number): number {
    let window = this.window();
    const zeros = Math.clz32(window);
    let bits = 2 * zeros + order + 1;
    if (bits > 31) {
      this.position += zeros;
      window = this.window();
      bits -= zeros;
    }
    this.position += bits;
    return ((window >>> (32 - bits)) - (1 << order)) | 0;
  }

  /** The next 32 bits. */
  private window(): number {
    const { view, position } = this;
    const shift = position & 7;
    return (view.getInt32(position >> 3) << shift) | (view.getUint8((position >> 3) + 4) >> (8 - shift));
  }
}
