import fc from "fast-check";
import { expect } from "vitest";

/** What parsers trip over: odd numbers, names that every object has, and the marks of many formats. */
const PIECES = [
  ..."0 -1 1e999 -1e999 1e39 NaN inf -inf 0x10 99999999999 32768 __proto__ constructor ||| </ /> &#xD83D; é 😀".split(" "),
  ..."\n\r\t \0\ufeff\ud800\"'\\,;:=-?|<>&#[]",
  "",
  "9".repeat(400),
];

const edit = fc.record({
  at: fc.noBias(fc.nat()),
  // A few characters, a word or a number, or a line.
  span: fc.constantFrom(/[\s\S]{0,3}/g, /[\w.]+/g, /[\d.]+/g, /.*\n/g),
  piece: fc.noBias(fc.constantFrom(...PIECES)),
  change: fc.constantFrom("replace", "replace", "replace", "insert", "double", "drop", "cut"),
});

/** One of some sound texts, after a few changes. */
export const mangled = (...texts: string[]) =>
  fc.tuple(fc.constantFrom(...texts), fc.oneof(fc.tuple(edit), fc.tuple(edit), fc.tuple(edit, edit, edit))).map(([sound, edits]) =>
    edits.reduce((text, { at, span, piece, change }) => {
      const spans = [...text.matchAll(span)];
      const { 0: old = "", index = 0 } = spans[at % spans.length] ?? {};
      const put = { replace: piece, insert: piece + old, double: old + old, drop: "" }[change];
      return text.slice(0, index) + (put === undefined ? "" : put + text.slice(index + old.length));
    }, sound),
  );

/** Feeds `read` mangled texts. It must take some and refuse others, and those only with an error named `refusal`. */
export async function fuzz(texts: string[], refusal: string, read: (text: string) => unknown, runs = 400) {
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(mangled(...texts), async (text) => {
    try {
      await read(text);
      outcomes.add("read");
    } catch (error) {
      if (error.name !== refusal) throw error;
      outcomes.add("refused");
    }
  });
  await fc.assert(property, { seed: 1, numRuns: runs * Number(process.env.PHRASEMILL_FUZZ_FACTOR ?? 1) });
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
}
