import { Database } from "@phrasemill/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RowWriter } from "./packed-row.js";
import { PhrasePair } from "./phrase-pair.js";
import { PhraseStore } from "./phrase-store.js";
import { PhraseWriter } from "./phrase-writer.js";

const layout = { scoreNames: [], longestSource: 3 };
// The long word makes wide entries, and tables of several blocks.
const phrase = fc
  .array(fc.constantFrom("a", "ab", "a!", "b", "é", "è", "\uffee", "😀", "l".repeat(200)), {
    minLength: 1,
    maxLength: 3,
  })
  .map((words) => words.join(" "));

/** A pair for each text, with its letters for words. */
function rowOf(...texts) {
  const writer = new RowWriter(layout);
  writer.startRow(1);
  for (const text of texts) {
    const pair = new PhrasePair(layout);
    for (const letter of text) pair.target.push(letter.codePointAt(0));
    writer.writePair(pair);
  }
  return Buffer.from(writer.bytes.subarray(0, writer.length));
}

function tableOf(phrases) {
  const database = new Database(":memory:");
  database.exec("CREATE TABLE word_lists (side, first_id, words)");
  const writer = new PhraseWriter(database, layout);
  for (const source of phrases) writer.add(source, rowOf(source));
  writer.finish();
  return database;
}

function expectedRow(phrases, wanted) {
  if (phrases.includes(wanted)) return rowOf(wanted);
  return phrases.some((source) => source.startsWith(`${wanted} `)) ? null : undefined;
}

const byBytes = (one, other) => Buffer.from(one).compare(Buffer.from(other));

test("lookups agree with a search of the list, in whatever order it was written", () => {
  const lists = fc.uniqueArray(phrase, { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(lists, lists, fc.boolean(), (phrases, others, isSorted) => {
      const sorted = phrases.toSorted(byBytes);
      const database = tableOf(isSorted ? sorted : phrases);
      const store = new PhraseStore(database, layout);
      for (const wanted of [...phrases, ...others, "", "a", "\ud83d", "a\0", "z".repeat(999)])
        expect(store.row(wanted)?.join() ?? store.row(wanted)).toBe(
          expectedRow(phrases, wanted)?.join() ?? expectedRow(phrases, wanted),
        );
      for (const start of ["", ...others.slice(0, 2)]) {
        const rest = sorted.filter((source) => byBytes(source, start) >= 0);
        expect([...store.rows(start)].map(({ source }) => source)).toEqual(rest);
      }
      expect(store.count()).toBe(phrases.length);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("the view finds phrases that share half a letter, or many letters", () => {
  const phrases = ["a", `a ${"l".repeat(300)}`, `a ${"l".repeat(300)} b`, "è", "é", 'é "\\', "😀"];
  const sources = tableOf(phrases).prepare("SELECT source FROM phrase_table").pluck().all();
  expect(sources).toEqual(phrases);
});

test("a row that is added again is extended", () => {
  expect(new PhraseStore(tableOf(["a", "b", "a"]), layout).row("a")).toEqual(new Uint8Array(rowOf("a", "a")));
});

const numbered = (count, length) =>
  Array.from({ length: count }, (_, index) => `${1000 + 7 * index} ${"x".repeat(length)}`);

test.each([0, 1, 2])("the loss of block %i of 3 is noticed", (lost) => {
  const phrases = numbered(3, 400);
  const database = tableOf(phrases);
  expect(database.prepare("DELETE FROM phrase_blocks WHERE rowid = ?").run(lost + 1).changes).toBe(1);
  const store = new PhraseStore(database, layout);
  expect(() => store.row(phrases[lost])).toThrow("fail their checksum");
  expect(() => [...store.rows()]).toThrow("fail their checksum");
});

test("no flipped bit in the index leads a lookup astray", () => {
  const phrases = numbered(60, 100);
  const rows = phrases.map((source) => rowOf(source));
  const whole = tableOf(phrases);
  const root = whole.prepare("SELECT rootpage FROM sqlite_schema WHERE type = 'index'").pluck().get();
  const size = whole.pragma("page_size", { simple: true });
  const bytes = whole.serialize();
  const page = (root - 1) * size;
  const wrong = [];
  let refused = 0;
  for (let at = page; at < page + size; at++) {
    const isUnused = at > page + 40 && at < page + bytes.readUInt16BE(page + 5);
    if (isUnused || bytes[at] === "x".charCodeAt(0)) continue;
    const damaged = Buffer.from(bytes);
    damaged[at] ^= 1 << (at % 8);
    const database = new Database(damaged);
    const store = new PhraseStore(database, layout);
    for (const [index, source] of phrases.entries()) {
      try {
        if (!rows[index].equals(store.row(source) ?? Buffer.of())) wrong.push([at, source]);
      } catch {
        refused++;
      }
    }
    database.close();
  }
  expect(wrong).toEqual([]);
  expect(refused).toBeGreaterThan(100);
});

test("a read-only table with more blocks than are cached gives every row, again and again", () => {
  const phrases = Array.from({ length: 9000 }, (_, at) => `${10_000 + at}${"l".repeat(700)}`);
  const database = new Database(tableOf(phrases).serialize(), { readonly: true });
  expect(database.prepare("SELECT count(*) FROM phrase_blocks").pluck().get()).toBeGreaterThan(8192);
  const store = new PhraseStore(database, layout);
  const some = [...phrases.slice(0, 300), ...phrases.slice(8100, 8400)];
  for (const wanted of [...some, ...some]) expect(rowOf(wanted).equals(store.row(wanted))).toBe(true);
});
