import { withCapacity } from "@phrasemill/runtime/portable";

const MAX_INSERTION_SORT = 48;
const DIGIT_BITS = 8;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** A stable radix sort of non-negative keys, and of their values with them. */
export class RadixSorter {
  private readonly starts = new Int32Array(DIGIT_MASK + 2);
  private spare: Int32Array = new Int32Array(0);

  sort(keys: Int32Array, values: Int32Array, start: number, end: number): void {
    if (end - start <= MAX_INSERTION_SORT) {
      insertionSort(keys, values, start, end);
      return;
    }
    let bits = 0;
    for (let item = start; item < end; item++) bits |= keys[item];
    for (let shift = 0; bits !== 0; shift += DIGIT_BITS, bits >>= DIGIT_BITS)
      this.sortByDigit(keys, values, start, end, shift);
  }

  private sortByDigit(keys: Int32Array, values: Int32Array, start: number, end: number, shift: number): void {
    this.spare = withCapacity(this.spare, 2 * (end - start));
    const { starts, spare } = this;
    starts.fill(0);
    for (let item = start; item < end; item++) starts[((keys[item] >> shift) & DIGIT_MASK) + 1]++;
    for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit] += starts[digit - 1];
    for (let item = start; item < end; item++) {
      const place = 2 * starts[(keys[item] >> shift) & DIGIT_MASK]++;
      spare[place] = keys[item];
      spare[place + 1] = values[item];
    }
    for (let item = start, place = 0; item < end; item++, place += 2) {
      keys[item] = spare[place];
      values[item] = spare[place + 1];
    }
  }
}

function insertionSort(keys: Int32Array, values: Int32Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const key = keys[next];
    const value = values[next];
    let at = next;
    for (; at > start && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      values[at] = values[at - 1];
    }
    keys[at] = key;
    values[at] = value;
  }
}
