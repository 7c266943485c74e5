/** What the readers of Qt's and Xcode's catalogues have in common. */
import type { TrainingEntry } from "@phrasemill/documents";
import { FileError } from "@phrasemill/runtime";
import type { RawPair } from "../corpus-input.js";
import { skippedPair } from "./reader.js";

const LONGEST_CATALOGUE = 256e6;

export async function wholeText(texts: AsyncIterable<string>, file: string): Promise<string> {
  let whole = "";
  for await (const text of texts) {
    whole += text;
    if (whole.length > LONGEST_CATALOGUE)
      throw new FileError(file, `is longer than the limit of ${LONGEST_CATALOGUE / 1e6} million characters`);
  }
  return whole;
}

export function rawPairs(entries: readonly TrainingEntry[], file: string): RawPair[] {
  return entries.flatMap(({ line, pairs, skipped }): RawPair | RawPair[] =>
    skipped === undefined ? pairs.map((pair) => ({ ...pair, file, line })) : skippedPair(file, line, skipped),
  );
}
