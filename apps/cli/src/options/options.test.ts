import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { megabytes } from "./options.js";
import { parseShard } from "./shard.js";

test("a mangled size is a whole number, or is refused", () =>
  fuzz(["800M", "1.5 GiB", "2000"], "InvalidArgumentError", (text) => {
    expect(megabytes(text)).toSatisfy((size) => Number.isSafeInteger(size) && size > 0);
  }));

test("a mangled shard is one of its count, or is refused", () =>
  fuzz(["2/8", "10/100"], "InvalidArgumentError", (text) => {
    expect(parseShard(text)).toSatisfy(({ index, count }) => index >= 1 && index <= count);
  }));
