/** Finds the place in a translation at which a typed prefix ends, by edit distance (Barrachina et al. 2009). */
import { UNSPACED_SCRIPTS } from "../tokenizing/token-patterns.js";
import type { Markup } from "./markup.js";

/** An atom is a run of letters, a placeholder, or any other single character. No tokeniser's guess moves its borders. */
export interface Atom {
  key: string;
  start: number;
  end: number;
  isWord: boolean;
}

export interface Cut {
  /** The translation goes on from the prefix at this offset, which may lie inside a word. */
  offset: number;
  /** The prefix ends as the translation does before the offset. */
  endsAlike: boolean;
  /** Besides, going on from there neither repeats nor skips a part of the translation. */
  isInStep: boolean;
}

const ATOM = new RegExp(String.raw`((?:(?![${UNSPACED_SCRIPTS}])[\p{L}\p{M}\p{N}])+)|\S\p{M}*`, "gu");
/** An unknown word is sooner added to the translation than put in place of one of its words. */
const SUBSTITUTION = 1.1;
const BONUS_FOR_LAST_ATOM = 0.5;
/** Shorter words are too common to show that a part was moved. */
const LEAST_TELLING_LENGTH = 3;

/** Two spellings have the same key if they differ only in case, in their apostrophes, or in how accents are encoded. */
export function spellingKey(text: string): string {
  const small = text.toLowerCase();
  return /[^\0-\xff]/.test(text)
    ? small
        .normalize("NFC")
        .replace(/i\u0307/g, "i")
        .replaceAll("ς", "σ")
        .replaceAll("’", "'")
    : small;
}

/** Paired tags are left out, since a translator may put them anywhere. */
export function atomsOf(text: string, markup: Markup): Atom[] {
  const atoms: Atom[] = [];
  let offset = 0;
  for (const part of markup.split(text)) {
    if (typeof part === "string") {
      for (const { 0: found, 1: word, index } of part.matchAll(ATOM)) {
        const start = offset + index;
        atoms.push({ key: spellingKey(found), start, end: start + found.length, isWord: word !== undefined });
      }
      offset += part.length;
      continue;
    }
    const written = part.numbered && text.startsWith(part.numbered, offset) ? part.numbered : part.text;
    if (part.word !== undefined)
      atoms.push({ key: part.text, start: offset, end: offset + written.length, isWord: false });
    offset += written.length;
  }
  return atoms;
}

export function findCut(prefix: string, translation: string, markup: Markup): Cut {
  const [typed, atoms] = [atomsOf(prefix, markup), atomsOf(translation, markup)];
  const last = typed.at(-1);
  if (last === undefined) return { offset: 0, endsAlike: false, isInStep: true };
  const isBegun = last.end === prefix.length;
  const fits = (own: Atom, { key }: Atom): boolean =>
    key === own.key || (own === last && isBegun && own.isWord && key.startsWith(own.key));
  let same = 0;
  while (same < typed.length - 1 && same < atoms.length && fits(typed[same], atoms[same])) same++;
  // Each column has the distance from the typed atoms so far to the translation's first so many.
  const row = Float64Array.from({ length: atoms.length - same + 1 }, (_, column) => column);
  for (const own of typed.slice(same)) {
    let diagonal = row[0]++;
    for (let column = 1; column < row.length; column++) {
      const match = own === last ? -BONUS_FOR_LAST_ATOM : 0;
      const paired = diagonal + (fits(own, atoms[same + column - 1]) ? match : SUBSTITUTION);
      diagonal = row[column];
      row[column] = Math.min(paired, row[column] + 1, row[column - 1] + 1);
    }
  }
  const count = same + row.indexOf(row.reduce((least, distance) => Math.min(least, distance)));
  const before = atoms[count - 1];
  const endsAlike = count > same && fits(last, before);
  let offset = before?.end ?? 0;
  while (
    endsAlike &&
    offset > before.start &&
    spellingKey(translation.slice(before.start, offset)).length > last.key.length &&
    before.isWord
  )
    offset--;
  const isInStep =
    endsAlike && keepsStep(typed.slice(same, -1), atoms.slice(same, count - 1), atoms.slice(count));
  return { offset, endsAlike, isInStep };
}

/** The `typed` atoms stand in place of the `replaced` ones, and the `rest` would follow them. */
function keepsStep(typed: readonly Atom[], replaced: readonly Atom[], rest: readonly Atom[]): boolean {
  const keysOf = (atoms: readonly Atom[]): Set<string> => new Set(atoms.map(({ key }) => key));
  const [gone, coming] = [keysOf(replaced), keysOf(rest)];
  const isMoved = ({ key }: Atom): boolean =>
    key.length >= LEAST_TELLING_LENGTH && !gone.has(key) && coming.has(key);
  return replaced.length <= typed.length + 1 && !typed.some(isMoved);
}
