import type { SourceText } from "../source-text.js";
import { bracketKind, isApostrophe } from "../structure/brackets.js";
import type { TargetWord } from "../structure/keep-protected.js";
import type { WrittenLanguage } from "../written-language.js";
import { withExampleGaps } from "./example-gaps.js";

/** The target's usual gaps, except where the source departs from its own, as "%dx%d" and "f(x)" do. */
export function chooseGaps(
  source: SourceText,
  target: readonly TargetWord[],
  language: WrittenLanguage,
  examples: () => readonly string[],
): string[] {
  const { words, spaces } = source;
  const usual = source.language.gapsBefore(words.map(({ word }) => word));
  const written = target.map(({ word }) => word);
  const gaps = withExampleGaps(language.gapsBefore(written), written, language, examples);
  const isAlike = (from: number, to: number): boolean =>
    target[to].sources.includes(from) &&
    source.language.kindOf(words[from].word) === language.kindOf(target[to].word);
  const paired = new Set(source.brackets.flatMap(({ open, close }) => [open, close]));
  // The corpus cannot tell how these are set: the inch sign of 27", the bracket of [0, 1), the dollar of $15.
  const loneMark = (word: TargetWord): number | undefined => {
    const isMark = word.word === "$" || (bracketKind(word.word) !== undefined && !isApostrophe(word.word));
    const from = isMark && language.follows("unchanged-text") ? unchangedFrom(source, word) : undefined;
    return from === undefined || paired.has(from) ? undefined : from;
  };
  const isWord = ({ word }: TargetWord): boolean => language.kindOf(word) === "word";
  // A word that touched code, a square bracket or an apostrophe might be read as a part of it. `side` is 0 before it, and 1 after it.
  const standsApart = (own: TargetWord, neighbour: TargetWord, side: number): boolean => {
    const from = unchangedFrom(source, own);
    if (from === undefined || spaces[from + side] !== " ") return false;
    if (words[from].isApostrophe) return isWord(neighbour);
    // A key such as <Enter> is a word, though the corpus sets most tags close to theirs.
    const isKey = language.hasCase && /^<\p{L}+>$/u.test(words[from].text);
    return words[from].isCode || isKey
      ? /^[\p{L}\p{N}]/u.test(neighbour.word)
      : own.word === "[]"[side] && isWord(neighbour);
  };
  return target.map((right, position) => {
    const gap = gaps[position];
    if (position === 0) return gap;
    const left = target[position - 1];
    // Between two unchanged words the gap is the author's own, unless the languages differ on that punctuation.
    const kept = language.follows("unchanged-text") ? unchangedNeighbours(source, left, right) : undefined;
    const [before, after] = [loneMark(left), loneMark(right)];
    const isHabit =
      /[\p{Pi}\p{Pf}]/u.test(left.word + right.word) || (!right.isCopy && /\p{Po}/u.test(right.word));
    if (
      kept !== undefined &&
      (usual[kept] === gap || (language.hasCase && !isHabit) || (before ?? after) !== undefined)
    )
      return spaces[kept];
    if (before !== undefined && spaces[before + 1] === " " && isWord(right)) return " ";
    if (after !== undefined && spaces[after] === " " && isWord(left)) return " ";
    if (gap === "" && (standsApart(left, right, 1) || standsApart(right, left, 0))) return " ";
    const from = right.sources.find(
      (other) =>
        (spaces[other] === "") !== (usual[other] === "") &&
        isAlike(other, position) &&
        isAlike(other - 1, position - 1),
    );
    if (from !== undefined && keepsOddGap(left, right, spaces[from])) return spaces[from] && " ";
    return gap === "" && wouldFuse(left, right, source) ? " " : gap;
  });
}

/** The position of the source word that `word` is, if it came through unchanged. */
export function unchangedFrom(
  { words }: SourceText,
  { word, sources, fixed }: TargetWord,
): number | undefined {
  return fixed ? undefined : sources.find((position) => words[position].word === word);
}

/** The source position of `right`, if it and `left` came through unchanged and stood side by side. */
export function unchangedNeighbours(
  source: SourceText,
  left: TargetWord,
  right: TargetWord,
): number | undefined {
  const position = unchangedFrom(source, right);
  return position !== undefined && unchangedFrom(source, left) === position - 1 ? position : undefined;
}

/** A gap that is only a slip of the source, or a habit of its language, is not carried over. */
function keepsOddGap(left: TargetWord, right: TargetWord, space: string): boolean {
  const hasCopy = left.isCopy || right.isCopy;
  if (space !== "")
    return !/^[.,;:!?%)]$/.test(right.word) && !/['’"«»]/.test(left.word + right.word) && left.word !== "(";
  if (/^[;:!?%»]$/.test(right.word) || left.word === "«") return false;
  return hasCopy || !/^[.,;!?]$|^\p{L}+\.?$/u.test(left.word) || /^[([=*]/.test(right.word);
}

/** Whether writing two words together would change a protected one, as text after an address does. */
function wouldFuse(left: TargetWord, right: TargetWord, { words }: SourceText): boolean {
  const [before, after] = [left, right].map(({ word, isCopy, sources }) =>
    isCopy ? words[sources[0]].text : word,
  );
  if (left.isCopy && /^[#@]/.test(before) && /^[\p{L}\p{N}_]/u.test(after)) return true;
  if (left.isCopy && /^(?:[$:]\w+|%\d+)$/.test(before) && /^\w/.test(after)) return true;
  if (right.isCopy && /^[#@:]/.test(after) && /[\p{L}\p{N}]$/u.test(before)) return true;
  const isAddress = (word: TargetWord): boolean => word.isCopy && /:\/\/|^www\.|^mailto:|.@/.test(word.word);
  if (isAddress(left)) return !/^[.,;:!?)\]"'»”’。、，）]$/.test(right.word);
  if (isAddress(right)) return !/^[<(["'«“„‘：（]$/.test(left.word);
  return /^[%$]$/.test(left.word) && /^[%{A-Za-z]/.test(right.word);
}
