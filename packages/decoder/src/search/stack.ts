import { hashPair, IntList, withCapacity } from "@phrasemill/runtime/portable";
import { GAP, type Hypotheses, NEXT_ARC, NEXT_IN_GROUP, NO_HYPOTHESIS, STATE } from "./hypotheses.js";

const EMPTY = -1;
/** A sort key is a hypothesis's distance from the best, in these steps, above its number in the stack. */
const STEPS_PER_POINT = 2 ** 16;
const MEMBER_RANGE = 2 ** 24;
const FARTHEST = 2 ** 12;

/** Gathers the hypotheses that cover one number of words: recombines, prunes and groups them. */
export class Stack {
  readonly members: IntList = new IntList();
  /** The best score with future cost so far. */
  best = 0;
  private slots: Int32Array = new Int32Array(0);
  private mask = 0;
  private kept = 0;
  private keys: Float64Array = new Float64Array(0);

  constructor(private readonly hypotheses: Hypotheses) {}

  open(mostHypotheses: number): void {
    this.mask = -1 >>> (Math.clz32(mostHypotheses) - 1);
    this.slots = withCapacity(this.slots, this.mask + 1);
    this.slots.fill(EMPTY, 0, this.mask + 1);
    this.members.length = 0;
    this.best = -Infinity;
  }

  add(hypothesis: number): void {
    const { hypotheses, members } = this;
    const { cells } = hypotheses;
    this.best = Math.max(this.best, hypotheses.totalScore(hypothesis));
    const slot = this.slotOf(hypothesis, STATE + hypotheses.stateSize, members.items);
    const member = this.slots[slot];
    if (member === EMPTY) {
      cells[hypothesis + NEXT_ARC] = NO_HYPOTHESIS;
      this.slots[slot] = members.length;
      members.push(hypothesis);
      return;
    }
    const holder = members.items[member];
    if (hypotheses.score(hypothesis) > hypotheses.score(holder)) {
      cells[hypothesis + NEXT_ARC] = holder;
      members.items[member] = hypothesis;
    } else {
      cells[hypothesis + NEXT_ARC] = cells[holder + NEXT_ARC];
      cells[holder + NEXT_ARC] = hypothesis;
    }
  }

  /**
   * Keeps the hypotheses within `beamThreshold` of the best, but at most `size`. Chains them into groups that share
   * coverage and last word, best first, and appends each group's head to `groups`. Returns the threshold that held.
   */
  close(beamThreshold: number, size: number, groups: IntList): number {
    const { hypotheses, members } = this;
    const { cells } = hypotheses;
    this.keys = withCapacity(this.keys, members.length);
    const { keys, slots } = this;
    let kept = 0;
    for (let member = 0; member < members.length; member++) {
      const distance = this.best - hypotheses.totalScore(members.items[member]);
      if (distance > beamThreshold) continue;
      keys[kept++] = Math.floor(Math.min(distance, FARTHEST) * STEPS_PER_POINT) * MEMBER_RANGE + member;
    }
    keys.subarray(0, kept).sort();
    const threshold = kept > size ? this.best - hypotheses.totalScore(this.ranked(size - 1)) : beamThreshold;
    this.kept = kept = Math.min(kept, size);
    slots.fill(EMPTY, 0, this.mask + 1);
    while (kept-- > 0) {
      const hypothesis = this.ranked(kept);
      const slot = this.slotOf(hypothesis, STATE, groups.items);
      if (slots[slot] === EMPTY) {
        slots[slot] = groups.length;
        groups.push(NO_HYPOTHESIS);
      }
      cells[hypothesis + NEXT_IN_GROUP] = groups.items[slots[slot]];
      groups.items[slots[slot]] = hypothesis;
    }
    return threshold;
  }

  /** After `close`: the hypotheses that were kept, best first. */
  survivors(): Int32Array {
    return Int32Array.from({ length: this.kept }, (_, rank) => this.ranked(rank));
  }

  private ranked(rank: number): number {
    return this.members.items[this.keys[rank] & (MEMBER_RANGE - 1)];
  }

  /** The empty slot, or the one whose entry in `listed` equals `hypothesis` from GAP up to `keyEnd`. */
  private slotOf(hypothesis: number, keyEnd: number, listed: Int32Array): number {
    const { cells } = this.hypotheses;
    const { slots, mask } = this;
    let hash = 0;
    for (let field = GAP; field < keyEnd; field++)
      hash = Math.imul(hash ^ cells[hypothesis + field], 0x2c1b3c6d) + field;
    for (let slot = hashPair(hash, keyEnd) & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] === EMPTY) return slot;
      const other = listed[slots[slot]];
      let field = GAP;
      while (field < keyEnd && cells[other + field] === cells[hypothesis + field]) field++;
      if (field === keyEnd) return slot;
    }
  }
}
