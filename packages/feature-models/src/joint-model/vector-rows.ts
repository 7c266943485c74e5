import { loadKernelOr } from "@phrasemill/runtime/portable";
import { type LearntWeights, unitOfWeights } from "../round-weights.js";
import { CODE } from "../vector-rows.wasm.js";

interface RowFunctions {
  addScaled(to: number, from: number, scale: number, bytes: number): void;
  addScaledBytes(to: number, from: number, scale: number, bytes: number): void;
  dot(first: number, second: number, bytes: number): number;
  combine(to: number, list: number, count: number, bytes: number): void;
  spread(from: number, list: number, count: number, bytes: number): void;
  project(from: number, list: number, count: number, bytes: number): void;
  keepWherePositive(row: number, gate: number, bytes: number): void;
  rectifiedDot(first: number, second: number, third: number, output: number, bytes: number): number;
}

const MOST_SELECTED = 16;

/** A matrix in the memory of assembly/vector-rows.ts, whose arithmetic takes row numbers. */
export class VectorRows {
  readonly floats: Float32Array;
  private readonly code: RowFunctions;
  private readonly bytes: number;
  /** Rows that one call works on together. Each has two cells after the matrix: its address and its factor. */
  private readonly addresses: Int32Array;
  private readonly factors: Float32Array;
  private readonly list: number;
  /** One row of a model's weights passes through one of these rooms after the list. */
  private readonly passingFloats: Float32Array;
  private readonly passingBytes: Int8Array;

  /** `width` is a multiple of 8. */
  constructor(
    rows: number,
    readonly width: number,
  ) {
    this.bytes = 4 * width;
    this.list = rows * this.bytes;
    const passing = this.list + 8 * MOST_SELECTED;
    const { functions, memory } = loadKernelOr(plainRowFunctions, CODE, passing + this.bytes + width);
    this.passingFloats = new Float32Array(memory, passing, width);
    this.passingBytes = new Int8Array(memory, passing + this.bytes, width);
    this.code = functions;
    this.floats = new Float32Array(memory, 0, rows * width);
    this.addresses = new Int32Array(memory, this.list, 2 * MOST_SELECTED);
    this.factors = new Float32Array(memory, this.list, 2 * MOST_SELECTED);
  }

  clear(row: number): void {
    this.floats.fill(0, row * this.width, (row + 1) * this.width);
  }

  addScaled(to: number, from: number, scale: number): void {
    this.code.addScaled(to * this.bytes, from * this.bytes, scale, this.bytes);
  }

  /** Adds a row of a model's weights. It may be narrower than the matrix, if all such rows are. */
  addWeights(to: number, weights: LearntWeights, scale: number): void {
    const { code, bytes } = this;
    const isRounded = weights instanceof Int8Array;
    const passing = isRounded ? this.passingBytes : this.passingFloats;
    const add = isRounded ? code.addScaledBytes : code.addScaled;
    passing.set(weights);
    add(to * bytes, passing.byteOffset, scale * unitOfWeights(weights), bytes);
  }

  dot(first: number, second: number): number {
    return this.code.dot(first * this.bytes, second * this.bytes, this.bytes);
  }

  /** Puts a row at a place of the selection. */
  select(place: number, row: number, factor: number): void {
    this.addresses[2 * place] = row * this.bytes;
    this.factors[2 * place + 1] = factor;
  }

  factorAt(place: number): number {
    return this.factors[2 * place + 1];
  }

  /** Sets a row to the sum of the first `count` selected ones, each times its factor. */
  combine(to: number, count: number): void {
    this.code.combine(to * this.bytes, this.list, count, this.bytes);
  }

  /** Adds a row to each of them, times that one's factor. */
  spread(from: number, count: number): void {
    this.code.spread(from * this.bytes, this.list, count, this.bytes);
  }

  /** Sets each one's factor to its dot product with a row. */
  project(from: number, count: number): void {
    this.code.project(from * this.bytes, this.list, count, this.bytes);
  }

  /** The dot product of `output` with the positive part of the other three rows' sum. */
  rectifiedDot(first: number, second: number, third: number, output: number): number {
    const { bytes } = this;
    return this.code.rectifiedDot(first * bytes, second * bytes, third * bytes, output * bytes, bytes);
  }

  /** Zeroes `row` wherever `gate` is not above zero. */
  keepWherePositive(row: number, gate: number): void {
    this.code.keepWherePositive(row * this.bytes, gate * this.bytes, this.bytes);
  }
}

/** What decoding needs is rounded at the same steps as in the kernel, so that a model gives the same scores. */
function plainRowFunctions(memory: ArrayBuffer): RowFunctions {
  const floats = new Float32Array(memory);
  const at = (address: number): number => floats[address >> 2];
  const addresses = new Int32Array(memory);
  const steps = new Int8Array(memory);
  const { fround } = Math;
  const lanes = new Float32Array(8);
  const functions: RowFunctions = {
    addScaled(to: number, from: number, scale: number, bytes: number): void {
      for (let byte = 0; byte < bytes; byte += 4)
        floats[(to + byte) >> 2] += fround(fround(scale) * at(from + byte));
    },
    addScaledBytes(to: number, from: number, scale: number, bytes: number): void {
      for (let column = 0; 4 * column < bytes; column++)
        floats[(to >> 2) + column] += fround(fround(scale) * steps[from + column]);
    },
    dot(first: number, second: number, bytes: number): number {
      let sum = 0;
      for (let byte = 0; byte < bytes; byte += 4) sum += at(first + byte) * at(second + byte);
      return sum;
    },
    combine(to: number, list: number, count: number, bytes: number): void {
      floats.fill(0, to >> 2, (to + bytes) >> 2);
      for (let entry = list; entry < list + 8 * count; entry += 8)
        functions.addScaled(to, addresses[entry >> 2], at(entry + 4), bytes);
    },
    spread(from: number, list: number, count: number, bytes: number): void {
      for (let entry = list; entry < list + 8 * count; entry += 8)
        functions.addScaled(addresses[entry >> 2], from, at(entry + 4), bytes);
    },
    project(from: number, list: number, count: number, bytes: number): void {
      for (let entry = list; entry < list + 8 * count; entry += 8)
        floats[(entry >> 2) + 1] = functions.dot(from, addresses[entry >> 2], bytes);
    },
    keepWherePositive(row: number, gate: number, bytes: number): void {
      for (let byte = 0; byte < bytes; byte += 4) if (!(at(gate + byte) > 0)) floats[(row + byte) >> 2] = 0;
    },
    rectifiedDot(first: number, second: number, third: number, output: number, bytes: number): number {
      lanes.fill(0);
      for (let byte = 0; byte < bytes; byte += 4) {
        const sum = fround(fround(at(first + byte) + at(second + byte)) + at(third + byte));
        lanes[(byte >> 2) & 7] += fround(Math.max(0, sum) * at(output + byte));
      }
      for (let half = 4; half > 0; half >>= 1)
        for (let lane = 0; lane < half; lane++) lanes[lane] += lanes[lane + half];
      return lanes[0];
    },
  };
  return functions;
}
