import { Database } from "@phrasemill/runtime";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { PAGES_SCHEMA, PageReader, putPages, unreadArray } from "./paged-arrays.js";

const PAGE = 1 << 14;

function stored(length) {
  const random = new Random(length);
  const items = Int32Array.from({ length }, () => random.below(70_000) - 5);
  const database = new Database(":memory:").exec(PAGES_SCHEMA);
  const shape = putPages(database, "corpus", "tokens", items);
  return { items, database, open: () => new PageReader(database, unreadArray("corpus", shape)) };
}

test.each([0, 1, PAGE, 2 * PAGE + 1])(
  "every range of %i items around the pages' borders is as stored",
  (length) => {
    const { items, open } = stored(length);
    const places = [0, 1, PAGE - 1, PAGE, PAGE + 1, 2 * PAGE, length].filter((place) => place <= length);
    for (const start of places)
      for (const end of places.filter((place) => place >= start))
        expect(open().subarray(start, end).join()).toBe(items.subarray(start, end).join());
  },
);

test.each([
  "DELETE FROM array_pages WHERE page = 1",
  "UPDATE array_pages SET data = zeroblob(length(data)) WHERE page = 1",
  "UPDATE array_pages SET (data, checksum) = (SELECT data, checksum FROM array_pages WHERE page = 0) WHERE page = 1",
])("after %s, just the ranges that touch that page are refused", (change) => {
  const { items, database, open } = stored(3 * PAGE);
  database.exec(change);
  const reader = open();
  expect(reader.subarray(PAGE - 2, PAGE)).toEqual(items.subarray(PAGE - 2, PAGE));
  expect(reader.subarray(2 * PAGE, 2 * PAGE + 2)).toEqual(items.subarray(2 * PAGE, 2 * PAGE + 2));
  expect(() => reader.subarray(PAGE - 1, PAGE + 1)).toThrow('a page of the component "corpus"');
});
