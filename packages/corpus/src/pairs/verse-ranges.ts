/**
 * Bibles with a verse on each line, as in the eBible corpus. Where a translation joins verses, the first line has
 * the text of them all and the others read `<range>`. The other side's verses must then be joined too.
 */

import type { RawPair } from "../corpus-input.js";
import { skippedPair } from "../formats/reader.js";

const MARKER = "<range>";
const REASON = "part of a verse range";
const SIDES = ["source", "target"] as const;

function isMarker(text: string): boolean {
  return text.length < 2 * MARKER.length && text.trim() === MARKER;
}

function continues({ source, target }: RawPair): boolean {
  return isMarker(source) || isMarker(target);
}

function skipped({ file, line }: RawPair): RawPair {
  return skippedPair(file, line, REASON);
}

/** As many pairs as there were. A range that lacks a verse on either side is no translation. */
function joined(verses: RawPair[]): RawPair[] {
  if (verses.length === 1 && !continues(verses[0])) return verses;
  if (continues(verses[0]) || verses.some((verse) => SIDES.some((side) => verse[side].trim() === "")))
    return verses.map(skipped);
  const [source, target] = SIDES.map((side) =>
    verses.flatMap((verse) => (isMarker(verse[side]) ? [] : verse[side])).join(" "),
  );
  return [{ ...verses[0], source, target }, ...verses.slice(1).map(skipped)];
}

export async function* joinVerseRanges(batches: AsyncIterable<RawPair[]>): AsyncGenerator<RawPair[]> {
  let verses: RawPair[] = [];
  for await (const batch of batches) {
    const done: RawPair[] = [];
    for (const pair of batch) {
      if (verses.length > 0 && !continues(pair)) {
        for (const verse of joined(verses)) done.push(verse);
        verses = [];
      }
      verses.push(pair);
    }
    yield done;
  }
  if (verses.length > 0) yield joined(verses);
}

/** For readers whose every pair must be its own line's text. */
export async function* skipVerseMarkers(batches: AsyncIterable<RawPair[]>): AsyncGenerator<RawPair[]> {
  for await (const batch of batches) yield batch.map((pair) => (continues(pair) ? skipped(pair) : pair));
}
