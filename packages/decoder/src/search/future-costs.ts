import { withCapacity } from "@phrasemill/runtime/portable";
import { MAX_DISTORTION_LIMIT, trailingZeros } from "../coverage.js";
import type { OptionStore } from "../features/option-store.js";
import { NO_LIST, OPTION_ESTIMATE } from "../translation-options/translation-options.js";

const WIDTH = MAX_DISTORTION_LIMIT + 1;

/** The best estimated score of the words that a coverage leaves, ignoring reordering (Koehn 2004). */
export class FutureCosts {
  /** At start × WIDTH + length: gaps inside a mask are never wider. */
  private spans: Float64Array = new Float64Array(0);
  /** From each position to the sentence's end. */
  private tails: Float64Array = new Float64Array(0);

  compute(length: number, lists: Int32Array, longest: number, limit: number, store: OptionStore): void {
    this.spans = withCapacity(this.spans, (length + 1) * WIDTH);
    this.tails = withCapacity(this.tails, length + 1);
    const { spans, tails } = this;
    tails[length] = 0;
    spans[length * WIDTH] = 0;
    for (let start = length - 1; start >= 0; start--) {
      const row = start * WIDTH;
      const widest = Math.min(limit, length - start);
      tails[start] = -Infinity;
      spans[row] = 0;
      spans.fill(-Infinity, row + 1, row + widest + 1);
      for (let words = 1; words <= longest; words++) {
        const list = lists[start * longest + words - 1];
        if (list === NO_LIST) continue;
        const best = store.floats[store.ints[list + 1] + OPTION_ESTIMATE];
        tails[start] = Math.max(tails[start], best + tails[start + words]);
        for (let width = words; width <= widest; width++) {
          spans[row + width] = Math.max(
            spans[row + width],
            best + spans[row + words * WIDTH + width - words],
          );
        }
      }
    }
  }

  /** For a span up to the sentence's end, or no wider than the distortion limit. */
  ofSpan(start: number, end: number, length: number): number {
    return end === length ? this.tails[start] : this.spans[start * WIDTH + end - start];
  }

  of(gap: number, mask: number): number {
    let cost = 0;
    let position = gap;
    for (let rest = mask; rest !== 0; ) {
      const open = trailingZeros(rest);
      const covered = trailingZeros(~(rest >> open));
      cost += this.spans[position * WIDTH + open];
      position += open + covered;
      rest >>= open + covered;
    }
    return cost + this.tails[position];
  }
}
