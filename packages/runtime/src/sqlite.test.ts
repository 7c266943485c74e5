import { expect, test } from "vitest";
import { PhrasemillError } from "./errors.js";
import { Database, loadDriver } from "./sqlite.js";

const node20 = { ...process.versions, node: "20.20.2", napi: "9" };
const early22 = { ...process.versions, node: "22.13.1", napi: "9" };
const node26 = { ...process.versions, node: "26.0.0", napi: "10" };

/** Stands in for `require`, where the packages named have a binary that loads and the others fail on connecting. */
const withBinaries =
  (...working: string[]) =>
  (name: string) =>
    class {
      static packageName = name;
      constructor() {
        if (!working.includes(name)) throw new Error("Could not locate the bindings file. Tried:\n → build");
      }
      close() {}
    };

test("the installed driver runs a query and takes its options", () => {
  const database = new Database(":memory:", { timeout: 1234 });
  expect(database.prepare("SELECT 6 * 7").pluck().get()).toBe(42);
  expect(database.pragma("busy_timeout", { simple: true })).toBe(1234);
  database.close();
});

test("version 13 is taken only where it does not crash", () => {
  const both = withBinaries("better-sqlite3", "better-sqlite3-13");
  expect(loadDriver(node26, both).packageName).toBe("better-sqlite3-13");
  expect(loadDriver(node20, both).packageName).toBe("better-sqlite3");
  expect(loadDriver(early22, both).packageName).toBe("better-sqlite3");
});

test("a compiled version 12 stands in where version 13 has no binary that loads", () => {
  expect(loadDriver(node26, withBinaries("better-sqlite3")).packageName).toBe("better-sqlite3");
});

test.each([
  [node20, withBinaries("better-sqlite3-13"), /^SQLite .* 20\.20\.2: .* 22\.14 or later, .* two minutes$/],
  [node26, withBinaries(), /^SQLite .* 26\.0\.0: .* optional dependencies.*$/],
])("without a driver, one line gives the remedy (%#)", (versions, load, message) => {
  expect(() => loadDriver(versions, load)).toThrow(PhrasemillError);
  expect(() => loadDriver(versions, load)).toThrow(message);
});
