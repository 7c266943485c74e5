import type { PhraseRow, PhraseTable, TableLayout } from "@phrasemill/phrase-table/portable";

import type { SqlDatabase, SqlStatement } from "@phrasemill/runtime/portable";
/** Format 1 has no blocks of phrases. Its table `phrases` holds each packed row as it is. */
export class PlainRows implements PhraseTable {
  private readonly select: SqlStatement<string[], Uint8Array | null>;

  constructor(
    private readonly database: SqlDatabase,
    readonly layout: TableLayout,
  ) {
    // "!" is the character after the space, so the range holds the phrase and all that go on from it.
    const query =
      "SELECT iif(source = ?, pairs, NULL) FROM phrases WHERE source >= ? AND source < ? || '!' ORDER BY source LIMIT 1";
    this.select = database.prepare<string[], Uint8Array | null>(query).pluck();
  }

  row(source: string): Uint8Array | null | undefined {
    return this.select.get(source, source, source);
  }

  rows(start = ""): Iterable<PhraseRow> {
    return this.database
      .prepare<[string], PhraseRow>("SELECT source, pairs FROM phrases WHERE source >= ? ORDER BY source")
      .iterate(start);
  }

  count(): number {
    return this.database.prepare("SELECT count(*) FROM phrases").pluck().get() as number;
  }
}
