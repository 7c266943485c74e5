import { UsageError } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";
import { type LineConstraint, overlap } from "./line-pieces.js";
import type { ForcedPhrase } from "./translation.js";

/** Returns a library caller's phrases, if each has a span and a translation. */
export function checkForced(forced: readonly ForcedPhrase[]): ForcedPhrase[] {
  if (!Array.isArray(forced)) throw new UsageError("force must be a list of { sourceSpan, target }");
  return Array.from(forced, (phrase: ForcedPhrase | undefined) => {
    const [start, end] = Array.isArray(phrase?.sourceSpan) ? phrase.sourceSpan : [0, 0];
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end <= start)
      throw new UsageError("a forced phrase's sourceSpan must be its first position, and one past its last");
    if (typeof phrase?.target !== "string" || phrase.target.trim() === "")
      throw new UsageError(`the forced phrase at [${start}, ${end}] has no target text`);
    return { sourceSpan: [start, end], target: phrase.target };
  });
}

/** Positions count through all the line's sentences. */
export function forcedConstraints(forced: readonly ForcedPhrase[], wordCount: number): LineConstraint[] {
  const constraints: LineConstraint[] = [];
  for (const { sourceSpan, target } of forced) {
    const [start, end] = sourceSpan;
    const name = `the forced phrase at [${start}, ${end}]`;
    if (end > wordCount) throw new UsageError(`${name} lies past the text's ${wordCount} words`);
    if (constraints.some((constraint) => overlap(constraint, { start, end })))
      throw new UsageError(`${name} overlaps another`);
    const words = splitWords(target.replace(/[\r\n]/g, " "));
    constraints.push({ start, end, words, allowsLonger: false, origin: "forced" });
  }
  return constraints;
}
