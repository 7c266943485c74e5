import { builtFile, loadKernel } from "@phrasemill/runtime";

interface RowFunctions {
  addScaled(to: number, from: number, scale: number, bytes: number): void;
  dot(first: number, second: number, bytes: number): number;
  keepWherePositive(row: number, gate: number, bytes: number): void;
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
    const { functions, memory } = loadKernel<RowFunctions>(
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

  /** Zeroes `row` wherever `gate` is not above zero. */
  keepWherePositive(row: number, gate: number): void {
    this.code.keepWherePositive(row * this.bytes, gate * this.bytes, this.bytes);
  }
}
