import { fromUtf8, type SqlStatement } from "@phrasemill/runtime/portable";
import type { Sqlite } from "./c-interface.js";

const [ROW, DONE] = [100, 101];
const [TEXT, BLOB, NULL] = [3, 4, 5];
/** SQLite is to make its own copy of a parameter. */
const TRANSIENT = -1;

/**
 * Each run borrows a compiled statement from `idle`, which all statements with this SQL share. So runs may overlap,
 * and a caller need not finalise anything.
 */
export class WasmStatement<Parameters extends unknown[], Row> implements SqlStatement<Parameters, Row> {
  private isPlucked = false;

  constructor(
    private readonly sqlite: Sqlite,
    private readonly connection: number,
    private readonly sql: string,
    private readonly idle: number[],
  ) {
    if (idle.length === 0) idle.push(this.compile());
  }

  pluck(): this {
    this.isPlucked = true;
    return this;
  }

  get(...parameters: Parameters): Row | undefined {
    const statement = this.borrow();
    try {
      this.bind(statement, parameters);
      return this.step(statement) ? this.row(statement) : undefined;
    } finally {
      this.giveBack(statement);
    }
  }

  *iterate(...parameters: Parameters): IterableIterator<Row> {
    const statement = this.borrow();
    try {
      this.bind(statement, parameters);
      while (this.step(statement)) yield this.row(statement);
    } finally {
      this.giveBack(statement);
    }
  }

  all(...parameters: Parameters): Row[] {
    return [...this.iterate(...parameters)];
  }

  run(...parameters: Parameters): void {
    this.all(...parameters);
  }

  private compile(): number {
    const { sqlite, connection } = this;
    return sqlite.withCopy(this.sql, (sql, bytes) =>
      sqlite.receive((out) =>
        sqlite.check(connection, sqlite.c.sqlite3_prepare_v2(connection, sql, bytes, out, 0)),
      ),
    );
  }

  private borrow(): number {
    return this.idle.pop() ?? this.compile();
  }

  private giveBack(statement: number): void {
    this.sqlite.c.sqlite3_reset(statement);
    this.idle.push(statement);
  }

  private bind(statement: number, parameters: Parameters): void {
    for (const [index, value] of parameters.entries())
      this.sqlite.check(this.connection, this.bindOne(statement, index + 1, value));
  }

  private bindOne(statement: number, position: number, value: unknown): number {
    const { c } = this.sqlite;
    if (value === null) return c.sqlite3_bind_null(statement, position);
    if (typeof value === "number") return c.sqlite3_bind_double(statement, position, value);
    if (typeof value !== "string" && !(value instanceof Uint8Array))
      throw new TypeError(`SQLite cannot take ${typeof value} as a parameter`);
    const bind = typeof value === "string" ? c.sqlite3_bind_text : c.sqlite3_bind_blob;
    return this.sqlite.withCopy(value, (data, bytes) => bind(statement, position, data, bytes, TRANSIENT));
  }

  private step(statement: number): boolean {
    const result = this.sqlite.c.sqlite3_step(statement);
    if (result !== ROW && result !== DONE) this.sqlite.check(this.connection, result);
    return result === ROW;
  }

  private row(statement: number): Row {
    if (this.isPlucked) return this.value(statement, 0) as Row;
    const { c } = this.sqlite;
    const columns = Array.from({ length: c.sqlite3_column_count(statement) }, (_, column) => [
      this.sqlite.textAt(c.sqlite3_column_name(statement, column)),
      this.value(statement, column),
    ]);
    return Object.fromEntries(columns);
  }

  private value(statement: number, column: number): unknown {
    const { c } = this.sqlite;
    const type = c.sqlite3_column_type(statement, column);
    if (type === NULL) return null;
    if (type !== TEXT && type !== BLOB) return c.sqlite3_column_double(statement, column);
    const start = c.sqlite3_column_blob(statement, column);
    const end = start + c.sqlite3_column_bytes(statement, column);
    const { heap } = this.sqlite;
    return type === TEXT ? fromUtf8(heap.subarray(start, end)) : heap.slice(start, end);
  }
}
