import type { RawPair } from "../corpus-input.js";
import { splitLines } from "../files/lines.js";
import { type ReadContext, skippedPair } from "./reader.js";

/** Lines of `source ||| target`. */
export async function* read(texts: AsyncIterable<string>, { file }: ReadContext): AsyncGenerator<RawPair[]> {
  let line = 0;
  for await (const lines of splitLines(texts, file))
    yield lines.map((text) => separatedPair(text, file, ++line));
}

export function separatedPair(text: string, file: string, line: number): RawPair {
  let sides = text.split(/(?<![^ \t])\|\|\|(?![^ \t])/);
  if (sides.length === 1) sides = text.split("|||");
  if (sides.length !== 2) return skippedPair(file, line, text.trim() === "" ? "empty" : "malformed");
  return { source: sides[0].replace(/ $/, ""), target: sides[1].replace(/^ /, ""), file, line };
}
