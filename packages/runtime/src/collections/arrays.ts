export type NumericArray =
  Int8Array | Uint8Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface ArrayType<T extends NumericArray> {
  new (buffer: ArrayBufferLike): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** A page has shared memory only under cross-origin isolation. It works on one thread, and so needs none. */
const Memory: new (bytes: number) => ArrayBufferLike = globalThis.SharedArrayBuffer ?? ArrayBuffer;

/** A zeroed array that workers read and write without a copy. */
export function sharedArray<T extends NumericArray>(type: ArrayType<T>, length: number): T {
  return new type(new Memory(length * type.BYTES_PER_ELEMENT));
}

/** A copy of `array` in shared memory. */
export function sharedCopy<T extends NumericArray>(array: T): T {
  const copy = sharedArray(array.constructor as unknown as ArrayType<T>, array.length);
  copy.set(array);
  return copy;
}

/** `array` itself if it holds `length` elements, or else a longer copy with room to spare. */
export function withCapacity<T extends NumericArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const type = array.constructor as new (length: number) => T;
  const longer = new type(Math.max(length, array.length * 2));
  longer.set(array);
  return longer;
}

/** A list of 32-bit integers that grows outside V8's heap. */
export class IntList {
  /** Valid up to `length`, and replaced when the list grows. */
  items: Int32Array = new Int32Array(64);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = withCapacity(this.items, this.length + 1);
    this.items[this.length++] = value;
  }

  /** The elements, without a copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
