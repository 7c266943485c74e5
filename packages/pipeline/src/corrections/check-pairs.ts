import { UsageError } from "@phrasemill/runtime";
import type { TextPair } from "./correction.js";

export function hasText(text: string): boolean {
  return /[^\s\p{Cc}\p{Cf}]/u.test(text);
}

/** Returns a library caller's pairs, if each has text on both sides. `name` is what to call one in an error. */
export function checkPairs(name: string, pairs: readonly TextPair[]): TextPair[] {
  if (!Array.isArray(pairs)) throw new UsageError("expected a list of { source, target }");
  return Array.from(pairs, (pair: TextPair | undefined, index) => {
    const [source, target] = (["source", "target"] as const).map((side) => {
      const text = pair?.[side];
      if (typeof text !== "string" || !hasText(text))
        throw new UsageError(`${name} ${index + 1} has no ${side} text`);
      return text.toWellFormed();
    });
    return { source, target };
  });
}
