import { expect, it } from "vitest";
import { formatLinks, parseLinks } from "./pharaoh.js";
import { symmetrize } from "./symmetrize.js";

it.each([
  ["intersect", "0-0"],
  ["grow-diag", "0-0 1-1"],
  ["grow-diag-final-and", "0-0 1-1 3-3"],
  ["grow-diag-final", "0-0 1-1 3-3 5-0"],
  ["union", "0-0 1-1 3-0 3-3 5-0"],
])("%s merges a worked example", (method, expected) => {
  expect(formatLinks(symmetrize(parseLinks("3-3 0-0 1-1"), parseLinks("0-0 3-0 5-0"), method))).toBe(
    expected,
  );
});

it("names the place of a link that it cannot read", () => {
  expect(() => parseLinks("0-0 1:2", "links.txt", 7)).toThrow('links.txt, line 7: "1:2" is not a link');
});
