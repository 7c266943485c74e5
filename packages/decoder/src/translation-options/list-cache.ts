const MOST_PHRASES = 1 << 15;

/**
 * The lists of options that outlast a sentence, by phrase. Each time that their room is full, only phrases that are
 * commoner in the corpus than half of these are let in again, until all such phrases fit.
 */
export class ListCache {
  private readonly lists = new Map<string, number>();
  /** Most phrases have no list. They take no room in the store, so they are forgotten on their own. */
  private readonly misses = new Map<string, number>();
  private counts: number[] = [];
  private leastCount = 0;

  get(phrase: string): number | undefined {
    return this.lists.get(phrase) ?? this.misses.get(phrase);
  }

  admits(sourceCount: number): boolean {
    return sourceCount >= this.leastCount;
  }

  /** A negative `list` says why there is none. */
  set(phrase: string, list: number, sourceCount: number): void {
    if (list < 0) {
      if (this.misses.size === MOST_PHRASES) this.misses.clear();
      this.misses.set(phrase, list);
    } else {
      this.lists.set(phrase, list);
      this.counts.push(sourceCount);
    }
  }

  clear(): void {
    this.leastCount = Int32Array.from(this.counts).sort()[this.counts.length >> 1] ?? this.leastCount;
    this.counts = [];
    this.lists.clear();
  }
}
