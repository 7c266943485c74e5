import { packLink } from "@phrasemill/alignment";
import { IntList } from "@phrasemill/runtime";
import { expect, test } from "vitest";
import { findAffiliations } from "./affiliation.js";

test("an unlinked word is read at the next linked one, or else at the last", () => {
  const affiliations = new IntList();
  findAffiliations(Int32Array.of(packLink(0, 3), packLink(1, 1), packLink(2, 1)), 5, affiliations);
  expect([...affiliations.view()]).toEqual([2, 2, 0, 0, 0]);
  findAffiliations(new Int32Array(0), 2, affiliations);
  expect([...affiliations.view()]).toEqual([0, 0]);
});
