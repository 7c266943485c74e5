/** Reads a model's phrases: one packed row for each source phrase, whose words are joined by spaces. */
import type Database from "better-sqlite3";
import { BlockRows } from "./block-rows.js";
import { blockTable } from "./phrase-block.js";
import type { PhraseRow, StoredRows, TableLayout } from "./phrase-pair.js";

/** Each thread has a cache. This holds the blocks' index, and the system's own serves the rest about as fast. */
const PAGE_CACHE_KIB = 2000;

export class PhraseStore implements StoredRows {
  private readonly stored: StoredRows;

  constructor(
    database: Database.Database,
    readonly layout: TableLayout,
  ) {
    const hasBlocks = database.prepare("SELECT 1 FROM sqlite_schema WHERE name = ?").get(blockTable(layout));
    if (hasBlocks && database.readonly) database.pragma(`cache_size = -${PAGE_CACHE_KIB}`);
    this.stored = hasBlocks ? new BlockRows(database, layout) : new PlainRows(database);
  }

  row(source: string): Uint8Array | null | undefined {
    return this.stored.row(source);
  }

  rows(start = ""): Iterable<PhraseRow> {
    return this.stored.rows(start);
  }

  count(): number {
    return this.stored.count();
  }
}

/** The table `phrases` of format 1, which holds each packed row as it is. */
class PlainRows implements StoredRows {
  private readonly select: Database.Statement<string[], Buffer | null>;

  constructor(private readonly database: Database.Database) {
    // "!" is the character after the space.
    const query =
      "SELECT iif(source = ?, pairs, NULL) FROM phrases WHERE source >= ? AND source < ? || '!' ORDER BY source LIMIT 1";
    this.select = database.prepare<string[], Buffer | null>(query).pluck();
  }

  row(source: string): Uint8Array | null | undefined {
    return this.select.get(source, source, source);
  }

  rows(start: string): Iterable<PhraseRow> {
    return this.database
      .prepare<[string], PhraseRow>("SELECT source, pairs FROM phrases WHERE source >= ? ORDER BY source")
      .iterate(start);
  }

  count(): number {
    return this.database.prepare("SELECT count(*) FROM phrases").pluck().get() as number;
  }
}
