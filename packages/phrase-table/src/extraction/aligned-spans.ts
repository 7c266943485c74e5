/**
 * Phrase extraction (Och and Ney 2004): two spans are consistent with the alignment when a link joins them and
 * no link leaves them. The rule is symmetric, so this serves either side: "own" is the side being enumerated.
 */
import { hashPair, IntList, withCapacity } from "@phrasemill/runtime/portable";
import { type AlignedText, firstLinked, lastLinked, UNALIGNED } from "./aligned-corpus.js";
import type { PhraseIndex } from "./phrase-enumerator.js";
import { BATCH, CACHED_OCCURRENCES, OccurrencePrefetcher, prefetch } from "./prefetch.js";

export const NONE = -1;

/** The spans aligned to one phrase's occurrences. Each is an instance; those with the same words are one phrase. */
export class AlignedSpans {
  /** By instance: where the two phrases start, the aligned span's length, and its phrase's next instance or NONE. */
  readonly ownStart: IntList = new IntList();
  readonly otherStart: IntList = new IntList();
  readonly otherLength: IntList = new IntList();
  readonly nextInstance: IntList = new IntList();
  /** By distinct aligned phrase. */
  readonly firstInstance: IntList = new IntList();
  readonly counts: IntList = new IntList();
  /** False if every occurrence's aligned span is too long already, so that no longer phrase can be extracted. */
  canExtend = false;
  readonly prefetcher: OccurrencePrefetcher;
  private slots: Int32Array = new Int32Array(64);

  constructor(
    private readonly own: AlignedText,
    private readonly other: AlignedText,
    private readonly index: Pick<PhraseIndex, "positions" | "sentenceOf">,
    private readonly longest: number,
  ) {
    this.prefetcher = new OccurrencePrefetcher(own, other, index.sentenceOf);
  }

  /** Extracts from every occurrence of a phrase, given as a PhraseVisitor gets it. */
  extractAll(start: number, end: number, length: number): void {
    this.ownStart.length = this.otherStart.length = this.otherLength.length = 0;
    this.nextInstance.length = this.firstInstance.length = this.counts.length = 0;
    this.canExtend = false;
    const { positions } = this.index;
    const isCached = end - start <= CACHED_OCCURRENCES;
    for (let item = start; item < end; item++) {
      if (!isCached && (item - start) % BATCH === 0)
        this.prefetcher.prefetch(positions, item, Math.min(end, item + BATCH));
      this.extract(positions[item], length);
    }
    this.groupByPhrase(isCached);
  }

  private extract(position: number, length: number): void {
    const { own, other, longest } = this;
    let first = 0xffff;
    let last = -1;
    for (let at = position; at < position + length; at++) {
      const linkRange = own.linkRange[at];
      if (linkRange === UNALIGNED) continue;
      first = Math.min(first, firstLinked(linkRange));
      last = Math.max(last, lastLinked(linkRange));
    }
    if (last - first >= longest) return;
    this.canExtend = true;
    if (last < 0) return;

    const sentence = this.index.sentenceOf[position];
    const ownFirst = position - own.offsets[sentence];
    const sentenceStart = other.offsets[sentence];
    const sentenceEnd = other.offsets[sentence + 1];
    first += sentenceStart;
    last += sentenceStart;
    for (let at = first; at <= last; at++) {
      const linkRange = other.linkRange[at];
      if (
        linkRange !== UNALIGNED &&
        (firstLinked(linkRange) < ownFirst || lastLinked(linkRange) >= ownFirst + length)
      )
        return;
    }

    // The aligned span may extend over unaligned words at either edge.
    for (let from = first; from >= sentenceStart && last - from < longest; from--) {
      if (from < first && other.linkRange[from] !== UNALIGNED) break;
      for (let to = last; to < sentenceEnd && to - from < longest; to++) {
        if (to > last && other.linkRange[to] !== UNALIGNED) break;
        this.ownStart.push(position);
        this.otherStart.push(from);
        this.otherLength.push(to - from + 1);
        this.nextInstance.push(NONE);
      }
    }
  }

  private groupByPhrase(isCached: boolean): void {
    const instances = this.ownStart.length;
    if (instances === 0) return;
    const mask = -1 >>> (Math.clz32(instances) - 1);
    this.slots = withCapacity(this.slots, mask + 1);
    const { slots, firstInstance, counts } = this;
    for (let slot = 0; slot <= mask; slot++) slots[slot] = NONE;
    for (let instance = 0; instance < instances; instance++) {
      if (!isCached && instance % BATCH === 0)
        prefetch(this.other.tokens, this.otherStart.items, instance, Math.min(instances, instance + BATCH));
      let slot = instances === 1 ? 0 : this.hash(instance) & mask;
      while (slots[slot] !== NONE && !this.sameWords(firstInstance.items[slots[slot]], instance)) {
        slot = (slot + 1) & mask;
      }
      const phrase = slots[slot];
      if (phrase === NONE) {
        slots[slot] = counts.length;
        firstInstance.push(instance);
        counts.push(1);
      } else {
        this.nextInstance.items[instance] = firstInstance.items[phrase];
        firstInstance.items[phrase] = instance;
        counts.items[phrase]++;
      }
    }
  }

  private hash(instance: number): number {
    const start = this.otherStart.items[instance];
    let hash = 0;
    for (let at = start; at < start + this.otherLength.items[instance]; at++) {
      hash = hashPair(hash, this.other.tokens[at]);
    }
    return hash;
  }

  private sameWords(first: number, second: number): boolean {
    const length = this.otherLength.items[first];
    if (length !== this.otherLength.items[second]) return false;
    const { tokens } = this.other;
    const firstStart = this.otherStart.items[first];
    const secondStart = this.otherStart.items[second];
    for (let offset = 0; offset < length; offset++) {
      if (tokens[firstStart + offset] !== tokens[secondStart + offset]) return false;
    }
    return true;
  }
}
