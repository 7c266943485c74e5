import fc from "fast-check";
import { expect, it } from "vitest";
import { consistentSpans, sentence } from "../tables.fixture.js";
import { explainSpan, extractPhrasePairs } from "./explain-extraction.js";

const textsOf = (pairs) => pairs.map(({ source, target }) => `${source} | ${target}`).sort();
const spansOf = ({ length }) =>
  Array.from({ length: length ** 2 }, (_, code) => [Math.floor(code / length), (code % length) + 1]).filter(
    ([start, end]) => start < end,
  );

it("agrees with the definition of consistency on every box", () => {
  const links = fc.uniqueArray(fc.tuple(fc.nat(3), fc.nat(4)), { maxLength: 6, selector: String });
  fc.assert(
    fc.property(links, fc.integer({ min: 1, max: 5 }), (links, longest) => {
      const pair = { source: [..."abcd"], target: [..."vwxyz"], links };
      const [allowed, unbounded] = [longest, 5].map((length) => textsOf([...consistentSpans(pair, length)]));
      expect(textsOf(extractPhrasePairs(pair, longest))).toEqual(allowed);
      for (const sourceSpan of spansOf(pair.source)) {
        for (const targetSpan of spansOf(pair.target)) {
          const text = `${pair.source.slice(...sourceSpan).join(" ")} | ${pair.target.slice(...targetSpan).join(" ")}`;
          const { fault } = explainSpan(pair, longest, sourceSpan, targetSpan);
          expect([fault === undefined, fault === "too-long"]).toEqual([
            allowed.includes(text),
            !allowed.includes(text) && unbounded.includes(text),
          ]);
        }
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});

it("names the links that leave a source span's box, and takes in unlinked words", () => {
  const pair = sentence("er hat es ja gesehen", "he has seen it then", "0-0 1-1 2-3 4-2");
  expect(explainSpan(pair, 7, [1, 3])).toMatchObject({
    targetSpan: [1, 4],
    fault: "link-leaves",
    leavingLinks: [[4, 2]],
  });
  expect(explainSpan(pair, 7, [3, 4])).toMatchObject({ fault: "no-link", pairs: [] });
  expect(textsOf(explainSpan(pair, 7, [2, 4]).pairs)).toEqual(["es ja | it", "es ja | it then"]);
});

it("refuses links and spans outside the pair", () => {
  expect(() => extractPhrasePairs(sentence("a", "x", "0-1"), 7)).toThrow("the link 0-1 lies outside");
  for (const span of [
    [0, 3],
    [1, 1],
    [-1, 1],
  ])
    expect(() => explainSpan(sentence("a b", "x", "0-0"), 7, span)).toThrow("no span");
});
