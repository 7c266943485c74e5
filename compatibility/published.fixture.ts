// The package as a user gets it. Nothing in this folder may import a source file of the product.
import { execFile, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { testData } from "test-files";
import { afterAll, expect } from "vitest";

/** A built checkout of a release. If one is named, the tests run it, and write down what they lack of it. */
const checkoutToRecord = process.env.PHRASEMILL_RECORD_FROM;

/** The checkout's commit names its folder, so that answers cannot be filed under another release. */
export const releaseToRecord =
  checkoutToRecord &&
  execFileSync("git", ["rev-parse", "HEAD"], { cwd: checkoutToRecord, encoding: "utf8" }).slice(0, 7);

const RELEASED = fileURLToPath(new URL("released", import.meta.url));
export const releases = readdirSync(RELEASED).filter((name) => /^[\da-f]{7}$/.test(name));
export const releasedFile = (release: string, name: string) => join(RELEASED, release, name);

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

const rounded = (_: string, value: unknown) => (typeof value === "number" ? Number(value.toFixed(5)) : value);

function readRecord(release: string, name: string) {
  const path = releasedFile(release, `${name}.json`);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

function expectToMatch(actual: object, recorded: object, label: string) {
  expect(actual, label).toMatchObject(JSON.parse(JSON.stringify(recorded), closeNumbers));
}

/**
 * Gives a check against an entry of <name>.json in every release that has it. An object may have gained fields;
 * all else must be as recorded.
 */
export function releasedRecord(name: string) {
  if (releaseToRecord) return recorder(releaseToRecord, name);
  const records = releases.map((release) => [release, readRecord(release, name)]);
  return (entry: string, actual: object) => {
    const holders = records.filter(([, entries]) => entry in entries);
    expect(holders.length, `the releases whose ${name}.json has "${entry}"`).toBeGreaterThan(0);
    for (const [release, entries] of holders) expectToMatch(actual, entries[entry], `${release}: ${entry}`);
  };
}

/** Adds entries, and never changes one. An answer that another release's record already holds is left out. */
function recorder(release: string, name: string) {
  const entries = readRecord(release, name);
  const others = releases.filter((other) => other !== release).map((other) => readRecord(other, name));
  const count = Object.keys(entries).length;
  afterAll(() => {
    const sorted = Object.entries(entries).sort(([one], [other]) => (one < other ? -1 : 1));
    if (sorted.length === count) return;
    const path = releasedFile(release, `${name}.json`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, JSON.stringify(Object.fromEntries(sorted)));
  });
  return (entry: string, actual: object) => {
    const answer = JSON.parse(JSON.stringify(actual, rounded));
    if (entry in entries) expectToMatch(actual, entries[entry], `${release}: ${entry}`);
    else if (!others.some((other) => isDeepStrictEqual(other[entry], answer))) entries[entry] = answer;
  };
}
