import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { formatLinks, parseLinks } from "./pharaoh.js";

test("mangled links keep their numbers, or are refused", () =>
  fuzz(["0-0 12-3 2-32767"], "FileError", (text) => {
    const numbers = (links: string) => new Set(links.match(/\d+/g)?.map(Number));
    expect(numbers(formatLinks(parseLinks(text)))).toEqual(numbers(text));
  }));
