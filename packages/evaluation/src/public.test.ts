import { expect, test } from "vitest";
import { alignmentError, bleu, chrf, compareSystems, ter } from "./public.js";

test("a sentence is scored by the orders that it has, and a text by all four", () => {
  expect(bleu("a b", "a b").score).toBeCloseTo(100, 9);
  expect(bleu(["a b"], ["a b"]).score).toBe(0);
  expect(bleu("a b c d x", "a b c d e").score).toBeCloseTo(
    100 * ((4 / 5) * (3 / 4) * (2 / 3) * (1 / 2)) ** 0.25,
    9,
  );
});

test("sentences may have different numbers of references", () => {
  expect(ter(["a b", "c"], [["a x", "a b c d"], "c"])).toMatchObject({
    edits: 1,
    referenceLength: 3 + 1,
    signature: expect.stringMatching(/^nrefs:var\|/),
  });
});

test("links are text or positions, and never taken to count from 1", () => {
  const positions = [
    [
      [0, 0],
      [1, 1],
      [2, 1],
    ],
  ];
  expect(alignmentError(positions, ["0-0 1?1 2-2"])).toMatchObject({ recall: 50, aer: 40 });
  expect(alignmentError(["0-0 1-1"], ["1-1 2-2"]).aer).toBe(50);
});

test.each([
  [() => bleu(), "hypotheses must be a list, not undefined"],
  [() => bleu(["a", null], ["a", "b"]), "hypotheses[1] must be a string, not null"],
  [() => bleu(["a", "b"], [["a", "b"]]), "hypotheses has length 2, but references has length 1"],
  [() => bleu(["a"], "a"), 'references must be a list, not "a"'],
  [() => bleu(["a"], [[]]), "references[0] must be a string or a list of one or more strings, not []"],
  [() => bleu([], []), "hypotheses is empty"],
  [() => bleu("a", [["a"]]), "the reference must be"],
  [
    () => bleu("a", "a", { lowerCase: true }),
    'bleu has no option "lowerCase"; it takes tokenize, lowercase,',
  ],
  [() => bleu("a", "a", { tokenize: "spm" }), "tokenize must be one of 13a, intl"],
  [() => chrf("a", "a", { wordOrder: 1e9 }), "wordOrder must be one of"],
  [() => ter("a", "a", "lc"), "the options of ter must be an object"],
  [() => compareSystems(["a"], ["a"]), "systems[0] must be a list of strings"],
  [() => compareSystems([["a"], []], ["a"]), "systems[1] has length 0"],
  [() => compareSystems([["a"]], ["a"], { metric: "constructor" }), "metric must be one of bleu, chrf, ter"],
  [
    () => compareSystems([["a"]], ["a"], { metric: "ter", lowercase: true }),
    'by ter has no option "lowercase"',
  ],
  [() => compareSystems([["a"]], ["a"], { seed: 0.5 }), "seed must be a whole number"],
  [() => alignmentError(["0-0"], ["0-0", "0-0"]), "predicted has length 1, but gold has length 2"],
  [() => alignmentError([[0, 0]], ["0-0"]), "predicted[0] must be"],
  [() => alignmentError(["0-0", "0:0"], ["0-0", "0-0"]), 'predicted[1]: "0:0" is not a link'],
  [() => alignmentError(["0-0"], [[]]), "gold holds no sure link"],
])("%s is a UsageError", async (call, message) => {
  await expect(async () => call()).rejects.toMatchObject({
    name: "UsageError",
    message: expect.stringContaining(message),
  });
});
