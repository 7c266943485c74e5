import { clauseGap, GAPS, gapFor, usualGap } from "./spacing.js";

/** Chinese and Japanese, which begin here, part their clauses with punctuation. */
const FIRST_IDEOGRAPHIC = 0x2e80;
/** This bounds the memory. The pairs that matter are frequent, and so are seen early. */
const MOST_PAIRS = 500_000;

/** Counts the gaps between words in scripts that have no space between every two. */
export class ClauseGapCounts {
  private readonly counts = new Map<string, number[]>();

  add(left: string, right: string, gap: number): void {
    if (left.charCodeAt(0) >= FIRST_IDEOGRAPHIC) return;
    const key = `${left} ${right}`;
    const sightings = this.counts.get(key) ?? GAPS.map(() => 0);
    sightings[gap]++;
    if (this.counts.size < MOST_PAIRS) this.counts.set(key, sightings);
  }

  /** Adds the rules that `clauseGap` reads. Each round keeps only what the rules before it get wrong. */
  addRules(gaps: Record<string, string>): void {
    const general = gapFor(gaps, "unspaced", "unspaced");
    const rounds: ((left: string, right: string) => string | undefined)[] = [
      (_, right) => `unspaced =${right}`,
      (left, right) => (gaps[`unspaced =${right}`] === undefined ? `=${left} unspaced` : undefined),
      (left, right) => `=${left} =${right}`,
    ];
    for (const keyOf of rounds) {
      const groups = new Map<string, { sightings: number[]; expected: string }>();
      for (const [pair, own] of this.counts) {
        const [left, right] = pair.split(" ");
        const key = keyOf(left, right);
        if (key === undefined) continue;
        const sightings = own.map((count, gap) => count + (groups.get(key)?.sightings[gap] ?? 0));
        groups.set(key, { sightings, expected: clauseGap(gaps, left, right) ?? general });
      }
      for (const [key, { sightings, expected }] of groups) {
        const gap = usualGap("unspaced", "unspaced", sightings);
        if (gap !== undefined && gap !== expected) gaps[key] = gap;
      }
    }
  }
}
