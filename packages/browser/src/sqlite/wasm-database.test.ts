// better-sqlite3 is the oracle.
import initialise from "@sqlite.org/sqlite-wasm";
import Database from "better-sqlite3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Sqlite } from "./c-interface.js";
import { WasmDatabase } from "./wasm-database.js";

const sqlite = new Sqlite(await initialise());

async function bothDatabases() {
  const native = new Database(":memory:").exec("CREATE TABLE t (id INTEGER PRIMARY KEY, value UNIQUE)");
  return [await WasmDatabase.open(sqlite, new Blob([native.serialize()])), native];
}

test("values go in and come out as in better-sqlite3", async () => {
  const databases = await bothDatabases();
  const values = fc.oneof(
    fc.constantFrom(null, "", "\ufeffa\0b", 2 ** 32 - 1),
    fc.string({ unit: "binary" }),
    fc.double({ noNaN: true }),
    fc.uint8Array(),
  );
  const select = "SELECT ? AS value, typeof(?) AS type, hex(?) AS bytes";
  fc.assert(
    fc.property(values, (value) => {
      const [own, native] = databases.map((database) =>
        database.prepare(select).get(value, value, typeof value === "number" ? 0 : value),
      );
      expect(own).toEqual({
        ...native,
        value: value instanceof Uint8Array ? new Uint8Array(native.value) : native.value,
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("transactions nest, and errors have SQLite's codes", async () => {
  for (const database of await bothDatabases()) {
    const insert = (value) => database.prepare("INSERT INTO t (value) VALUES (?)").run(value);
    database.transaction(() => {
      insert("kept");
      expect(database.transaction(() => ["lost", "kept"].map(insert))).toThrow(
        expect.objectContaining({ code: "SQLITE_CONSTRAINT_UNIQUE" }),
      );
      expect(database.inTransaction).toBe(true);
    })();
    expect([database.inTransaction, database.prepare("SELECT value FROM t").pluck().all()]).toEqual([
      false,
      ["kept"],
    ]);
    expect(() => database.prepare("SELECT * FROM missing")).toThrow(
      expect.objectContaining({ code: "SQLITE_ERROR" }),
    );
  }
});

test("runs of one query may overlap, and the database may outgrow its room", async () => {
  const [database] = await bothDatabases();
  for (const size of [5e6, 5e6 + 1])
    database.prepare("INSERT INTO t (value) VALUES (?)").run(new Uint8Array(size));
  const sizes = () => database.prepare("SELECT length(value) FROM t ORDER BY id").pluck();
  const seen = Array.from(sizes().iterate(), (size) => size - sizes().get());
  expect([seen, database.pragma("integrity_check")]).toEqual([[0, 1], "ok"]);
  database.close();
});
