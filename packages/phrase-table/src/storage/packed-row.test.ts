import Database from "better-sqlite3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RowReader, RowWriter } from "./packed-row.js";
import { PhrasePair } from "./phrase-pair.js";
import { PhraseStore } from "./phrase-store.js";
import { PhraseWriter } from "./phrase-writer.js";

test("any count and score comes back, in code and in SQL", () => {
  const layout = { scoreNames: ["score"], longestSource: 1 };
  const database = new Database(":memory:");
  database.exec("CREATE TABLE word_lists (side, first_id, words)");
  const count = fc.oneof(fc.nat(200), fc.integer({ min: 0xd7f0, max: 0x10010 }), fc.nat(2 ** 30));
  const property = fc.property(count, fc.double({ min: -100, max: 50, noNaN: true }), (count, log) => {
    const pair = Object.assign(new PhrasePair(layout), { count });
    pair.scores[0] = log;
    const writer = new RowWriter(layout);
    writer.startRow(count);
    writer.writePair(pair);
    const row = writer.bytes.slice(0, writer.length);

    const read = new PhrasePair(layout);
    const reader = new RowReader(layout);
    reader.open(row);
    expect([reader.next(read), reader.next(read)]).toEqual([true, false]);
    expect([read.count, read.sourceCount, read.scores[0]]).toEqual([count, count, expect.closeTo(log, 4)]);
    const rows = new PhraseWriter(database, layout);
    rows.add("a", row);
    rows.finish();
    expect([...new PhraseStore(database, layout).row("a")]).toEqual([...row]);
    expect(database.prepare("SELECT count, ln(score) FROM phrase_table").raw().all()).toEqual([
      [count, expect.closeTo(log, 4)],
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});
