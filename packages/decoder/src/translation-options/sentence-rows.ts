import type { PhraseSource, TableLayout } from "@phrasemill/phrase-table/portable";

/** Fetches a word's row once in a sentence, where both the repair of unknown words and the options ask for it. */
export class SentenceRows implements PhraseSource {
  readonly layout: TableLayout;
  private readonly rows = new Map<string, Uint8Array>();

  constructor(private readonly table: PhraseSource) {
    this.layout = table.layout;
  }

  row(source: string): Uint8Array | null | undefined {
    const row = this.rows.get(source) ?? this.table.row(source);
    if (row) this.rows.set(source, row);
    return row;
  }

  clear(): void {
    this.rows.clear();
  }
}
