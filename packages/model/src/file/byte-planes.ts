/**
 * Codes a chunk of a typed array without loss. Its elements become whole numbers, which are split into planes:
 * all lowest bytes, then all second bytes, and so on. Small numbers leave planes that are empty or
 * deflate well. A coded chunk has this layout:
 *
 *   is differenced (1 byte), and for each plane: its size (4 bytes), its bytes
 *
 * A plane of size 0 is all zeros, one with a byte for each element is as it is, and any other is deflated.
 */
import { joinBytes, type NumericArray, viewOf } from "@phrasemill/runtime/portable";
import { deflate, inflate } from "@phrasemill/runtime/zlib";
import { joinPlanes } from "./join-planes.js";

const HEAD_BYTES = 1;
const SIZE_BYTES = 4;
const SAMPLE_SIZE = 4096;
/** Inflating takes time at every start, so a plane that would keep more bits of each byte is left as it is. */
const MOST_BITS_TO_DEFLATE = 6.5;

/** Reads the same bytes as whole numbers. A 64-bit float counts as two. */
function bitsOf({ buffer, byteOffset, byteLength, BYTES_PER_ELEMENT }: NumericArray): NumericArray {
  const type = BYTES_PER_ELEMENT === 1 ? Uint8Array : BYTES_PER_ELEMENT === 2 ? Uint16Array : Int32Array;
  return new type(buffer as ArrayBuffer, byteOffset, byteLength / type.BYTES_PER_ELEMENT);
}

/** Moves the sign to the lowest bit, so that small negative numbers have no high bytes. */
const foldSign = (value: number): number => (value << 1) ^ (value >> 31);

export function toBytePlanes(chunk: NumericArray): Uint8Array {
  const bits = bitsOf(chunk);
  let numbers: Int32Array = new Int32Array(bits);
  const shifts = [0, 8, 16, 24].slice(0, bits.BYTES_PER_ELEMENT);
  const cost = (values: Int32Array): number => shifts.reduce((sum, shift) => sum + entropy(values, shift), 0);
  // A difference can need all four planes, so narrower elements are never differenced.
  const differences = shifts.length === 4 ? differencesOf(numbers) : numbers;
  const isDifferenced = cost(differences) < cost(numbers) - 1;
  if (isDifferenced) numbers = differences;

  const parts: Uint8Array[] = [Uint8Array.of(Number(isDifferenced))];
  for (const shift of shifts) {
    const plane = storedPlane(numbers, shift, chunk instanceof Uint8Array);
    const size = new Uint8Array(SIZE_BYTES);
    viewOf(size).setUint32(0, plane.length, true);
    parts.push(size, plane);
  }
  return joinBytes(parts);
}

function differencesOf(numbers: Int32Array): Int32Array {
  const differences = new Int32Array(numbers.length);
  for (let at = 0, last = 0; at < numbers.length; last = numbers[at++])
    differences[at] = foldSign((numbers[at] - last) | 0);
  return differences;
}

/** Estimates from a sample how many bits of information a byte of one plane holds. */
function entropy(numbers: Int32Array, shift: number): number {
  const counts = new Int32Array(256);
  // An odd stride meets every column of a matrix.
  const stride = Math.floor(numbers.length / SAMPLE_SIZE) | 1;
  for (let at = 0; at < numbers.length; at += stride) counts[(numbers[at] >> shift) & 0xff]++;
  const total = Math.ceil(numbers.length / stride);
  return counts.reduce(
    (sum, count) => (count === 0 ? sum : sum + (count / total) * Math.log2(total / count)),
    0,
  );
}

function storedPlane(numbers: Int32Array, shift: number, mayBeText: boolean): Uint8Array {
  const plane = new Uint8Array(numbers.length);
  let union = 0;
  for (let at = 0; at < plane.length; at++) {
    plane[at] = numbers[at] >> shift;
    union |= plane[at];
  }
  if (union === 0) return new Uint8Array(0);
  if (entropy(numbers, shift) > MOST_BITS_TO_DEFLATE) return plane;
  const deflated = deflate(plane, mayBeText ? "text" : "numbers");
  return deflated.length < plane.length ? deflated : plane;
}

/** Fills `chunk`, which holds zeros, and touches no RAM if it stays so. Returns false if `data` does not fit. */
export function fromBytePlanes(data: Uint8Array, chunk: NumericArray): boolean {
  const bits = bitsOf(chunk);
  const planes = readPlanes(data, bits.BYTES_PER_ELEMENT, bits.length);
  if (planes === undefined) return false;
  if (planes.every((plane) => plane.length === 0)) return true;
  const bytes = planes.length === 1 ? planes[0] : joinPlanes(planes, bits.length, data[0] !== 0);
  new Uint8Array(chunk.buffer).set(bytes, chunk.byteOffset);
  return true;
}

function readPlanes(data: Uint8Array, count: number, length: number): Uint8Array[] | undefined {
  const planes: Uint8Array[] = [];
  try {
    for (let at = HEAD_BYTES; planes.length < count; ) {
      const size = viewOf(data).getUint32(at, true);
      at += SIZE_BYTES + size;
      const stored = data.subarray(at - size, at);
      planes.push(size === 0 || size === length ? stored : inflate(stored, length));
    }
  } catch {
    return undefined;
  }
  return planes.every((plane) => plane.length === 0 || plane.length === length) ? planes : undefined;
}
