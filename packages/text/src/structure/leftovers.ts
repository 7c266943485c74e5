import { isStrayHalfOfDay } from "./clock-times.js";
import type { SourceWord, TargetWord } from "./keep-protected.js";

const ABBREVIATION = /\p{L}\.$/u;

/** Removes what phrases leave over where they meet: the "p.m." of "19:45 p.m.", and the second period of "etc..". */
export function withoutLeftovers(source: readonly SourceWord[], target: readonly TargetWord[]): TargetWord[] {
  const endsWithPeriod = source.at(-1)?.word === ".";
  const kept = target.flatMap((candidate, position) => {
    const isStray =
      !candidate.fixed &&
      !candidate.isCopy &&
      isStrayHalfOfDay(target, position) &&
      !source.some((_, from) => isStrayHalfOfDay(source, from));
    if (!isStray) return candidate;
    return position === target.length - 1 && endsWithPeriod ? { ...candidate, word: "." } : [];
  });
  const endsTwice = (words: readonly { word: string }[]): boolean =>
    words.at(-1)?.word === "." && ABBREVIATION.test(words.at(-2)?.word ?? "");
  return endsTwice(kept) && !endsTwice(source) && !kept.at(-1)?.fixed ? kept.slice(0, -1) : kept;
}
