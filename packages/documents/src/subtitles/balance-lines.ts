import { type Arranged, joinTexts, type Piece } from "../markup/pieces.js";
import { mayBeginLine, textOf, wordsOf } from "./cue-words.js";

/** Cuts text into at most `count` lines of like length. Each has visible text, and none begins like a new speaker's. */
export function balanceLines(arranged: Arranged<Piece>, count: number): Arranged<Piece>[] {
  if (count === 1) return [arranged];
  const words = wordsOf(arranged);
  const lengths = words.map((word) => textOf(word).length);
  const lines: Arranged<Piece>[] = [[]];
  let left = lengths.reduce((sum, length) => sum + length, 0);
  let filled = 0;
  for (const [index, word] of words.entries()) {
    const line = lines[lines.length - 1];
    const share = (filled + left) / (count - lines.length + 1);
    const mayBreak = lines.length < count && mayBeginLine(word);
    if (mayBreak && filled + lengths[index] / 2 > share && textOf(line).trim() !== "") {
      lines.push(word[0] === " " ? word.slice(1) : word);
      filled = 0;
    } else {
      line.push(...word);
    }
    filled += lengths[index];
    left -= lengths[index];
  }
  return lines.map(joinTexts);
}
