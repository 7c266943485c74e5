import { type Arranged, lineBreakText, type Piece } from "../markup/pieces.js";

const WORDS = new Intl.Segmenter("und", { granularity: "word" });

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
    const mayBreak = lines.length < count && /^ ?[\p{L}\p{N}"„“«¿¡(「]/u.test(textOf(word));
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

/** A word begins with its space, or where the dictionary of Chinese and Japanese finds one. */
function wordsOf(arranged: Arranged<Piece>): Arranged<Piece>[] {
  const words: Arranged<Piece>[] = [[]];
  for (const item of arranged) {
    if (typeof item !== "string") {
      words[words.length - 1].push(item);
      continue;
    }
    for (const { segment, index } of WORDS.segment(item)) {
      if (segment.startsWith(" ") || lineBreakText(item[index - 1], segment[0]) === "") words.push([]);
      words[words.length - 1].push(segment.startsWith(" ") ? " " : segment);
    }
  }
  return words;
}

function textOf(items: Arranged<Piece>): string {
  return items.map((item) => (typeof item === "string" ? item : (item.text ?? ""))).join("");
}

function joinTexts(items: Arranged<Piece>): Arranged<Piece> {
  const joined: Arranged<Piece> = [];
  for (const item of items)
    joined.push(typeof item === "string" && typeof joined.at(-1) === "string" ? joined.pop() + item : item);
  return joined;
}
