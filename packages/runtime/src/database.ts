/**
 * All that the reading and writing of models ask of SQLite. It is a part of better-sqlite3's interface, which
 * packages/browser also puts over SQLite's WebAssembly build. An error has SQLite's name for it as its `code`.
 */
export interface SqlDatabase {
  readonly readonly: boolean;
  readonly inTransaction: boolean;
  /** Parameters go by position, and are numbers, strings, bytes or null. */
  prepare<Parameters extends unknown[] = unknown[], Row = unknown>(
    sql: string,
  ): SqlStatement<Parameters, Row>;
  exec(sql: string): unknown;
  pragma(source: string, options: { simple: true }): unknown;
  /** Returns a function that keeps all that `write` does, or nothing. Transactions may be nested. */
  transaction<Result>(write: () => Result): () => Result;
  close(): unknown;
}

export interface SqlStatement<Parameters extends unknown[] = unknown[], Row = unknown> {
  /** From here on, a row is just the value of its first column. */
  pluck(): this;
  get(...parameters: Parameters): Row | undefined;
  all(...parameters: Parameters): Row[];
  iterate(...parameters: Parameters): IterableIterator<Row>;
  run(...parameters: Parameters): unknown;
}
