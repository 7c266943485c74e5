import { FileError } from "@phrasemill/runtime";
import fc from "fast-check";
import { expect, it } from "vitest";
import { formatLinks, parseLinks } from "../links/pharaoh.js";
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

it("reads links in any order and spacing, and refuses all else with a FileError", () => {
  const links = fc.uniqueArray(fc.tuple(fc.nat(2000), fc.nat(2000)), { selector: String });
  const spell = (list, gap) => list.map((link) => link.join("-")).join(gap);
  const roundTrip = fc.property(links, fc.constantFrom(" ", "  ", "\t"), (list, gap) => {
    const sorted = list.toSorted((first, second) => first[0] - second[0] || first[1] - second[1]);
    expect(formatLinks(parseLinks(spell(list, gap)))).toBe(spell(sorted, " "));
  });
  const damaged = fc.property(
    links,
    fc.constantFrom("x", "1-", "-1-2", "1-2-3", "1.5-2", "99999-1"),
    (list, field) => {
      expect(() => parseLinks(`${spell(list, " ")} ${field}`)).toThrow(FileError);
    },
  );
  for (const property of [roundTrip, damaged]) fc.assert(property, { seed: 1 });
});
