import { withCapacity } from "@phrasemill/runtime/portable";
import type { SeatingStatistics } from "./hyperparameters.js";

const NODE_CELLS = 3;
const SIZE = 0;
const COUNT = 1;
const NEXT = 2;
const EMPTY = 0;

/**
 * Histograms of table sizes, as linked lists of [size, tables of that size, next] in one pool, largest
 * first. Tables of one customer are left out: they are whatever a list does not account for. A list is
 * known by its first node, so the methods that change one return it.
 */
export class TableSizes {
  /** Whether the customer of the latest `leave` had a table to themselves. */
  wasAlone = false;
  /** Node 0 is a sentinel that precedes the list being changed. */
  private nodes: Int32Array = new Int32Array(64 * NODE_CELLS);
  private used = NODE_CELLS;
  private firstFree = EMPTY;

  /** The list for one table. */
  listOf(size: number): number {
    return size > 1 ? this.allocate(size, EMPTY) : EMPTY;
  }

  /** Frees the list of a single table. */
  discard(list: number): number {
    if (list !== EMPTY) this.release(list);
    return EMPTY;
  }

  /** Adds a customer to the table that `draw` falls on, where each weighs its size less the discount. */
  join(list: number, draw: number, discount: number): number {
    const { nodes } = this;
    nodes[NEXT] = list;
    let previous = 0;
    let node = list;
    for (let left = draw; node !== EMPTY; previous = node, node = nodes[node + NEXT]) {
      left -= (nodes[node + SIZE] - discount) * nodes[node + COUNT];
      if (left < 0) break;
    }
    const size = node === EMPTY ? 2 : nodes[node + SIZE] + 1;
    if (nodes[previous + SIZE] === size) {
      nodes[previous + COUNT]++;
      if (node !== EMPTY && --nodes[node + COUNT] === 0) this.unlink(previous, node);
    } else if (node !== EMPTY && nodes[node + COUNT] === 1) {
      nodes[node + SIZE] = size;
    } else {
      if (node !== EMPTY) nodes[node + COUNT]--;
      this.insertAfter(previous, size);
    }
    return this.nodes[NEXT];
  }

  /** Takes away the customer with this number. */
  leave(list: number, customer: number): number {
    const { nodes } = this;
    nodes[NEXT] = list;
    let previous = 0;
    let node = list;
    for (let left = customer; node !== EMPTY; previous = node, node = nodes[node + NEXT]) {
      left -= nodes[node + SIZE] * nodes[node + COUNT];
      if (left < 0) break;
    }
    this.wasAlone = node === EMPTY;
    if (node === EMPTY) return list;
    const size = nodes[node + SIZE] - 1;
    const next = nodes[node + NEXT];
    if (size === 1 || nodes[next + SIZE] === size) {
      if (size > 1) nodes[next + COUNT]++;
      if (--nodes[node + COUNT] === 0) this.unlink(previous, node);
    } else if (nodes[node + COUNT] === 1) {
      nodes[node + SIZE] = size;
    } else {
      nodes[node + COUNT]--;
      this.insertAfter(node, size);
    }
    return this.nodes[NEXT];
  }

  addTo(list: number, statistics: SeatingStatistics): void {
    const { nodes } = this;
    for (let node = list; node !== EMPTY; node = nodes[node + NEXT]) {
      statistics.addTables(nodes[node + SIZE], nodes[node + COUNT]);
    }
  }

  private insertAfter(previous: number, size: number): void {
    const node = this.allocate(size, this.nodes[previous + NEXT]);
    this.nodes[previous + NEXT] = node;
  }

  private unlink(previous: number, node: number): void {
    this.nodes[previous + NEXT] = this.nodes[node + NEXT];
    this.release(node);
  }

  private allocate(size: number, next: number): number {
    let node = this.firstFree;
    if (node === EMPTY) {
      node = this.used;
      this.used += NODE_CELLS;
      this.nodes = withCapacity(this.nodes, this.used);
    } else {
      this.firstFree = this.nodes[node + NEXT];
    }
    this.nodes[node + SIZE] = size;
    this.nodes[node + COUNT] = 1;
    this.nodes[node + NEXT] = next;
    return node;
  }

  private release(node: number): void {
    this.nodes[node + NEXT] = this.firstFree;
    this.firstFree = node;
  }
}
