import { builtFile, loadKernelOr } from "@phrasemill/runtime";

interface RowFunctions {
  addScaled(to: number, from: number, scale: number, bytes: number): void;
  dot(first: number, second: number, bytes: number): number;
  keepWherePositive(row: number, gate: number, bytes: number): void;
  rectifiedDot(first: number, second: number, third: number, output: number, bytes: number): number;
}

/** A matrix in the memory of assembly/vector-rows.ts, whose arithmetic takes row numbers. */
export class VectorRows {
  readonly floats: Float32Array;
  private readonly code: RowFunctions;
  private readonly bytes: number;

  /** `width` is a multiple of 8. */
  constructor(
    rows: number,
    readonly width: number,
  ) {
    this.bytes = 4 * width;
    const { functions, memory } = loadKernelOr(
      plainRowFunctions,
      builtFile(import.meta.url, "vector-rows.wasm"),
      rows * this.bytes,
    );
    this.code = functions;
    this.floats = new Float32Array(memory, 0, rows * width);
  }

  clear(row: number): void {
    this.floats.fill(0, row * this.width, (row + 1) * this.width);
  }

  addScaled(to: number, from: number, scale: number): void {
    this.code.addScaled(to * this.bytes, from * this.bytes, scale, this.bytes);
  }

  dot(first: number, second: number): number {
    return this.code.dot(first * this.bytes, second * this.bytes, this.bytes);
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

function plainRowFunctions(memory: ArrayBuffer): RowFunctions {
  const floats = new Float32Array(memory);
  const at = (address: number): number => floats[address >> 2];
  return {
    addScaled(to: number, from: number, scale: number, bytes: number): void {
      for (let byte = 0; byte < bytes; byte += 4) floats[(to + byte) >> 2] += scale * at(from + byte);
    },
    dot(first: number, second: number, bytes: number): number {
      let sum = 0;
      for (let byte = 0; byte < bytes; byte += 4) sum += at(first + byte) * at(second + byte);
      return sum;
    },
    keepWherePositive(row: number, gate: number, bytes: number): void {
      for (let byte = 0; byte < bytes; byte += 4) if (!(at(gate + byte) > 0)) floats[(row + byte) >> 2] = 0;
    },
    rectifiedDot(first: number, second: number, third: number, output: number, bytes: number): number {
      let sum = 0;
      for (let byte = 0; byte < bytes; byte += 4)
        sum += Math.max(0, at(first + byte) + at(second + byte) + at(third + byte)) * at(output + byte);
      return sum;
    },
  };
}
