import { GAPS, isQuote, pairQuotes } from "./spacing.js";

/** How often each of GAPS stands between two kinds of token. */
export class GapCounts {
  private readonly kinds: string[] = [];
  private readonly ids = new Map<string, number>();
  private readonly quotes: boolean[] = [];
  private readonly wordKind = this.idOf("word");
  /** By the left kind, then the right kind, then the gap. */
  private readonly rows: number[][][] = [];

  idOf(kind: string): number {
    let id = this.ids.get(kind);
    if (id === undefined) {
      id = this.kinds.push(kind) - 1;
      this.ids.set(kind, id);
      this.quotes[id] = isQuote(kind);
    }
    return id;
  }

  /** Takes a line as the ids of its kinds; `gaps[start]` is the gap before its first token. */
  addLine(line: readonly number[], gaps: Uint8Array, start: number): void {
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
      if (left === wordKind && right === wordKind) continue;
      rows[left] ??= [];
      rows[left][right] ??= GAPS.map(() => 0);
      rows[left][right][gaps[start + position]]++;
    }
  }

  /** The counts by "left right". */
  byKinds(): Map<string, number[]> {
    const { kinds } = this;
    return new Map(
      this.rows.flatMap((row, left) =>
        row.flatMap((counts, right): [string, number[]][] => [[`${kinds[left]} ${kinds[right]}`, counts]]),
      ),
    );
  }
}
