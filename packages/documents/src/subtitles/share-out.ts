import { type Arranged, joinTexts, type Piece } from "../markup/pieces.js";
import { mayBeginLine, textOf, wordsOf } from "./cue-words.js";

/** Cuts a sentence into a part for each weight. With too few words for that, a part repeats the one before it. */
export function shareOut(sentence: Arranged<Piece>, weights: readonly number[]): Arranged<Piece>[] {
  const units = unitsOf(sentence);
  const places = runningSums(units.map((unit) => textOf(unit).length));
  const goals = runningSums(weights);
  const parts: Arranged<Piece>[] = [];
  let start = 0;
  for (const [index, sum] of goals.entries()) {
    const goal = (sum / goals[goals.length - 1]) * places[places.length - 1];
    const latest = units.length - (weights.length - 1 - index);
    let end = start + 1;
    while (end < latest && places[end] - goal < goal - places[end - 1]) end++;
    const part = units.slice(start, end).flat();
    if (part.length === 0) parts.push(parts[index - 1]);
    else parts.push(joinTexts(index > 0 && part[0] === " " ? part.slice(1) : part));
    start = end;
  }
  return parts;
}

/** Words, joined so that each unit has something to read, and closes the tags that it opens. */
function unitsOf(sentence: Arranged<Piece>): Arranged<Piece>[] {
  const isReadable = (items: Arranged<Piece>): boolean => /[\p{L}\p{N}]/u.test(textOf(items));
  const units: Arranged<Piece>[] = [[]];
  let depth = 0;
  for (const word of wordsOf(joinTexts(sentence))) {
    if (depth === 0 && mayBeginLine(word) && isReadable(units[units.length - 1])) units.push([]);
    units[units.length - 1].push(...word);
    for (const item of word)
      if (typeof item !== "string") depth += Number(item.kind === "open") - Number(item.kind === "close");
  }
  if (units.length > 1 && !isReadable(units[units.length - 1])) units.push(units.splice(-2).flat());
  return units;
}

function runningSums(numbers: readonly number[]): number[] {
  const sums: number[] = [];
  for (const number of numbers) sums.push((sums.at(-1) ?? 0) + number);
  return sums;
}
