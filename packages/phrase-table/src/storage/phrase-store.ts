/**
 * The table `phrases`: one packed row for each source phrase, whose words are joined by spaces.
 *
 * A row's checksum covers the key before it, its own key and its pairs, and an empty row closes the table. So
 * every search ends between two neighbours that vouch for each other, which also proves that a phrase is absent.
 */
import { crc32, DamagedData } from "@phrasemill/runtime";
import type Database from "better-sqlite3";
import { SEPARATOR } from "./packed-row.js";
import type { TableLayout } from "./phrase-pair.js";
import { unpackingView } from "./unpacking-view.js";

/** A byte that UTF-8 never has. It ends each key in what is checksummed, and alone is the closing row's key. */
const MARK = 0xff;
const MARK_BYTES = Buffer.of(MARK);
const CHECKSUM_BYTES = 4;
/** The CRC-32 of any bytes followed by their own. */
const RESIDUE = 0x2144df1c;
const ROWS_AT_ONCE = 1000;

const keyBeforeSql = (table: string, key: string): string =>
  `ifnull((SELECT source FROM ${table} WHERE source < ${key} ORDER BY source DESC LIMIT 1), '')`;

const tableName = ({ view }: TableLayout): string => (view === undefined ? "phrases" : `phrases_${view}`);

export interface PhraseRow {
  source: string;
  pairs: Uint8Array;
}

interface StoredRow {
  key: Buffer;
  pairs: Buffer;
  checksum: Buffer;
}

export class PhraseStore {
  private readonly table: string;
  private readonly select: Database.Statement<string[], Buffer | null>;

  /** Format 1 has no checksums, and no closing row. */
  constructor(
    private readonly database: Database.Database,
    readonly layout: TableLayout,
    private readonly hasChecksums: boolean = true,
  ) {
    this.table = tableName(layout);
    // "!" is the character after the space.
    const unchecked = `SELECT iif(source = ?, pairs, NULL) FROM ${this.table} WHERE source >= ? AND source < ? || '!' ORDER BY source LIMIT 1`;
    // One blob crosses into JavaScript faster than its parts.
    const checked = `SELECT CAST(${keyBeforeSql(this.table, "?")} || x'ff' || source || x'ff' || pairs || checksum AS BLOB)
      FROM ${this.table} WHERE source >= ? ORDER BY source LIMIT 1`;
    this.select = database.prepare<string[], Buffer | null>(hasChecksums ? checked : unchecked).pluck();
  }

  /** The phrase's row; or null if only longer phrases start with it; or undefined if none does. */
  row(source: string): Uint8Array | null | undefined {
    if (!this.hasChecksums) return this.select.get(source, source, source);
    const length = encodeWanted(source);
    // SQLite must search for the bytes that are compared below, and would encode half a surrogate pair otherwise.
    const key = length === source.length ? source : source.replace(/\p{Surrogate}/gu, "\ufffd");
    const found = this.select.get(key, key);
    if (!found || crc32(found) !== RESIDUE) throw damagedNear(source);
    let start = 0;
    while (found[start++] !== MARK);
    // A damaged page higher in the b-tree leads to true neighbours, but to the wrong ones.
    const inBefore = sharedBytes(found, 0, length);
    const follows = found[inBefore] === MARK || found[inBefore] < wanted[inBefore];
    if (start > 1 && (inBefore === length || !follows)) throw damagedNear(source);
    const shared = sharedBytes(found, start, length);
    const next = found[start + shared];
    if (shared === length && next === MARK && length > 0)
      return found.subarray(start + length + 1, found.length - CHECKSUM_BYTES);
    if (shared === length) return next <= 0x20 ? null : undefined;
    if (next < wanted[shared] || (next === MARK && shared > 0)) throw damagedNear(source);
    return undefined;
  }

  /** In the order of their keys, from the first that is not before `start`. */
  *rows(start = ""): Generator<PhraseRow> {
    const { database } = this;
    const rest = `FROM ${this.table} WHERE source >= ? ORDER BY source`;
    if (!this.hasChecksums)
      return yield* database.prepare<[string], PhraseRow>(`SELECT source, pairs ${rest}`).iterate(start);
    this.row(start);
    let before = database
      .prepare(`SELECT CAST(${keyBeforeSql(this.table, "?")} AS BLOB)`)
      .pluck()
      .get(start) as Buffer;
    const select = database.prepare<[string], StoredRow>(
      `SELECT CAST(source AS BLOB) AS key, pairs, checksum ${rest}`,
    );
    for (const { key, pairs, checksum } of select.iterate(start)) {
      if (![key, pairs, checksum].every(Buffer.isBuffer) || !checksumOf(before, key, pairs).equals(checksum))
        break;
      if (key[0] === MARK) return;
      yield { source: key.toString(), pairs };
      before = key;
    }
    throw damagedNear(String(before));
  }

