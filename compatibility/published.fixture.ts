// The package as a user gets it. Nothing in this folder may import a source file of the product.
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { testData } from "test-files";
import { afterAll, expect } from "vitest";

/** A built checkout of the release. If one is named, the tests write down its answers in released/. */
const checkoutToRecord = process.env.PHRASEMILL_RECORD_FROM;

export const packageRoot = checkoutToRecord ?? fileURLToPath(new URL("..", import.meta.url));
export const cliPath = join(packageRoot, "dist/cli.js");

/** Runs a script and gives its standard output. A failure carries the exit code and all that was printed. */
export async function node(args: string[], cwd: string) {
  try {
    return (await promisify(execFile)(process.execPath, args, { cwd })).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

/** Runs a command line whose arguments hold no spaces. */
export const phrasemill = (line: string, cwd: string) => node([cliPath, ...line.split(" ")], cwd);

export const releasedModel = (name: string) => gunzipSync(readFileSync(testData(`models/${name}.db.gz`)));

export const sampleLines = (name: string, count: number) =>
  `${readFileSync(testData(`sample/${name}`), "utf8")
    .split("\n", count)
    .join("\n")}\n`;

/** One JSON value, or one on each line. */
export function jsonValues(output: string) {
  try {
    return [JSON.parse(output)];
  } catch {
    return output
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
  }
}

/** The type at every path in some JSON values, such as `{ "$.links[].source": "number" }`. */
export function fieldTypes(values: unknown[]) {
  const types = new Map<string, Set<string>>();
  const visit = (value: unknown, path: string) => {
    const type = Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
    types.set(path, (types.get(path) ?? new Set<string>()).add(type));
    if (type === "array") for (const item of value) visit(item, `${path}[]`);
    if (type === "object") for (const [name, field] of Object.entries(value)) visit(field, `${path}.${name}`);
  };
  for (const value of values) visit(value, "$");
  return Object.fromEntries([...types].map(([path, found]) => [path, [...found].sort().join(" or ")]));
}

/** Sums may be taken in another order, so numbers need only agree to three places. */
const closeNumbers = (_: string, value: unknown) =>
  typeof value === "number" ? expect.closeTo(value, 3) : value;

/**
 * Gives a check against one entry of released/<name>.json. An object may have gained fields; all else must be
 * as recorded.
 */
export function releasedRecord(name: string) {
  const path = new URL(`released/${name}.json`, import.meta.url);
  if (checkoutToRecord !== undefined) {
    const entries = {};
    const rounded = (_: string, value: unknown) =>
      typeof value === "number" ? Number(value.toFixed(5)) : value;
    afterAll(() => {
      const sorted = Object.entries(entries).sort(([one], [other]) => (one < other ? -1 : 1));
      writeFileSync(path, JSON.stringify(Object.fromEntries(sorted), rounded));
    });
    return (entry: string, actual: object) => void Object.assign(entries, { [entry]: actual });
  }
  const entries = JSON.parse(readFileSync(path, "utf8"), closeNumbers);
  return (entry: string, actual: object) => {
    expect(Object.keys(entries), `the entries of released/${name}.json`).toContain(entry);
    expect(actual, entry).toMatchObject(entries[entry]);
  };
}
