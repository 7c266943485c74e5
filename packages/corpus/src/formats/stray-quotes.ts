/** A quote that was typed at the start of a cell swallows all rows up to the next quote, and may still be valid CSV. */
import { LONGEST_LINE } from "@phrasemill/runtime";

export interface TableShape {
  delimiter: string;
  /** A row has so many cells. */
  width: number;
  /** The rows have a space after each delimiter, as prose does. */
  isSpaced: boolean;
}

/** A cell is made of swallowed rows if this share of its lines have a row's shape. */
const LEAST_ROWS = 2 / 3;

/** Empties each line whose quote would swallow rows, and reports the lines that the cell would have had. */
export async function* withoutStrayQuotes(
  batches: AsyncIterable<string[]>,
  shape: TableShape,
  onStray: (firstLine: number, lastLine: number) => void,
): AsyncGenerator<string[]> {
  let done = 0;
  /** These lines begin with one that leaves a cell open. */
  let held: string[] = [];
  let heldLength = 0;
  let isSound = false;
  for await (const batch of batches) {
    const passed: string[] = [];
    const waiting = batch.toReversed();
    for (let line = waiting.pop(); line !== undefined; line = waiting.pop()) {
      const { isOpen, closing } = scan(line, held.length > 0, shape.delimiter);
      heldLength += line.length;
      held.push(line);
      // A cell that is followed by another of several lines is a text with its translation.
      isSound ||= closing === "clean" && isOpen;
      if (closing !== undefined && !isSound && areRows(held, closing, shape)) {
        onStray(done + passed.length + 1, done + passed.length + held.length);
        passed.push("");
        for (let at = held.length - 1; at > 0; at--) waiting.push(held[at]);
      } else if (isOpen && heldLength <= LONGEST_LINE) continue;
      else for (const own of held) passed.push(own);
      [held, heldLength, isSound] = [[], 0, false];
    }
    done += passed.length;
    if (passed.length > 0) yield passed;
  }
  if (held.length > 0) yield held;
}

/** Follows the quotes of a line. `closing` says how a cell of the line before ends: at a delimiter, or amid other text. */
function scan(
  line: string,
  beginsOpen: boolean,
  delimiter: string,
): { isOpen: boolean; closing?: "clean" | "amid text" } {
  let isOpen = beginsOpen;
  let closing: "clean" | "amid text" | undefined;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
    if (!isOpen) {
      let before = at - 1;
      while (line[before] === " " && delimiter !== "\t") before--;
      isOpen = before < 0 || line[before] === delimiter;
    } else if (line[at + 1] === '"') at++;
    else {
      isOpen = false;
      if (beginsOpen) closing ??= (line[at + 1] ?? delimiter) === delimiter ? "clean" : "amid text";
    }
  }
  return { isOpen, closing };
}

function areRows(
  lines: readonly string[],
  closing: string,
  { delimiter, width, isSpaced }: TableShape,
): boolean {
  // A quote amid text is most likely the one that opens a cell of a later row.
  const swallowed = (closing === "clean" ? lines : lines.slice(0, -1)).filter((line) => line.trim() !== "");
  const cellsOf = (line: string): string[] =>
    line.split(delimiter).filter((cell, at) => at === 0 || isSpaced || !cell.startsWith(" "));
  // A line that ends in the delimiter may be prose, or a row that lacks its translation.
  const telling = swallowed.filter((line) => !line.endsWith(delimiter));
  const rows = telling.filter((line) => cellsOf(line).length === width);
  return rows.length >= Math.max(closing === "clean" ? 2 : 1, LEAST_ROWS * telling.length);
}