  count(): number {
    const rows = this.database.prepare(`SELECT count(*) FROM ${this.table}`).pluck().get() as number;
    return rows - Number(this.hasChecksums);
  }
}

/** The UTF-8 of the phrase that is being looked up. */
let wanted = Buffer.alloc(256);

function encodeWanted(source: string): number {
  if (3 * source.length > wanted.length) wanted = Buffer.alloc(3 * source.length);
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code >= 0x80) return wanted.write(source);
    wanted[at] = code;
  }
  return source.length;
}

/** How many of the `length` wanted bytes stand at `start`. */
function sharedBytes(bytes: Uint8Array, start: number, length: number): number {
  let shared = 0;
  while (shared < length && bytes[start + shared] === wanted[shared]) shared++;
  return shared;
}

function damagedNear(source: string): DamagedData {
  return new DamagedData(`the phrases near ${JSON.stringify(source.slice(0, 40))} fail their checksum`);
}

function checksumOf(keyBefore: Uint8Array, key: Uint8Array, pairs: Uint8Array): Buffer {
  const checksum = Buffer.allocUnsafe(CHECKSUM_BYTES);
  checksum.writeUInt32LE(crc32(Buffer.concat([keyBefore, MARK_BYTES, key, MARK_BYTES, pairs])));
  return checksum;
}

/** Replaces the phrase table. The caller provides the transaction. */
export class PhraseWriter {
  private readonly table: string;
  private readonly insert: Database.Statement;
  private lastKey: Uint8Array = Buffer.alloc(0);
  private isInOrder = true;

  constructor(
    private readonly database: Database.Database,
    layout: TableLayout,
  ) {
    this.table = tableName(layout);
    database.exec(`
      DROP TABLE IF EXISTS ${this.table};
      CREATE TABLE ${this.table} (source TEXT PRIMARY KEY, pairs BLOB NOT NULL, checksum BLOB NOT NULL) WITHOUT ROWID;`);
    if (layout.view === undefined)
      database.exec(`DROP VIEW IF EXISTS phrase_table; ${unpackingView(layout)}`);
    this.insert =
      database.prepare(`INSERT INTO ${this.table} VALUES (CAST(? AS TEXT), ?, ?) ON CONFLICT DO UPDATE
      SET pairs = CAST(pairs || substr(excluded.pairs, instr(excluded.pairs, x'0${SEPARATOR}')) AS BLOB)`);
  }

  /** Adds a row, or extends one. Rows in the order of their UTF-8 spare `finish` a second pass. */
  add(source: string | Uint8Array, pairs: Uint8Array): void {
    const key = Buffer.from(source);
    this.isInOrder &&= key.compare(this.lastKey) > 0;
    this.insert.run(key, pairs, checksumOf(this.lastKey, key, pairs));
    this.lastKey = key;
  }

  finish(): void {
    if (!this.isInOrder) this.renewChecksums();
    const none = Buffer.alloc(0);
    // As a blob, its key sorts after all text.
    this.database
      .prepare(`INSERT INTO ${this.table} VALUES (?, ?, ?)`)
      .run(MARK_BYTES, none, checksumOf(this.lastKey, MARK_BYTES, none));
  }

  private renewChecksums(): void {
    const select = this.database.prepare<[Uint8Array], StoredRow>(
      `SELECT CAST(source AS BLOB) AS key, pairs, checksum FROM ${this.table}
       WHERE source > CAST(? AS TEXT) ORDER BY source LIMIT ${ROWS_AT_ONCE}`,
    );
    const update = this.database.prepare(
      `UPDATE ${this.table} SET checksum = ? WHERE source = CAST(? AS TEXT)`,
    );
    this.lastKey = Buffer.alloc(0);
    for (let rows = select.all(this.lastKey); rows.length > 0; rows = select.all(this.lastKey)) {
      for (const { key, pairs, checksum } of rows) {
        const renewed = checksumOf(this.lastKey, key, pairs);
        if (!renewed.equals(checksum)) update.run(renewed, key);
        this.lastKey = key;
      }
    }
  }
}
