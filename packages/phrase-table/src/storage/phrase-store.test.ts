import { Database } from "@phrasemill/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PhraseStore, PhraseWriter } from "./phrase-store.js";

const layout = { scoreNames: [], longestSource: 3 };
const phrase = fc
  .array(fc.constantFrom("a", "ab", "a!", "b", "é", "\uffee", "😀"), { minLength: 1, maxLength: 3 })
  .map((words) => words.join(" "));
const rowOf = (source) => Buffer.from(`\x02\x01${source}`);

function tableOf(phrases) {
  const database = new Database(":memory:");
  const writer = new PhraseWriter(database, layout);
  for (const source of phrases) writer.add(source, rowOf(source));
  writer.finish();
  return database;
}

function expectedRow(phrases, wanted) {
  if (phrases.includes(wanted)) return rowOf(wanted);
  return phrases.some((source) => source.startsWith(`${wanted} `)) ? null : undefined;
}

test("lookups agree with a search of the list, in whatever order it was written", () => {
  fc.assert(
    fc.property(fc.uniqueArray(phrase), fc.array(phrase), (phrases, others) => {
      const store = new PhraseStore(tableOf(phrases), layout);
      for (const wanted of [...phrases, ...others, "", "a", "\ud83d", "a\0", "z".repeat(999)])
        expect(store.row(wanted)).toEqual(expectedRow(phrases, wanted));
      expect([...store.rows()].map(({ source }) => source).sort()).toEqual(phrases.toSorted());
      expect(store.count()).toBe(phrases.length);
    }),
    { seed: 1 },
  );
});

test.each(["a", "b", "c"])("the loss of the row %s is noticed", (lost) => {
  const database = tableOf(["a", "b", "c"]);
  database.prepare("DELETE FROM phrases WHERE source = ?").run(lost);
  const store = new PhraseStore(database, layout);
  expect(() => store.row(lost)).toThrow("fail their checksum");
  expect(() => [...store.rows()]).toThrow("fail their checksum");
});

test("no flipped bit in the top page of the b-tree leads a lookup astray", () => {
  const phrases = Array.from({ length: 150 }, (_, index) => `${1000 + 7 * index} ${"x".repeat(30)}`);
  const whole = tableOf(phrases);
  const root = whole.prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'phrases'").pluck().get();
  const size = whole.pragma("page_size", { simple: true });
  const bytes = whole.serialize();
  const page = (root - 1) * size;
  expect(bytes[page]).toBe(2);
  const wrong = [];
  let refused = 0;
  for (let at = page; at < page + size; at++) {
    if (at > page + 20 && at < page + bytes.readUInt16BE(page + 5)) continue;
    const damaged = Buffer.from(bytes);
    damaged[at] ^= 1 << (at % 8);
    const database = new Database(damaged);
    const store = new PhraseStore(database, layout);
    for (const source of phrases) {
      try {
        if (!rowOf(source).equals(store.row(source) ?? Buffer.of())) wrong.push([at, source]);
      } catch {
        refused++;
      }
    }
    database.close();
  }
  expect(wrong).toEqual([]);
  expect(refused).toBeGreaterThan(100);
});
