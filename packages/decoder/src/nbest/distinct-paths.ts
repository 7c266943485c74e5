/**
 * The best distinct translations in a search graph, found lazily (Huang and Chiang 2005, algorithm 3).
 * Each node keeps only the best path to it for each output, so duplicates never multiply.
 */
import { hashPair, type IntList, mixBits, withCapacity } from "@phrasemill/runtime/portable";
import { type Hypotheses, NEXT_ARC, NO_HYPOTHESIS, PREVIOUS } from "../search/hypotheses.js";

/** A path's last step, and the path before it. The empty path has none before it. */
export interface Path {
  hypothesis: number;
  before: Path | undefined;
  score: number;
}

/**
 * Nodes, candidates and paths are records of RECORD_CELLS in one arena, known by their place. The last two cells of
 * a candidate or a path hold its score, as one double.
 */
const RECORD_CELLS = 8;
const SCORE = 3;
const NONE = 0;
/** A node: its heap of candidates, its best and worst paths so far, and the candidate that it took last. */
const HEAP = 0;
const FIRST_PATH = 1;
const LAST_PATH = 2;
const LAST_TAKEN = 3;
/** Candidates and paths: an arc into the node, and the path that it continues, which a new candidate lacks yet. */
const ARC = 0;
const BEFORE = 1;
/** A candidate: its children in a skew heap, and when it was queued. The later of two equal ones comes first. */
const LEFT = 2;
const RIGHT = 3;
const QUEUED = 4;
/** A path: the next best to its node, and two hashes of its words. */
const NEXT_PATH = 2;
const FIRST_HASH = 3;
const SECOND_HASH = 4;

export class DistinctPaths {
  private cells: Int32Array = new Int32Array(1024 * RECORD_CELLS);
  private doubles: Float64Array = new Float64Array(this.cells.buffer);
  private top = 0;
  private clock = 0;
  /** By the number of a hypothesis: the node that it is the winner of. */
  private nodes: Int32Array = new Int32Array(0);

  /** `wordsOf` gives a number for each word of a hypothesis's last phrase. */
  constructor(
    private readonly hypotheses: Hypotheses,
    private readonly wordsOf: (hypothesis: number) => IntList,
  ) {}

  best(complete: Int32Array, count: number): Path[] {
    const size = this.hypotheses.top / this.hypotheses.stride;
    this.nodes = withCapacity(this.nodes, size).fill(NONE, 0, size);
    this.top = RECORD_CELLS;
    this.clock = 0;
    const goal = this.allocate();
    for (let index = 0; index < complete.length; index++) this.queueArcs(goal, complete[index]);
    const paths: Path[] = [];
    for (let path = NONE; paths.length < count; ) {
      path = this.pathAfter(goal, path);
      if (path === NONE) break;
      paths.push(this.unpack(path));
    }
    return paths;
  }

  private unpack(path: number): Path {
    const before = this.cells[path + BEFORE];
    return {
      hypothesis: this.cells[path + ARC],
      before: before === NONE ? undefined : this.unpack(before),
      score: this.doubles[(path >> 1) + SCORE],
    };
  }

  /** The node's next best path after `path`, or its best after NONE. */
  private pathAfter(node: number, path: number): number {
    const known = this.cells[path === NONE ? node + FIRST_PATH : path + NEXT_PATH];
    if (known !== NONE) return known;
    for (;;) {
      // A candidate's successor is found only when one more path is asked for.
      if (this.cells[node + LAST_TAKEN] !== NONE) this.queueSuccessor(node, this.cells[node + LAST_TAKEN]);
      const { cells } = this;
      const taken = cells[node + HEAP];
      cells[node + LAST_TAKEN] = taken;
      if (taken === NONE) return NONE;
      cells[node + HEAP] = this.merge(cells[taken + LEFT], cells[taken + RIGHT]);
      if (cells[taken + BEFORE] === NONE) this.advance(taken);
      if (this.addPath(node, taken)) return this.cells[node + LAST_PATH];
    }
  }

  /** Moves a candidate on to the next path into the node that its arc leaves, and returns that path. */
  private advance(candidate: number): number {
    const previous = this.hypotheses.cells[this.cells[candidate + ARC] + PREVIOUS];
    if (previous === NO_HYPOTHESIS) return NONE;
    const number = (previous / this.hypotheses.stride) | 0;
    if (this.nodes[number] === NONE) {
      this.nodes[number] = this.allocate();
      this.queueArcs(this.nodes[number], previous);
    }
    const before = this.pathAfter(this.nodes[number], this.cells[candidate + BEFORE]);
    this.cells[candidate + BEFORE] = before;
    return before;
  }

