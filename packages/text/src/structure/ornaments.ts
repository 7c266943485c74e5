/** List markers and the emoji at a sentence's edges are no words of it. Left out of the sentence, they keep their place. */
import { hasDottedOrdinals, type Span } from "../tokenizing/sentence-splitter.js";

const COUNTER = String.raw`(?:\p{Nd}{1,3}(?:\.\p{Nd}{1,3}){0,4}|\p{L}|[ivx]{2,5}|[IVX]{2,5})`;
const MARKER = new RegExp(
  String.raw`^(?:[-*+•◦▪▫‣⁃·●○■□►▶→✓✔☐☑①-⑳]|[(（]?${COUNTER}[)）]|\[(?:[xX]|\d{1,3})\])$`,
  "u",
);
const DOTTED_COUNTER = new RegExp(String.raw`^${COUNTER}\.$`, "u");
/** The signs for copyright and trade marks belong to their words. */
const EMOJI = /^(?![©®™])(?:\p{Extended_Pictographic}|\p{RI})/u;
const LONGEST_MARKER = 3;

interface Line {
  words: readonly string[];
  /** The white space before each word. */
  spaces: readonly string[];
  language: string | undefined;
  isKnown(word: string): boolean;
}

export function withoutOrnaments(sentences: readonly Span[], line: Line): Span[] {
  const { words, spaces } = line;
  let taken = 0;
  return sentences.flatMap((sentence) => {
    let first = Math.max(taken, sentence.first);
    let { last } = sentence;
    if (first === 0 || spaces[first].includes("\n"))
      for (let end = markerEnd(first, line); end > first; end = markerEnd(first, line)) first = end;
    // A marker such as "a." was taken for a sentence of its own.
    taken = first;
    if (first >= last) return [];
    if (words.slice(first, last).every((word) => EMOJI.test(word))) return { first, last };
    while (EMOJI.test(words[first]) && !isInSentence(words[first + 1])) first++;
    while (last - first > 1 && EMOJI.test(words[last - 1])) last--;
    return { first, last };
  });
}

/** In "⚙ opens the menu", the emoji is the subject. */
function isInSentence(next: string): boolean {
  return /^\p{Ll}/u.test(next);
}

/** Gives `first` itself if no marker begins there. */
function markerEnd(first: number, { words, spaces, language, isKnown }: Line): number {
  let end = first + 1;
  while (spaces[end] === "" && end - first < LONGEST_MARKER) end++;
  const [marker, next] = [words.slice(first, end).join(""), words[end]];
  if (next === undefined || !/^[^\S\n]+$/.test(spaces[end])) return first;
  if (MARKER.test(marker)) return end;
  // German has "z. B." and "1. Mai".
  if (!DOTTED_COUNTER.test(marker) || /^\p{L}\.?$|^\p{Nd}/u.test(next)) return first;
  if (!/^\p{Nd}/u.test(marker)) return /^\p{Ll}/u.test(next) ? first : end;
  return !hasDottedOrdinals(language) || (/^\p{Lu}/u.test(next) && isKnown(next.toLowerCase())) ? end : first;
}
