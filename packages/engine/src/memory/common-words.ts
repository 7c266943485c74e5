/** Finds the longest common subsequence of two sentences, which is what a fuzzy match keeps. */
import { withCapacity } from "@phrasemill/runtime/portable";
import type { MemoryMatch } from "../translation.js";

export interface CommonWords {
  /** Each word of the first sentence has here its position in the second, or −1. */
  positions: number[];
  /** The similarity is the weight of the common words, as a share of the longer sentence. */
  similarity: number;
}

let table: Float32Array = new Float32Array(0);

/** Only equal words can be common, and `weightOf` says what two of them count for: above 0, and at most 1. */
export function commonWords<Word>(
  words: readonly Word[],
  others: readonly Word[],
  weightOf: (position: number, other: number) => number,
): CommonWords {
  const { length } = words;
  const otherLength = others.length;
  const width = otherLength + 1;
  table = withCapacity(table, (length + 1) * width).fill(0, length * width, (length + 1) * width);
  for (let row = length - 1; row >= 0; row--) {
    table[row * width + otherLength] = 0;
    let best = 0;
    for (let column = otherLength - 1, at = row * width + column; column >= 0; column--, at--) {
      best = Math.max(best, table[at + width]);
      if (words[row] === others[column])
        best = Math.max(best, Math.fround(table[at + width + 1] + weightOf(row, column)));
      table[at] = best;
    }
  }
  const positions = new Array<number>(length).fill(-1);
  for (let row = 0, column = 0; row < length && column < otherLength; ) {
    const at = row * width + column;
    const weight = words[row] === others[column] ? weightOf(row, column) : 0;
    if (weight > 0 && table[at] === Math.fround(table[at + width + 1] + weight)) positions[row++] = column++;
    else if (table[at] === table[at + width]) row++;
    else column++;
  }
  return { positions, similarity: table[0] / Math.max(length, otherLength, 1) };
}

const PIECE = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]|[\p{L}\p{M}\p{N}]+|\s+|./gsu;
/** Texts whose comparison would take more cells are shown as replaced whole. */
const MOST_CELLS = 4_000_000;

/** Lists what changed from `was` to `now`, word by word. */
export function differences(was: string, now: string): MemoryMatch["differences"] {
  const [old, pieces] = [was, now].map((text) => text.match(PIECE) ?? []);
  if (was === now) return [{ kind: "same", text: was }];
  const { positions } =
    old.length * pieces.length > MOST_CELLS
      ? { positions: [] }
      : commonWords(pieces, old, (at) => (pieces[at].trim() === "" ? 0.01 : 1));
  const result: MemoryMatch["differences"] = [];
  const add = (kind: "same" | "removed" | "added", text: string): void => {
    const last = result.at(-1);
    if (last?.kind === kind) last.text += text;
    else if (text !== "") result.push({ kind, text });
  };
  let [oldTaken, taken] = [0, 0];
  for (let at = 0; at <= pieces.length; at++) {
    const position = at === pieces.length ? old.length : (positions[at] ?? -1);
    if (position < 0) continue;
    add("removed", old.slice(oldTaken, position).join(""));
    add("added", pieces.slice(taken, at).join(""));
    add("same", pieces[at] ?? "");
    [oldTaken, taken] = [position + 1, at + 1];
  }
  return result;
}