  /** Makes a path of a candidate, unless the node has one with the same words. */
  private addPath(node: number, candidate: number): boolean {
    const arc = this.cells[candidate + ARC];
    const before = this.cells[candidate + BEFORE];
    let firstHash = 0;
    let secondHash = 0;
    if (before !== NONE) {
      const { items, length } = this.wordsOf(arc);
      firstHash = this.cells[before + FIRST_HASH];
      secondHash = this.cells[before + SECOND_HASH];
      for (let index = 0; index < length; index++) {
        firstHash = hashPair(firstHash + 1, items[index]);
        secondHash = mixBits((secondHash + firstHash) | 0);
      }
    }
    const known = this.cells;
    for (let other = known[node + FIRST_PATH]; other !== NONE; other = known[other + NEXT_PATH])
      if (known[other + FIRST_HASH] === firstHash && known[other + SECOND_HASH] === secondHash) return false;
    const path = this.allocate();
    const { cells, doubles } = this;
    cells[path + ARC] = arc;
    cells[path + BEFORE] = before;
    cells[path + FIRST_HASH] = firstHash;
    cells[path + SECOND_HASH] = secondHash;
    doubles[(path >> 1) + SCORE] = doubles[(candidate >> 1) + SCORE];
    const last = cells[node + LAST_PATH];
    cells[last === NONE ? node + FIRST_PATH : last + NEXT_PATH] = cells[node + LAST_PATH] = path;
    return true;
  }

  private queueArcs(node: number, winner: number): void {
    const { hypotheses } = this;
    for (let arc = winner; arc !== NO_HYPOTHESIS; arc = hypotheses.cells[arc + NEXT_ARC]) {
      const candidate = this.allocate();
      this.cells[candidate + ARC] = arc;
      this.doubles[(candidate >> 1) + SCORE] = hypotheses.score(arc);
      this.queue(node, candidate);
    }
  }

  private queueSuccessor(node: number, candidate: number): void {
    const before = this.advance(candidate);
    if (before === NONE) return;
    const { hypotheses, doubles } = this;
    const arc = this.cells[candidate + ARC];
    const step = hypotheses.score(arc) - hypotheses.score(hypotheses.cells[arc + PREVIOUS]);
    doubles[(candidate >> 1) + SCORE] = step + doubles[(before >> 1) + SCORE];
    this.queue(node, candidate);
  }

  private queue(node: number, candidate: number): void {
    const { cells } = this;
    cells[candidate + LEFT] = cells[candidate + RIGHT] = NONE;
    cells[candidate + QUEUED] = this.clock++;
    cells[node + HEAP] = this.merge(cells[node + HEAP], candidate);
  }

  /** Merges two skew heaps (Sleator and Tarjan 1986) from the top down. The unused record NONE holds the root. */
  private merge(firstHeap: number, secondHeap: number): number {
    const { cells, doubles } = this;
    let first = firstHeap;
    let second = secondHeap;
    let parent = NONE;
    while (first !== NONE && second !== NONE) {
      const lead = doubles[(first >> 1) + SCORE] - doubles[(second >> 1) + SCORE];
      const better =
        lead > 0 || (lead === 0 && cells[first + QUEUED] > cells[second + QUEUED]) ? first : second;
      second = better === first ? second : first;
      first = cells[better + RIGHT];
      cells[better + RIGHT] = cells[better + LEFT];
      cells[parent + LEFT] = better;
      parent = better;
    }
    cells[parent + LEFT] = first === NONE ? second : first;
    return cells[NONE + LEFT];
  }

  /** A record whose first four fields are NONE. `cells` and `doubles` may be new arrays afterwards. */
  private allocate(): number {
    const record = this.top;
    this.top += RECORD_CELLS;
    if (this.top > this.cells.length) {
      this.cells = withCapacity(this.cells, this.top);
      this.doubles = new Float64Array(this.cells.buffer);
    }
    const { cells } = this;
    cells[record] = cells[record + 1] = cells[record + 2] = cells[record + 3] = NONE;
    return record;
  }
}
