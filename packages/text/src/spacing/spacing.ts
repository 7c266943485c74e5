/**
 * The way back from tokens to text. Tokens fall into kinds: each punctuation mark is its own, and words
 * share a few. The gap between two tokens is the one that the corpus has most often between their kinds,
 * or else beside either kind, or else the one that most languages have.
 */
import type { Letters, SpacingSettings } from "../text-settings.js";
import { SMILEY, UNSPACED_SCRIPTS } from "../tokenizing/token-patterns.js";

/** Persian's half space. */
export const NON_JOINER = "\u200c";
export const GAPS: readonly string[] = ["", " ", "\u00a0", "\u202f", NON_JOINER, "\u200b"];

/** In place of an index in GAPS: a line break or a column says nothing of the language. */
export const LAYOUT: number = GAPS.length;

/** The index in GAPS of the white space from `start` to `end`. */
export function gapBetween(line: string, start: number, end: number): number {
  if (start === end) return 0;
  const code = line.charCodeAt(start);
  if (end > start + 1) return LAYOUT;
  if (code === 0x20) return 1;
  const known = GAPS.indexOf(line[start]);
  return known >= 0 ? known : /\p{Zs}/u.test(line[start]) ? 1 : LAYOUT;
}

const UNSPACED_WORD = new RegExp(`^[${UNSPACED_SCRIPTS}]`, "u");

/** Whether a word starts in a script that is written without spaces. */
export function isUnspaced(word: string): boolean {
  return UNSPACED_WORD.test(word);
}

const WHOLE_SMILEY = new RegExp(`^(?:${SMILEY})$`);

export function kindOf(word: string, letters: Letters | undefined): string {
  if (WHOLE_SMILEY.test(word)) return "emoji";
  if (!/[\p{L}\p{N}]/u.test(word))
    return /^\p{Extended_Pictographic}/u.test(word) ? "emoji" : word.slice(0, 3);
  if (/^&.*;$/.test(word)) return word.slice(0, 8);
  if (isUnspaced(word)) return "unspaced";
  if (/^['’]/.test(word) && !letters?.initial.includes("'")) return "enclitic";
  if (/['’]$/.test(word) && !letters?.inner.includes("'")) return "elided";
  if (letters !== undefined && /\p{L}[-\u2010\u2011]$/u.test(word)) return "prefix";
  if (/^<.*>$/.test(word)) return word[1] === "/" ? "endtag" : "tag";
  if (/^[%{$]/.test(word)) return "placeholder";
  if (/^[-+−]?\d[^\p{L}]*$/u.test(word)) return "number";
  return letters !== undefined && /^\p{Nd}\P{L}*$/u.test(word) ? "number" : "word";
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
  if (left === "prefix" && right !== "word") return "";
  const isUnspaced = left === "unspaced" && right === "unspaced";
  return isUnspaced || CLINGS_LEFT.test(right) || CLINGS_RIGHT.test(left) ? "" : " ";
}

export function gapFor(gaps: Record<string, string>, left: string, right: string): string {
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
export function usualGap(left: string, right: string, counts: readonly number[]): string | undefined {
  const spaced = counts.slice(1).reduce((sum, count) => sum + count, 0);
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

/** The kinds that a word may join although most words do not: Korean writes `%s을`, Finnish `EU:n` and Zulu `ngu%d`. */
export const JOINS_NEXT: RegExp = /^(?:placeholder|number|[-:)\]]|.close)$/;
export const JOINS_PREVIOUS: RegExp = /^(?:placeholder|number|[([]|.open)$/;

/** Thai puts a space between clauses, and Khmer often a zero-width one between words. The words themselves tell where. */
export function clauseGap(gaps: Record<string, string>, left: string, right: string): string | undefined {
  return gaps[`=${left} =${right}`] ?? gaps[`unspaced =${right}`] ?? gaps[`=${left} unspaced`];
}

/** The white space before each word. */
export function gapsBefore(
  words: readonly string[],
  settings: SpacingSettings | undefined,
  letters: Letters | undefined,
): string[] {
  const kinds = words.map((word) => kindOf(word, letters));
  pairQuotes(kinds);
  const gaps = settings?.gaps ?? {};
  const result = [""];
  for (let position = 1; position < words.length; position++) {
    const [left, right] = [kinds[position - 1], kinds[position]];
    const own =
      left === "unspaced" && right === "unspaced"
        ? clauseGap(gaps, words[position - 1], words[position])
        : letters &&
          ((JOINS_NEXT.test(left) ? gaps[`${left} =${words[position]}`] : undefined) ??
            (JOINS_PREVIOUS.test(right) ? gaps[`=${words[position - 1]} ${right}`] : undefined));
    // A hyphen joins both its neighbours or, as a dash, neither.
    const isHyphen = letters !== undefined && left === "-" && position > 1 && right === "word";
    if (isHyphen && own === "") result[position - 1] = "";
    result.push(isHyphen ? result[position - 1] && " " : (own ?? gapFor(gaps, left, right)));
  }
  return result;
}
