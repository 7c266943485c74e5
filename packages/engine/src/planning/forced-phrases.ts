import { UsageError } from "@phrasemill/runtime/portable";
import { splitWords } from "@phrasemill/text";
import { type LineConstraint, overlap } from "../line-pieces.js";
import type { ForcedPhrase } from "../translation.js";

/** Turns forced phrases into constraints, whose positions count through all the line's sentences. */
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
