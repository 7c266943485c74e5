import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { scratchFolder, testData } from "test-files";
import { expect, test } from "vitest";
import { threadsForText } from "./thread-choice.js";

const model = scratchFolder()("model.db", gunzipSync(readFileSync(testData("models/format-1.db.gz"))));

test("a page of text gets one thread, and a book, a wide beam or long n-best lists get all", () => {
  expect(threadsForText(model, 3000, {}, 8)).toBe(1);
  expect(threadsForText(model, 400_000, {}, 8)).toBe(8);
  expect(threadsForText(model, 3000, { beam: 20_000 }, 8)).toBe(8);
  expect(threadsForText(model, 3000, { nbest: 10_000 }, 8)).toBe(8);
});
