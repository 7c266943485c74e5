import type { SqlDatabase, SqlStatement } from "@phrasemill/runtime/portable";
import type { Sqlite } from "./c-interface.js";
import { WasmStatement } from "./wasm-statement.js";

/** Corrections fill this room. Past it, SQLite must copy the whole database into a larger one. */
export const SPARE_BYTES: number = 8 << 20;
const BYTES_AT_ONCE = 2 << 20;
const [FREE_ON_CLOSE, RESIZEABLE] = [1, 2];
/** The header's two bytes from here on are 2 if the file has a write-ahead log, which memory cannot have. */
const JOURNAL_MODE_OFFSET = 18;

/** A copy of an SQLite file in the memory of SQLite's WebAssembly build. Changes stay in the copy. */
export class WasmDatabase implements SqlDatabase {
  readonly readonly = false;
  private readonly compiled = new Map<string, number[]>();

  private constructor(
    private readonly sqlite: Sqlite,
    private readonly connection: number,
  ) {}

  /** The file is copied in pieces, so that it is never in memory twice. */
  static async open(sqlite: Sqlite, file: Blob): Promise<WasmDatabase> {
    const room = file.size + SPARE_BYTES;
    const data = sqlite.allocate(room);
    for (let at = 0; at < file.size; at += BYTES_AT_ONCE) {
      const piece = await file.slice(at, at + BYTES_AT_ONCE).arrayBuffer();
      sqlite.heap.set(new Uint8Array(piece), data + at);
    }
    sqlite.heap.fill(1, data + JOURNAL_MODE_OFFSET, data + JOURNAL_MODE_OFFSET + 2);
    const { c } = sqlite;
    const connection = sqlite.withCopy(":memory:", (name) =>
      sqlite.receive((out) => c.sqlite3_open(name, out)),
    );
    const result = sqlite.withCopy("main", (schema) =>
      c.sqlite3_deserialize(
        connection,
        schema,
        data,
        BigInt(file.size),
        BigInt(room),
        FREE_ON_CLOSE | RESIZEABLE,
      ),
    );
    sqlite.check(connection, result);
    const database = new WasmDatabase(sqlite, connection);
    // A larger cache would only be a second copy of what is in memory already.
    database.exec("PRAGMA cache_size = -1000");
    return database;
  }

  get inTransaction(): boolean {
    return this.sqlite.c.sqlite3_get_autocommit(this.connection) === 0;
  }

  prepare<Parameters extends unknown[] = unknown[], Row = unknown>(
    sql: string,
  ): SqlStatement<Parameters, Row> {
    const idle = this.compiled.get(sql) ?? [];
    this.compiled.set(sql, idle);
    return new WasmStatement(this.sqlite, this.connection, sql, idle);
  }

  exec(sql: string): void {
    const { sqlite, connection } = this;
    sqlite.withCopy(sql, (text) =>
      sqlite.check(connection, sqlite.c.sqlite3_exec(connection, text, 0, 0, 0)),
    );
  }

  pragma(source: string): unknown {
    return this.prepare(`PRAGMA ${source}`).pluck().get();
  }

  transaction<Result>(write: () => Result): () => Result {
    return () => {
      this.exec("SAVEPOINT change");
      try {
        const result = write();
        this.exec("RELEASE change");
        return result;
      } catch (error) {
        if (this.inTransaction) this.exec("ROLLBACK TO change; RELEASE change");
        throw error;
      }
    };
  }

  close(): void {
    for (const idle of this.compiled.values())
      for (const statement of idle.splice(0)) this.sqlite.c.sqlite3_finalize(statement);
    this.sqlite.c.sqlite3_close_v2(this.connection);
  }
}
