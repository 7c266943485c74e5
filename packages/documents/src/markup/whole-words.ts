/** A model knows only whole words, so a style that begins or ends inside one is widened to all of it. */
import { type Arranged, joinTexts, type Piece, partners } from "./pieces.js";

/** In these scripts, letters on both sides of a tag are no sign of one word. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}`;
const LETTER = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}])`;
const WORD_START = new RegExp(`^${LETTER}+(?:['’]${LETTER}+)?`, "u");
const WORD_END = new RegExp(`(?<!${LETTER})${LETTER}+$`, "u");
const INITIAL = /^(\s*)([^\p{L}\p{N}]*[\p{L}\p{N}]\p{M}*)(.*)$/su;

/** The tags inside a word, and its letters before and after them. */
interface Cut<Own> {
  tags: Own[];
  head: string;
  tail: string;
  /** The tags that open before a single styled letter. */
  initial?: Own[];
  /** Whether that letter is the first of the text, and should be so whichever word comes first. */
  isDropCap?: boolean;
}

export interface WholeWords<Own extends Piece> {
  pieces: Own[];
  /** Narrows the styles again, around a first letter or within a word that came through unchanged. */
  restore(arranged: Arranged<Own>): Arranged<Own>;
}

export function withWholeWords<Own extends Piece>(original: Own[]): WholeWords<Own> {
  const pieces = [...original];
  const pairs = partners(pieces);
  const cuts: Cut<Own>[] = [];
  const changed = new Set<Own>();
  const setText = (index: number, text: string): void => {
    pieces[index] = { ...pieces[index], text };
    changed.add(pieces[index]);
  };
  const first = original.findIndex(({ text }) => /[\p{L}\p{N}]/u.test(text ?? ""));
  let left = -1;
  for (const [right, { text }] of original.entries()) {
    if (!text) continue;
    const before = pieces[left]?.text ?? "";
    const tags = pieces.slice(left + 1, right).filter(({ kind }) => kind !== "text");
    const head = tags.length > 0 && tags.every(({ isStyle }) => isStyle) && WORD_END.exec(before)?.[0];
    const tail = head && WORD_START.exec(text)?.[0];
    // A capital after a small letter begins a label that a style sheet sets apart.
    if (head && tail && !(/\p{Ll}$/u.test(head) && /^\p{Lu}/u.test(tail))) {
      const isOpening = tags[0].kind === "open";
      const closing = tags.filter((_, at) => pairs.get(left + 1 + at) === left - 1 - at);
      const initial = pieces.slice(left - closing.length, left);
      // Editors cut a word into runs of one style, and the first of them may be a single letter.
      const isSameStyle = tags[closing.length]?.source === initial[0]?.source;
      const isInitial = INITIAL.exec(before)?.[3] === "" && closing.length > 0 && !isSameStyle;
      const isDropCap = isInitial && left === first;
      cuts.push(isInitial ? { tags: closing, head, tail, initial, isDropCap } : { tags, head, tail });
      setText(left, isOpening ? before.slice(0, -head.length) : before + tail);
      setText(right, isOpening ? head + text : text.slice(tail.length));
    }
    if (pieces[right].text) left = right;
  }
  const dropCap = cuts[0]?.isDropCap ? [...(cuts[0].initial ?? []), ...cuts[0].tags] : [];
  if (cuts.length === 0) return { pieces, restore: (arranged) => arranged };
  // A pair that gave up all its letters has no word to move with, so it follows the tag before it.
  const followers = new Map<Own | string, Own[]>();
  const kept: Own[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const pair = pieces.slice(index, (pairs.get(index) ?? -1) + 1);
    const leader = kept.at(-1);
    const isEmptied =
      pair.some((piece) => changed.has(piece)) && pair.every(({ isStyle, text }) => isStyle || text === "");
    if (isEmptied && leader?.kind === "close") {
      followers.set(leader, [...(followers.get(leader) ?? []), ...pair]);
      index += pair.length - 1;
    } else if (!dropCap.includes(pieces[index])) kept.push(pieces[index]);
  }
  return {
    pieces: kept,
    restore(arranged: Arranged<Own>): Arranged<Own> {
      const items = arranged
        .flatMap((item) => [item, ...(followers.get(item) ?? [])])
        .map((item) => (changed.has(item as Own) ? ((item as Own).text ?? "") : item));
      return cuts.reduceRight((rest, cut) => narrowed(joinTexts(rest), cut), items);
    },
  };
}

function narrowed<Own extends Piece>(items: Arranged<Own>, cut: Cut<Own>): Arranged<Own> {
  const { tags, head, tail, initial = [], isDropCap } = cut;
  const replaced = (start: number, count: number, ...others: Arranged<Own>): Arranged<Own> => [
    ...items.slice(0, start),
    ...others,
    ...items.slice(start + count),
  ];
  if (isDropCap) {
    const at = items.findIndex((item) => typeof item === "string" && INITIAL.test(item));
    if (at < 0) return [...initial, ...tags, ...items];
    const [, blank, letter, rest] = INITIAL.exec(items[at] as string) as string[];
    return replaced(at, 1, blank, ...initial, letter, ...tags, rest);
  }
  const at = items.indexOf(tags[0]);
  const isOpening = tags[0].kind === "open";
  const start = isOpening ? at : at - 1;
  const text = items[isOpening ? at + tags.length : start];
  if (typeof text !== "string" || tags.some((tag, offset) => items[at + offset] !== tag)) return items;
  const cutAt = (place: number): Arranged<Own> =>
    replaced(start, tags.length + 1, text.slice(0, place), ...tags, text.slice(place));
  if (isOpening) return text.startsWith(head + tail) ? cutAt(head.length) : items;
  if (initial.length > 0) return cutAt(text.length - (INITIAL.exec(text)?.[3].length ?? 0));
  return text.endsWith(head + tail) ? cutAt(text.length - tail.length) : items;
}
