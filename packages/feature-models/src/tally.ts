/** Counts sightings by a text key. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(key: string): void {
    this.counts.set(key, this.of(key) + 1);
  }

  of(key: string): number {
    return this.counts.get(key) ?? 0;
  }

  /** The keys that were seen at least so often. */
  keys(fewest = 1): string[] {
    return [...this.counts.keys()].filter((key) => this.of(key) >= fewest);
  }
}

/** Counts how each key is rendered, to find the renderings that are a rule. */
export class Votes {
  private readonly totals = new Tally();
  private readonly byKey = new Map<string, Tally>();

  add(key: string, value: string): void {
    this.totals.add(key);
    if (!this.byKey.has(key)) this.byKey.set(key, new Tally());
    this.byKey.get(key)?.add(value);
  }

  /** Each key's commonest value, where that has at least `fewest` votes and `leastShare` of them. */
  winners(fewest: number, leastShare: number): Record<string, string> {
    return Object.fromEntries(
      [...this.byKey].flatMap(([key, votes]) => {
        const [best] = votes.keys(fewest).sort((one, other) => votes.of(other) - votes.of(one));
        return best !== undefined && votes.of(best) >= leastShare * this.totals.of(key) ? [[key, best]] : [];
      }),
    );
  }
}
