/** Reads lines of word links, which people count from 0 or from 1. */
import { FileError } from "@phrasemill/runtime/portable";
import { splitOnWhitespace } from "../tokenizers/whitespace.js";

/** A sentence pair's links, each as `source-target`. */
export interface Links {
  sure: Set<string>;
  all: Set<string>;
}

export interface LinkBaseOptions {
  /** What the gold links count from. Detected if absent. */
  goldBase?: number;
  onWarning?: (message: string) => void;
}

const LINK = /^(\d{1,9})([-?p])(\d{1,9})$/;
/** In this many sentences, some first word has a link. */
const TELLING_LINES = 10;

export function parseLinks(text: string, file: string, line: number): Links {
  const links: Links = { sure: new Set(), all: new Set() };
  for (const field of splitOnWhitespace(text)) {
    const parts = LINK.exec(field);
    if (!parts)
      throw new FileError(
        file,
        `${JSON.stringify(field.slice(0, 30))} is not a link such as 3-4 or 3?4`,
        line,
      );
    const link = `${Number(parts[1])}-${Number(parts[3])}`;
    links.all.add(link);
    if (parts[2] === "-") links.sure.add(link);
  }
  return links;
}

const hasZero = (link: string): boolean => /\b0\b/.test(link);

/** Where words count from 1, position 0 is the null word, and a link to it is no link. */
function lowered(lines: readonly Links[]): Links[] {
  const lower = (links: Set<string>): Set<string> =>
    new Set(
      [...links]
        .filter((link) => !hasZero(link))
        .map((link) => link.replace(/\d+/g, (at) => `${Number(at) - 1}`)),
    );
  return lines.map(({ sure, all }) => ({ sure: lower(sure), all: lower(all) }));
}

function agreement(first: readonly Links[], second: readonly Links[]): number {
  return first.reduce(
    (sum, { all }, line) => sum + [...all].filter((link) => second[line].all.has(link)).length,
    0,
  );
}

function usesZero(lines: readonly Links[]): boolean {
  return lines.some(({ all }) => [...all].some(hasZero));
}

function countsFromOne(lines: readonly Links[], others: readonly Links[]): boolean {
  if (usesZero(lines) || !usesZero(others)) return false;
  const isTelling = lines.filter(({ all }) => all.size > 0).length >= TELLING_LINES;
  return isTelling || agreement(lowered(lines), others) > agreement(lines, others);
}

/** The gold links, counted as the hypothesis is. That is always scored as it stands. */
export function countedFromZero(
  gold: Links[],
  hypothesis: readonly Links[],
  name: string,
  { goldBase, onWarning }: LinkBaseOptions,
): Links[] {
  if (goldBase !== undefined) return goldBase === 1 ? lowered(gold) : gold;
  if (countsFromOne(gold, hypothesis)) {
    onWarning?.(`${name} has no position 0, and is read as counting from 1; --gold-base overrules this`);
    return lowered(gold);
  }
  if (countsFromOne(hypothesis, gold))
    onWarning?.(`the links to score seem to count from 1, but ${name} from 0`);
  else if (agreement(lowered(gold), hypothesis) > agreement(gold, hypothesis) + TELLING_LINES)
    onWarning?.(`${name} may count from 1, with 0 for the null word; if so, give --gold-base 1`);
  return gold;
}
