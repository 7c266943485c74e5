import { expect, test } from "vitest";
import { joinVerseRanges } from "./verse-ranges.js";

test.each([
  ["a|b|c", "AB|<range>|C", "a b=AB|=|c=C"],
  ["abc|<range>|<range>", "A|B|C", "abc=A B C|=|="],
  ["ab|<range>", "AB|<range>", "ab=AB|="],
  ["a|bc|<range>|d", "AB|<range>|C|D", "a bc=AB C|=|=|d=D"],
  ["a||c", "AB|<range>|C", "=|=|c=C"],
  ["<range>|b", "A|B", "=|b=B"],
  ["a|the <range> tag", "A|B", "a=A|the <range> tag=B"],
])("%s beside %s gives %s", async (sources, targets, expected) => {
  const batches = sources
    .split("|")
    .map((source, line) => [{ source, target: targets.split("|")[line], file: "" }]);
  const pairs = [];
  for await (const batch of joinVerseRanges(batches)) pairs.push(...batch);
  expect(pairs.map(({ source, target }) => `${source}=${target}`).join("|")).toBe(expected);
});
