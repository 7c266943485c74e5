import type { Process } from "./hierarchical-pitman-yor.js";

/** Cancelling is quadratic, and only saves time. */
const MAX_CANCELLED = 32;

/** Some of the draws that make up an alignment. */
export class Draws {
  /** The logarithm of their combinatorial factors, which come from no process. */
  logFactor = 0;
  private size = 0;
  private readonly processes: Process[] = [];
  private readonly dishes: number[] = [];

  clear(): void {
    this.size = 0;
    this.logFactor = 0;
  }

  push(process: Process, dish: number): void {
    this.processes[this.size] = process;
    this.dishes[this.size++] = dish;
  }

  /** Drops from both lists the draws that are in both. */
  cancel(other: Draws): void {
    if (this.size > MAX_CANCELLED) return;
    for (let own = this.size - 1; own >= 0; own--) {
      for (let index = 0; index < other.size; index++) {
        if (other.dishes[index] !== this.dishes[own] || other.processes[index] !== this.processes[own])
          continue;
        other.drop(index);
        this.drop(own);
        break;
      }
    }
  }

  /** Adds the draws one by one, and returns their log-probability. It stops short once that is under `floor`. */
  add(floor: number = Number.NEGATIVE_INFINITY): number {
    let sum = this.logFactor;
    let added = 0;
    for (; added < this.size && sum >= floor; added++)
      sum += Math.log(this.processes[added].add(this.dishes[added]));
    this.size = added;
    return sum;
  }

  /** Undoes `add`, and returns the draws' log-probability. */
  remove(): number {
    let sum = this.logFactor;
    for (let index = this.size - 1; index >= 0; index--)
      sum += Math.log(this.processes[index].remove(this.dishes[index]));
    return sum;
  }

  private drop(index: number): void {
    this.size--;
    this.processes[index] = this.processes[this.size];
    this.dishes[index] = this.dishes[this.size];
  }
}
