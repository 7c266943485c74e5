import { withCapacity } from "@phrasemill/runtime/portable";

/** A cell's fields: a hypothesis, the span and options that extend it, and the rank of one option. */
export const CELL_HYPOTHESIS = 0;
export const CELL_START = 1;
export const CELL_END = 2;
export const CELL_LIST = 3;
export const CELL_RANK = 4;
const CELL_SIZE = 5;

/** The frontier of all the cubes that feed one stack: a binary heap of cells, best estimate first. */
export class CubeQueue {
  size = 0;
  private created = 0;
  /** A cell is the place of its fields here. */
  cells: Int32Array = new Int32Array(1024 * CELL_SIZE);
  private heap: Int32Array = new Int32Array(1024);
  private priorities: Float64Array = new Float64Array(1024);

  get top(): number {
    return this.heap[0];
  }

  get topPriority(): number {
    return this.priorities[0];
  }

  clear(): void {
    this.size = this.created = 0;
  }

  /** Adds the cell of a hypothesis and the best option in `list`. */
  push(priority: number, hypothesis: number, start: number, end: number, list: number): void {
    if (this.created === this.heap.length) this.grow();
    const { cells, heap, priorities } = this;
    const cell = this.created++ * CELL_SIZE;
    cells[cell + CELL_HYPOTHESIS] = hypothesis;
    cells[cell + CELL_START] = start;
    cells[cell + CELL_END] = end;
    cells[cell + CELL_LIST] = list;
    cells[cell + CELL_RANK] = 0;
    let at = this.size++;
    for (; at > 0 && priorities[(at - 1) >> 1] < priority; at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
      priorities[at] = priorities[(at - 1) >> 1];
    }
    heap[at] = cell;
    priorities[at] = priority;
  }

  dropTop(): void {
    this.heap[0] = this.heap[--this.size];
    this.requeueTop(this.priorities[this.size]);
  }

  requeueTop(priority: number): void {
    const { heap, priorities, size } = this;
    const cell = heap[0];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size) child += +(priorities[child + 1] > priorities[child]);
      if (priorities[child] <= priority) break;
      heap[at] = heap[child];
      priorities[at] = priorities[child];
      at = child;
    }
    heap[at] = cell;
    priorities[at] = priority;
  }

  private grow(): void {
    this.heap = withCapacity(this.heap, this.created + 1);
    this.priorities = withCapacity(this.priorities, this.heap.length);
    this.cells = withCapacity(this.cells, this.heap.length * CELL_SIZE);
  }
}
