import { GAPS, isQuote, pairQuotes } from "./spacing.js";
import { Vocabulary } from "./vocabulary.js";

/** How often each of GAPS stands between two kinds of token. */
export class GapCounts {
  private readonly kinds = new Vocabulary();
  private readonly quotes: boolean[] = [];
  private readonly wordKind = this.idOf("word");
  /** By the left kind, then the right kind, then the gap. */
  private readonly rows: number[][][] = [];

  idOf(kind: string): number {
    const id = this.kinds.add(kind);
    this.quotes[id] ??= isQuote(kind);
    return id;
  }

  /** Takes a line as the ids of its kinds; `gaps[start]` is the gap before its first token. */
  addLine(line: readonly number[], gaps: Uint8Array, start: number): void {
    const { rows, wordKind } = this;
    let kinds = line;
    if (line.some((kind) => this.quotes[kind])) {
      const names = line.map((kind) => this.kinds.words[kind]);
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
    const { words } = this.kinds;
    return new Map(
      this.rows.flatMap((row, left) =>
        row.flatMap((counts, right): [string, number[]][] => [[`${words[left]} ${words[right]}`, counts]]),
      ),
    );
  }
}
