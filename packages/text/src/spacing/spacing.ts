/**
 * The way back from tokens to text. Tokens fall into kinds: each punctuation mark is its own, and words
 * share a few. The gap between two tokens is the one that the corpus has most often between their kinds,
 * or else beside either kind, or else the one that most languages have.
 */
import type { SpacingSettings } from "../text-settings.js";
import { UNSPACED_SCRIPTS } from "../tokenizing/token-patterns.js";

export const GAPS: readonly string[] = ["", " ", "\u00a0", "\u202f"];

/** The index in GAPS of the white space from `start` to `end`. */
export function gapBetween(line: string, start: number, end: number): number {
  if (start === end) return 0;
  const code = line.charCodeAt(start);
  return code === 0xa0 ? 2 : code === 0x202f ? 3 : 1;
}

const UNSPACED_WORD = new RegExp(`^[${UNSPACED_SCRIPTS}]`, "u");

/** Whether a word starts in a script that is written without spaces. */
export function isUnspaced(word: string): boolean {
  return UNSPACED_WORD.test(word);
}

export function kindOf(word: string): string {
  if (!/[\p{L}\p{N}]/u.test(word))
    return /^\p{Extended_Pictographic}/u.test(word) ? "emoji" : word.slice(0, 3);
  if (/^&.*;$/.test(word)) return word.slice(0, 8);
  if (isUnspaced(word)) return "unspaced";
  if (/^['’]/.test(word)) return "enclitic";
  if (/['’]$/.test(word)) return "elided";
  if (/^<.*>$/.test(word)) return word[1] === "/" ? "endtag" : "tag";
  if (/^[%{$]/.test(word)) return "placeholder";
  if (/^[-+−]?\d[^\p{L}]*$/u.test(word)) return "number";
  return "word";
}

/** Marks that open a quotation in one language or place and close it in another, by family. */
const QUOTE_FAMILIES: ReadonlyMap<string, number> = new Map([
  ['"', 1],
  ...[..."„“”"].map((mark): [string, number] => [mark, 1]),
  ...[..."'`‚‘’"].map((mark): [string, number] => [mark, 2]),
  ...[..."«»"].map((mark): [string, number] => [mark, 4]),
  ...[..."‹›"].map((mark): [string, number] => [mark, 8]),
]);

export function isQuote(kind: string): boolean {
  return QUOTE_FAMILIES.has(kind);
}

/** Rewrites the quotation marks among a line's kinds as opening, closing, or alone (as in "parents'"). */
export function pairQuotes(kinds: string[]): void {
  const open = new Map<number, number>();
  for (const [position, kind] of kinds.entries()) {
    const family = QUOTE_FAMILIES.get(kind);
    if (family === undefined) continue;
    const opening = open.get(family);
    if (opening === undefined) {
      open.set(family, position);
    } else {
      kinds[opening] += "open";
      kinds[position] += "close";
      open.delete(family);
    }
  }
}

const CLINGS_LEFT =
  /^(?:[.,;:!?%)\]}…/'’”»،؛؟।、。，．：；！？）」』（「『]|\.\.\.?|%%|enclitic|endtag|.close)$/;
const CLINGS_RIGHT = /^(?:[([{¿¡/$£#„‚«`、。，．：；！？）」』（「『]|elided|tag|.open)$/;

function commonGap(left: string, right: string): string {
  const isUnspaced = left === "unspaced" && right === "unspaced";
  return isUnspaced || CLINGS_LEFT.test(right) || CLINGS_RIGHT.test(left) ? "" : " ";
}

function gapFor(gaps: Record<string, string>, left: string, right: string): string {
  const exact = gaps[`${left} ${right}`];
  if (exact !== undefined) return exact;
  const after = gaps[`${left} any`];
  const before = gaps[`any ${right}`];
  if (after === "" || before === "") return "";
  if (before !== undefined && !CLINGS_RIGHT.test(left)) return before;
  if (after !== undefined && !CLINGS_LEFT.test(right)) return after;
  return commonGap(left, right);
}

/** Fewer sightings than this teach nothing. */
const LEAST_SIGHTINGS = 2;

/** A gap against these near-universal habits must be the corpus' rule, not its most frequent slip. */
const FIRM_SHARE = 0.95;

/** The usual gap: first whether there is one, then which. */
function usualGap(left: string, right: string, counts: readonly number[]): string | undefined {
  const spaced = counts[1] + counts[2] + counts[3];
  const total = counts[0] + spaced;
  if (total < LEAST_SIGHTINGS) return undefined;
  if (/^[.,]$/.test(right) && spaced < FIRM_SHARE * total) return "";
  if (/^[.?!]$/.test(left) && right === "word") return " ";
  return counts[0] > spaced ? "" : GAPS[counts.indexOf(Math.max(...counts.slice(1)), 1)];
}

/** Takes the counts of each of GAPS by "left right", and keeps the rules that the fallbacks would miss. */
export function learnGaps(counts: ReadonlyMap<string, readonly number[]>): Record<string, string> {
  const gaps: Record<string, string> = {};
  // How a mark behaves beside words is the best guess for its other neighbours.
  for (const [key, sightings] of counts) {
    const [left, right] = key.split(" ");
    const gap = usualGap(left, right, sightings);
    if (gap === undefined || gap === commonGap(left, right) || (left === "word") === (right === "word"))
      continue;
    if (left === "unspaced" || right === "unspaced") continue;
    gaps[left === "word" ? `any ${right}` : `${left} any`] = gap;
  }
  for (const [key, sightings] of counts) {
    const [left, right] = key.split(" ");
    const gap = usualGap(left, right, sightings);
    if (gap !== undefined && gap !== gapFor(gaps, left, right)) gaps[key] = gap;
  }
  return gaps;
}

/** The white space before each word. */
export function gapsBefore(words: readonly string[], settings: SpacingSettings | undefined): string[] {
  const kinds = words.map(kindOf);
  pairQuotes(kinds);
  const gaps = settings?.gaps ?? {};
  return kinds.map((kind, position) => (position === 0 ? "" : gapFor(gaps, kinds[position - 1], kind)));
}
