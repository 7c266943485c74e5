/** The longest common subsequence of two sentences, which is what a fuzzy match keeps. */
import { withCapacity } from "@phrasemill/runtime";
import type { MemoryMatch } from "../translating/translation.js";

export interface CommonWords {
  /** For each word of the first sentence, its position in the second, or −1. */
  positions: Int32Array;
  /** The weight of the common words, as a share of the longer sentence. */
  similarity: number;
}

let table: Float32Array = new Float32Array(0);

/** `weightOf` gives two positions 1 for the same word, less for one much like it, and 0 for another. */
export function commonWords(
  length: number,
  otherLength: number,
  weightOf: (position: number, other: number) => number,
): CommonWords {
  const width = otherLength + 1;
  table = withCapacity(table, (length + 1) * width).fill(0, length * width, (length + 1) * width);
  for (let row = length - 1; row >= 0; row--) {
    table[row * width + otherLength] = 0;
    for (let column = otherLength - 1, at = row * width + column; column >= 0; column--, at--) {
      table[at] = Math.max(table[at + 1], table[at + width], table[at + width + 1] + weightOf(row, column));
    }
  }
  const positions = new Int32Array(length).fill(-1);
  for (let row = 0, column = 0; row < length && column < otherLength; ) {
    const at = row * width + column;
    const weight = weightOf(row, column);
    if (weight > 0 && table[at] === Math.fround(table[at + width + 1] + weight)) positions[row++] = column++;
    else if (table[at] === table[at + width]) row++;
    else column++;
  }
  return { positions, similarity: table[0] / Math.max(length, otherLength, 1) };
}

const PIECE = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]|[\p{L}\p{M}\p{N}]+|\s+|./gsu;
/** Longer texts are shown as replaced whole. */
const MOST_CELLS = 4_000_000;

/** What changed from `was` to `now`, word by word. */
export function differences(was: string, now: string): MemoryMatch["differences"] {
  const [old, pieces] = [was, now].map((text) => text.match(PIECE) ?? []);
  if (was === now) return [{ kind: "same", text: was }];
  const { positions } =
    old.length * pieces.length > MOST_CELLS
      ? { positions: [] }
      : commonWords(pieces.length, old.length, (at, other) =>
          pieces[at] !== old[other] ? 0 : old[other].trim() === "" ? 0.01 : 1,
        );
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
