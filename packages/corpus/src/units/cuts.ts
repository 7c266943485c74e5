/** Where a word may be cut into units. */
import { protectionOf } from "@phrasemill/text";

const LONGEST_UNIT = 12;
export const LONGEST_WORD = 60;

const NO_CUT = 0;
const MAY_CUT = 1;
const MUST_CUT = 2;

/** Numbers, placeholders and punctuation stay whole, since the search and the writer go by their spelling. */
export function isDivisible(word: string): boolean {
  return (
    word.length <= LONGEST_WORD &&
    /^\p{L}[\p{L}\p{M}\p{Cf}'+-]*$/u.test(word) &&
    protectionOf(word) === undefined
  );
}

/** By UTF-16 position, both ends included. A name is cut from its prefix, as in Zulu's "eSoweto" and "u-Anna". */
function cutsOf(word: string): Uint8Array {
  const cuts = new Uint8Array(word.length + 1);
  for (const { index } of word.matchAll(/[^\p{M}\p{Cf}]/gu)) cuts[index] = MAY_CUT;
  for (const { index } of word.matchAll(/(?<=\p{Ll})\p{Lu}|(?<=-)\p{L}/gu)) cuts[index] = MUST_CUT;
  cuts[0] = cuts[word.length] = MUST_CUT;
  return cuts;
}

/** Calls `visit` for each stretch of a word that could be one unit, in order of their starts and then their ends. */
export function forEachSpan(
  word: string,
  visit: (start: number, end: number, isLetter: boolean) => void,
): void {
  const cuts = cutsOf(word);
  for (let start = 0; start < word.length; start++) {
    if (cuts[start] === NO_CUT) continue;
    for (let end = start + 1, isLetter = true; isLetter || end - start <= LONGEST_UNIT; end++) {
      if (cuts[end] === NO_CUT) continue;
      visit(start, end, isLetter);
      isLetter = false;
      if (cuts[end] === MUST_CUT) break;
    }
  }
}
