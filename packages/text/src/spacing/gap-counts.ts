import { ClauseGapCounts } from "./clause-gaps.js";
import {
  GAPS,
  gapFor,
  isQuote,
  JOINS_NEXT,
  JOINS_PREVIOUS,
  LAYOUT,
  learnGaps,
  NON_JOINER,
  pairQuotes,
  usualGap,
} from "./spacing.js";

/** How often each of GAPS stands between two kinds of token, and beside single words. */
export class GapCounts {
  private readonly kinds: string[] = [];
  private readonly ids = new Map<string, number>();
  private readonly quotes: boolean[] = [];
  private readonly joinsNext: boolean[] = [];
  private readonly joinsPrevious: boolean[] = [];
  private readonly wordKind = this.idOf("word");
  private readonly unspacedKind = this.idOf("unspaced");
  /** By "left right", and then by the same with the word in place of its kind. */
  private readonly byWord = new Map<string, Map<string, number[]>>();
  private readonly clauses = new ClauseGapCounts();
  /** By the left kind, then the right kind, then the gap. */
  private readonly rows: number[][][] = [];

  idOf(kind: string): number {
    let id = this.ids.get(kind);
    if (id === undefined) {
      id = this.kinds.push(kind) - 1;
      this.ids.set(kind, id);
      this.quotes[id] = isQuote(kind);
      this.joinsNext[id] = JOINS_NEXT.test(kind);
      this.joinsPrevious[id] = JOINS_PREVIOUS.test(kind);
    }
    return id;
  }

  /** Takes a line as the ids of its kinds; `gaps[start]` is the gap before its first token. */
  addLine(
    line: readonly number[],
    gaps: Uint8Array,
    start: number,
    wordAt: (position: number) => string,
  ): void {
    const { rows, wordKind } = this;
    let kinds = line;
    if (line.some((kind) => this.quotes[kind])) {
      const names = line.map((kind) => this.kinds[kind]);
      pairQuotes(names);
      kinds = names.map((name) => this.idOf(name));
    }
    for (let position = 1; position < kinds.length; position++) {
      const left = kinds[position - 1];
      const right = kinds[position];
      const gap = gaps[start + position];
      if ((left === wordKind && right === wordKind) || gap === LAYOUT) continue;
      if (left === this.unspacedKind && right === left)
        this.clauses.add(wordAt(position - 1), wordAt(position), gap);
      if (this.joinsNext[left] && this.isWord(right) && this.mayBeJoined(left, wordAt(position))) {
        this.addWord(left, right, `${this.kinds[left]} =${wordAt(position)}`, gap);
        // An ending says nothing of the colon between two clauses.
        if (this.kinds[left] === ":" && gap === 0) continue;
      }
      if (this.joinsPrevious[right] && this.isWord(left))
        this.addWord(left, right, `=${wordAt(position - 1)} ${this.kinds[right]}`, gap);
      rows[left] ??= [];
      rows[left][right] ??= GAPS.map(() => 0);
      rows[left][right][gap]++;
    }
  }

  /** The rules of `SpacingSettings.gaps`. */
  learn(): Record<string, string> {
    const { kinds } = this;
    const counts = new Map(
      this.rows.flatMap((row, left) =>
        row.flatMap((counts, right): [string, number[]][] => [[`${kinds[left]} ${kinds[right]}`, counts]]),
      ),
    );
    // A few frequent particles would outweigh all other words, so for words not seen there each word has one vote.
    for (const [key, words] of this.byWord) {
      const votes = GAPS.map(() => 0);
      for (const sightings of words.values()) votes[sightings.indexOf(Math.max(...sightings))]++;
      if (words.size > 1 && !/^[-:] /.test(key)) counts.set(key, votes);
    }
    const gaps = learnGaps(counts);
    for (const [key, words] of this.byWord) {
      const [left, right] = key.split(" ");
      const general = gapFor(gaps, left, right);
      for (const [wordKey, sightings] of words) {
        const gap = usualGap(left, right, sightings);
        if (gap === undefined || gap === general) continue;
        if ([gap, general].some((either) => either === "" || either === NON_JOINER)) gaps[wordKey] = gap;
      }
    }
    this.clauses.addRules(gaps);
    return gaps;
  }

  /** A colon or a hyphen joins only an ending. */
  private mayBeJoined(left: number, word: string): boolean {
    return !/^[-:]$/.test(this.kinds[left]) || /^\p{Ll}{1,4}$/u.test(word);
  }

  private isWord(kind: number): boolean {
    return kind === this.wordKind || kind === this.unspacedKind;
  }

  private addWord(left: number, right: number, wordKey: string, gap: number): void {
    const key = `${this.kinds[left]} ${this.kinds[right]}`;
    const words = this.byWord.get(key) ?? new Map<string, number[]>();
    const sightings = words.get(wordKey) ?? GAPS.map(() => 0);
    sightings[gap]++;
    this.byWord.set(key, words.set(wordKey, sightings));
  }
}
