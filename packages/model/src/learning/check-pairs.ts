import type { EntryPair } from "@phrasemill/engine";
import { checkArgument } from "@phrasemill/runtime/portable";
import * as v from "valibot";

export function hasText(text: string): boolean {
  return /[^\s\p{Cc}\p{Cf}]/u.test(text);
}

const SOME_TEXT = v.message(v.pipe(v.string(), v.check(hasText)), "a string with some text");
const PAIRS = v.array(
  v.object({ source: SOME_TEXT, target: SOME_TEXT }, "{ source, target }"),
  "a list of { source, target }",
);

/** Returns a library caller's pairs, if each has text on both sides. An error calls the list `name`. */
export function checkPairs(name: string, pairs: readonly EntryPair[]): EntryPair[] {
  checkArgument(name, PAIRS, pairs);
  return pairs.map(({ source, target, context, count }) => ({
    source: source.toWellFormed(),
    target: target.toWellFormed(),
    // A caller's pairs may have fields of their own with these names.
    ...(typeof context === "string" && { context }),
    ...(Number.isFinite(count) && { count }),
  }));
}
