/** The few functions of SQLite's C interface (sqlite.org/c3ref) that a model needs. A pointer is a number. */
import { fromUtf8 } from "@phrasemill/runtime/portable";

export interface Functions {
  sqlite3_malloc(bytes: number): number;
  sqlite3_free(pointer: number): void;
  sqlite3_open(name: number, connectionOut: number): number;
  sqlite3_deserialize(
    connection: number,
    schema: number,
    data: number,
    size: bigint,
    room: bigint,
    flags: number,
  ): number;
  sqlite3_close_v2(connection: number): number;
  sqlite3_exec(connection: number, sql: number, callback: 0, argument: 0, errorOut: 0): number;
  sqlite3_get_autocommit(connection: number): number;
  sqlite3_extended_errcode(connection: number): number;
  sqlite3_errmsg(connection: number): number;
  sqlite3_prepare_v2(
    connection: number,
    sql: number,
    bytes: number,
    statementOut: number,
    tailOut: 0,
  ): number;
  sqlite3_bind_null(statement: number, position: number): number;
  sqlite3_bind_double(statement: number, position: number, value: number): number;
  sqlite3_bind_text(statement: number, position: number, text: number, bytes: number, free: number): number;
  sqlite3_bind_blob(statement: number, position: number, data: number, bytes: number, free: number): number;
  sqlite3_step(statement: number): number;
  sqlite3_reset(statement: number): number;
  sqlite3_finalize(statement: number): number;
  sqlite3_column_count(statement: number): number;
  sqlite3_column_name(statement: number, column: number): number;
  sqlite3_column_type(statement: number, column: number): number;
  sqlite3_column_double(statement: number, column: number): number;
  sqlite3_column_blob(statement: number, column: number): number;
  sqlite3_column_bytes(statement: number, column: number): number;
}

/** This much of SQLite's own JavaScript module is used. Its wrappers would double the cost of a look-up. */
export interface SqliteModule {
  wasm: { exports: Functions; heap8u(): Uint8Array };
  capi: { sqlite3_js_rc_str(code: number): string | undefined };
}

const ENCODER = new TextEncoder();

/** Moves values in and out of SQLite's memory, and turns its result codes into errors. */
export class Sqlite {
  readonly c: Functions;

  constructor(private readonly module: SqliteModule) {
    this.c = module.wasm.exports;
  }

  /** Any call into SQLite may grow its memory, and so outdate this view. */
  get heap(): Uint8Array {
    return this.module.wasm.heap8u();
  }

  allocate(bytes: number): number {
    const pointer = bytes < 2 ** 31 ? this.c.sqlite3_malloc(bytes) : 0;
    if (pointer === 0) throw new RangeError("out of memory");
    return pointer;
  }

  /** Lends `use` a copy of `value`, with a zero byte after it. */
  withCopy<Result>(value: string | Uint8Array, use: (pointer: number, bytes: number) => Result): Result {
    const room = typeof value === "string" ? 3 * value.length : value.length;
    const pointer = this.allocate(room + 1);
    try {
      const copy = this.heap.subarray(pointer, pointer + room + 1);
      const bytes = typeof value === "string" ? ENCODER.encodeInto(value, copy).written : room;
      if (typeof value !== "string") copy.set(value);
      copy[bytes] = 0;
      return use(pointer, bytes);
    } finally {
      this.c.sqlite3_free(pointer);
    }
  }

  /** Returns the pointer that `call` has SQLite write at `out`. */
  receive(call: (out: number) => void): number {
    return this.withCopy(new Uint8Array(4), (out) => {
      call(out);
      return new DataView(this.heap.buffer).getInt32(out, true);
    });
  }

  textAt(pointer: number): string {
    const { heap } = this;
    return fromUtf8(heap.subarray(pointer, heap.indexOf(0, pointer)));
  }

  /** Throws unless `result` is SQLITE_OK. */
  check(connection: number, result: number): void {
    if (result === 0) return;
    const code = this.module.capi.sqlite3_js_rc_str(this.c.sqlite3_extended_errcode(connection) || result);
    throw Object.assign(new Error(this.textAt(this.c.sqlite3_errmsg(connection))), { code });
  }
}
