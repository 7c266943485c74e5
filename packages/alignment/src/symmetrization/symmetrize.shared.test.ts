import { readLines } from "@phrasemill/corpus";
import { sharedData } from "test-files";
import { expect, it } from "vitest";
import { formatLinks, parseLinks } from "../links/pharaoh.js";
import { SYMMETRIZATIONS, symmetrize } from "./symmetrize.js";

const read = async (name) =>
  (await readLines(sharedData(`reference/stages/links.${name}`))).map((line) => parseLinks(line));

it.each(SYMMETRIZATIONS)("%s gives the links of fast_align's atools", async (method) => {
  const [forward, reverse, expected] = await Promise.all(["forward", "reverse", method].map(read));
  expect(forward).toHaveLength(1000);
  expect(forward.map((links, pair) => formatLinks(symmetrize(links, reverse[pair], method)))).toEqual(
    expected.map(formatLinks),
  );
});
