import { mixBits } from "@phrasemill/runtime/portable";

/** Seeded random numbers: xoshiro128** (Blackman and Vigna). */
export class Random {
  private readonly state = new Int32Array(4);

  /** Generators that share a seed and differ in `stream` are independent: give one to each shard. */
  constructor(seed: number, stream = 0) {
    let bits = mixBits(seed) ^ mixBits(~stream + 0x632be5ab);
    for (let index = 0; index < 4; index++) {
      bits = (bits + 0x9e3779b9) | 0;
      this.state[index] = mixBits(bits);
    }
  }

  /** Uniform in [0, 1). */
  next(): number {
    const state = this.state;
    const scaled = Math.imul(state[1], 5);
    const result = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = (state[3] << 11) | (state[3] >>> 21);
    return (result >>> 0) / 2 ** 32;
  }

  /** Uniform over the integers from 0 to `limit` − 1. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  shuffle(items: Int32Array): void {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
  }

  /** The integers from 0 to `length` − 1 in random order. */
  permutation(length: number): Int32Array {
    const order = Int32Array.from({ length }, (_, index) => index);
    this.shuffle(order);
    return order;
  }
}
