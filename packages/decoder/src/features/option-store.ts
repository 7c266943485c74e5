import { withCapacity } from "@phrasemill/runtime/portable";

/**
 * One arena for all translation options and the features' data on them, read as integers or as floats.
 * Both arrays are replaced when it grows.
 */
export class OptionStore {
  ints: Int32Array = new Int32Array(1 << 16);
  floats: Float32Array = new Float32Array(this.ints.buffer);
  size = 0;

  /** Returns the place of `cells` new cells, whose content is undefined. */
  allocate(cells: number): number {
    this.size += cells;
    if (this.size > this.ints.length) {
      this.ints = withCapacity(this.ints, this.size);
      this.floats = new Float32Array(this.ints.buffer);
    }
    return this.size - cells;
  }
}
