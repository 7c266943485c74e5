/** The expected number of a text's n-grams that the reference has too, kept up as the text is edited. */
import { IntList } from "@phrasemill/runtime";
import type { NgramEvidence } from "./ngram-evidence.js";
import { ROOT, reachOf } from "./ngrams.js";

export class ExpectedMatches {
  value = 0;
  private readonly counts: Int32Array;
  /** The last edit's n-grams: n for one that it added, and ~n for one that it removed. */
  private readonly changes = new IntList();
  private before = 0;

  /** `probabilities` go by slot. */
  constructor(
    private readonly evidence: NgramEvidence,
    private readonly probabilities: Float64Array,
  ) {
    this.counts = new Int32Array(evidence.ngrams.size);
  }

  /** `left` and `right` are the text around `old`, as far as an n-gram reaches. */
  replace(left: string, old: string, replacement: string, right: string): void {
    this.changes.length = 0;
    this.before = this.value;
    this.count(left + old + right, left.length + old.length, false);
    this.count(left + replacement + right, left.length + replacement.length, true);
  }

  undo(): void {
    const { items, length } = this.changes;
    for (let at = 0; at < length; at++) {
      if (items[at] < 0) this.counts[~items[at]]++;
      else this.counts[items[at]]--;
    }
    this.value = this.before;
  }

  /** Takes the n-grams that start before `lastStart`. */
  private count(text: string, lastStart: number, adds: boolean): void {
    const { probabilities, counts, changes } = this;
    const { ngrams, offsets } = this.evidence;
    let sum = 0;
    for (let start = 0; start < lastStart; start++) {
      const end = reachOf(text, start);
      for (let at = start, ngram = ROOT; at < end; at++) {
        ngram = ngrams.find(ngram, text.charCodeAt(at));
        if (ngram < 0) break;
        changes.push(adds ? ngram : ~ngram);
        const slot = offsets[ngram] + (adds ? counts[ngram]++ : --counts[ngram]);
        if (slot < offsets[ngram + 1]) sum += probabilities[slot];
      }
    }
    this.value += adds ? sum : -sum;
  }
}
