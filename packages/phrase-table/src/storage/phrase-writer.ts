import type Database from "better-sqlite3";
import { SEPARATOR } from "./packed-row.js";
import { BlockBuilder, blockTable } from "./phrase-block.js";
import type { TableLayout } from "./phrase-pair.js";
import { PhraseStore } from "./phrase-store.js";
import { RowCode } from "./row-code.js";
import { unpackingView } from "./unpacking-view.js";

/** With its key and its closing entry, such a block fills a sixth of a page. */
const BLOCK_BYTES = 1320;
const ROWS_AT_ONCE = 1000;
const NOTHING = new Uint8Array(0);

export function dropPhraseTable(database: Database.Database, layout: TableLayout): void {
  database.exec(`DROP TABLE IF EXISTS ${blockTable(layout)}`);
}

/** Replaces the phrase table. The caller provides the transaction. */
export class PhraseWriter {
  private readonly insert: Database.Statement;
  private readonly code: RowCode;
  private readonly block = new BlockBuilder();
  private firstKey: Uint8Array = NOTHING;
  private lastKey: Uint8Array = NOTHING;
  private phrasesInBlock = 0;
  /** Once a row has come out of order, all wait in a temporary table. */
  private insertUnsorted: Database.Statement | undefined;

  constructor(
    private readonly database: Database.Database,
    private readonly layout: TableLayout,
  ) {
    this.insert = createTable(database, layout);
    if (layout.view === undefined)
      database.exec(`DROP VIEW IF EXISTS phrase_table; ${unpackingView(layout)}`);
    this.code = new RowCode(layout);
    this.block.add(NOTHING, NOTHING);
  }

  /** Adds a row, or extends one. Rows in the order of their UTF-8 spare `finish` a second pass. */
  add(source: string | Uint8Array, pairs: Uint8Array): void {
    const key = Buffer.from(source);
    if (this.insertUnsorted === undefined && key.compare(this.lastKey) <= 0) this.startSorting();
    if (this.insertUnsorted === undefined) this.append(key, pairs);
    else this.insertUnsorted.run(key, pairs);
  }

  finish(): void {
    if (this.insertUnsorted !== undefined) this.appendSorted();
    this.closeBlock();
  }

  private append(key: Uint8Array, pairs: Uint8Array): void {
    const row = this.code.encode(pairs);
    const size = this.firstKey.length + this.block.length + key.length + row.length;
    if (size > BLOCK_BYTES && this.phrasesInBlock > 0) {
      this.block.add(key, NOTHING);
      this.closeBlock();
      this.firstKey = key;
    }
    this.block.add(key, row);
    this.phrasesInBlock++;
    this.lastKey = key;
  }

  private closeBlock(): void {
    this.insert.run(Buffer.from(this.firstKey), this.phrasesInBlock, this.block.take());
    this.phrasesInBlock = 0;
  }

  private startSorting(): void {
    const { database, layout } = this;
    this.closeBlock();
    database.exec("CREATE TEMP TABLE unsorted_rows (key BLOB PRIMARY KEY, pairs BLOB) WITHOUT ROWID");
    this.insertUnsorted = database.prepare(`INSERT INTO unsorted_rows VALUES (?, ?) ON CONFLICT DO UPDATE
      SET pairs = CAST(pairs || substr(excluded.pairs, instr(excluded.pairs, x'0${SEPARATOR}')) AS BLOB)`);
    for (const { source, pairs } of new PhraseStore(database, layout).rows(""))
      this.insertUnsorted.run(Buffer.from(source), pairs);
    database.exec(`DELETE FROM ${blockTable(layout)}`);
    this.firstKey = this.lastKey = NOTHING;
    this.block.add(NOTHING, NOTHING);
  }

  private appendSorted(): void {
    const select = this.database.prepare<[Uint8Array], { key: Buffer; pairs: Buffer }>(
      `SELECT key, pairs FROM unsorted_rows WHERE key > ? ORDER BY key LIMIT ${ROWS_AT_ONCE}`,
    );
    for (let rows = select.all(Buffer.alloc(0)); rows.length > 0; rows = select.all(this.lastKey))
      for (const { key, pairs } of rows) this.append(key, pairs);
    this.database.exec("DROP TABLE unsorted_rows");
  }
}

/** Copies a table's blocks as they are, from one model to another. The caller provides the transaction. */
export function copyBlocks(
  from: Database.Database,
  fromLayout: TableLayout,
  to: Database.Database,
  layout: TableLayout,
): void {
  const insert = createTable(to, layout);
  const blocks = from.prepare(
    `SELECT CAST(first AS BLOB), phrases, data FROM ${blockTable(fromLayout)} ORDER BY first`,
  );
  for (const block of blocks.raw().iterate()) insert.run(block);
}

function createTable(database: Database.Database, layout: TableLayout): Database.Statement {
  const table = blockTable(layout);
  dropPhraseTable(database, layout);
  database.exec(
    `CREATE TABLE ${table} (first TEXT PRIMARY KEY, phrases INTEGER NOT NULL, data BLOB NOT NULL)`,
  );
  return database.prepare(`INSERT INTO ${table} VALUES (CAST(? AS TEXT), ?, ?)`);
}
