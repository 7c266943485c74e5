/** A message's placeholders and tags, which a completion must have once each, whichever of them were typed. */
import type { SourceText } from "../source-text.js";
import { numbered } from "../structure/arguments.js";
import { isUnnumbered, keepsOrder } from "../structure/protected-words.js";

export interface Mark {
  text: string;
  /** A model knows it as this word. A paired tag is no word. */
  word?: string;
  /** An end tag has its start tag here. */
  opener?: Mark;
  /** Marks of one such kind must keep their order. */
  orderedAs?: string;
  /** A printf argument may also be written so, with its number. */
  numbered?: string;
}

/** A text's marks, with the plain text between them. */
export type Part = string | Mark;

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** `$name` is not found in `$names`, nor `%1` in `%10`, nor a Markdown `_` in `file_name`. */
function patternOf(text: string): string {
  if (/^_+$/.test(text)) return String.raw`(?<![\p{L}\p{N}])${text}|${text}(?![\p{L}\p{N}])`;
  if (/^%\d+$/.test(text)) return String.raw`${text}(?!\d)`;
  return escaped(text) + (/^[$:@#].*\w$/.test(text) ? String.raw`(?!\w)` : "");
}

export class Markup {
  /** The marks are in the source's order. */
  readonly marks: Mark[];
  /** It finds the marks by their spelling, since half a text cannot show what is markup. */
  private readonly pattern: RegExp | undefined;

  /** Tokenised text has no markup, and so no `source`. */
  constructor(source: SourceText | undefined) {
    this.marks = source === undefined ? [] : marksOf(source);
    const texts = new Set(this.marks.flatMap(({ text, numbered }) => [text, numbered ?? text]));
    const patterns = [...texts].sort((one, other) => other.length - one.length).map(patternOf);
    this.pattern = texts.size === 0 ? undefined : new RegExp(`%%|(${patterns.join("|")})`, "gu");
  }

  /** Takes each mark that it finds out of `unused`. One that is no longer there is a mark of its own. */
  split(text: string, unused: Set<Mark> = new Set(this.marks)): Part[] {
    const parts: Part[] = [];
    let end = 0;
    for (const { 1: found, index } of this.pattern ? text.matchAll(this.pattern) : []) {
      if (found === undefined) continue;
      const isSpelt = (mark: Mark): boolean => mark.text === found || mark.numbered === found;
      const fitting = [...unused].filter(isSpelt);
      const mark = fitting.find(({ opener }) => opener !== undefined && !unused.has(opener)) ?? fitting[0];
      unused.delete(mark);
      parts.push(text.slice(end, index), mark ?? { text: found, word: this.marks.find(isSpelt)?.word });
      end = index + found.length;
    }
    return [...parts, text.slice(end)];
  }

  /** Returns what is missing of a mark in which `prefix` ends. Of several, the first in `draft` is taken. */
  restOfMark(prefix: string, draft: string): string {
    const { remaining, open, tail } = this.read(prefix);
    const isNumbered = this.isNumbered(prefix, draft);
    // Only the innermost tag may end, and once it holds some text that is likelier than any other mark.
    const rankOf = ({ text, opener }: Mark): number =>
      opener && tail.length > 2 ? -1 : draft.indexOf(text) >>> 0;
    const texts = [...remaining]
      .filter(({ opener }) => opener === undefined || opener === open.at(-1))
      .sort((one, other) => rankOf(one) - rankOf(other))
      .flatMap(({ text, numbered }) =>
        numbered === undefined ? text : isNumbered ? numbered : [text, numbered],
      );
    const typed = tail.replace(/%%/g, "\0\0");
    let best = { length: 0, rest: "" };
    for (const text of texts) {
      // A colon that follows a word opens no `:name`.
      const mayOpen = (length: number): boolean =>
        !/^[:@#_]/.test(text) || !/[\p{L}\p{N}]/u.test(typed.at(-length - 1) ?? "");
      for (let length = Math.min(text.length - 1, typed.length); length > best.length; length--)
        if (typed.endsWith(text.slice(0, length)) && mayOpen(length))
          best = { length, rest: text.slice(length) };
    }
    return best.rest;
  }

  /** Rewrites the `rest` of a translation so that it has just the marks that `prefix` lacks, nested and in order. */
  reconcile(prefix: string, rest: string): Part[] {
    if (this.marks.length === 0) return [rest];
    const { remaining, open } = this.read(prefix);
    const missing = new Set(remaining);
    const parts = this.split(rest, missing).filter((part) => typeof part === "string" || remaining.has(part));
    // What the prefix has skipped follows the word that is being typed.
    const [first, space, word] = /^(\s*)([\p{L}\p{M}\p{N}]*)/u.exec(parts[0] as string) as string[];
    // But a tag that is still to end starts before a new word, which may be all that it holds.
    const isNewWord = space !== "" || !/\S$/.test(prefix);
    const early = [...missing].filter(
      (mark) => isNewWord && parts.some((part) => typeof part !== "string" && part.opener === mark),
    );
    for (const mark of early) missing.delete(mark);
    const skipped = [...missing].flatMap((mark): Part[] => (mark.opener ? [mark] : [" ", mark]));
    const after = (parts[0] as string).slice(first.length);
    const head = early.length > 0 ? [space, ...early, word] : [first];
    parts.splice(0, 1, ...head, ...skipped, after || (skipped.length > 0 && parts.length > 1 ? " " : ""));
    const isNumbered = this.isNumbered(prefix, rest);
    const ordered = [...remaining].filter(
      ({ orderedAs, numbered }) => orderedAs && !(isNumbered && numbered),
    );
    const queue = [...ordered];
    return nested(parts, open, remaining).map((part) => {
      if (typeof part === "string") return part;
      if (isNumbered && part.numbered) return { ...part, text: part.numbered };
      const next = queue.findIndex(({ orderedAs }) => orderedAs === part.orderedAs);
      return ordered.includes(part) ? queue.splice(next, 1)[0] : part;
    });
  }

  /** Returns the marks that a prefix lacks, the tags that it has started and not ended, and its text after the last mark. */
  private read(prefix: string): { remaining: Set<Mark>; open: Mark[]; tail: string } {
    const remaining = new Set(this.marks);
    const open: Mark[] = [];
    const parts = this.split(prefix, remaining);
    for (const part of parts) {
      if (typeof part === "string" || part.word !== undefined) continue;
      if (part.opener === undefined) open.push(part);
      else if (open.includes(part.opener)) open.splice(open.indexOf(part.opener), 1);
    }
    return { remaining, open, tail: parts.at(-1) as string };
  }

  /** Either all printf arguments have numbers or none has. The first one that was typed decides. */
  private isNumbered(prefix: string, otherwise: string): boolean {
    const shows = (text: string, spelling: "text" | "numbered"): boolean =>
      this.marks.some((mark) => mark.numbered !== undefined && text.includes(mark[spelling] as string));
    return shows(prefix, "numbered") || (!shows(prefix, "text") && shows(otherwise, "numbered"));
  }
}

/** Moves tags so that each ends after it starts, and after those inside it. The `open` ones have started already. */
function nested(parts: readonly Part[], open: Mark[], remaining: ReadonlySet<Mark>): Part[] {
  const closers = new Map([...remaining].flatMap((mark) => (mark.opener ? [[mark.opener, mark]] : [])));
  const result: Part[] = [];
  const closeFrom = (depth: number): void => {
    for (const opener of open.splice(depth).reverse()) result.push(closers.get(opener) ?? "");
  };
  for (const part of parts) {
    if (typeof part !== "string" && part.opener !== undefined) {
      if (open.includes(part.opener)) closeFrom(open.indexOf(part.opener));
      continue;
    }
    if (typeof part !== "string" && closers.has(part)) open.push(part);
    result.push(part);
  }
  closeFrom(0);
  return result;
}

function marksOf({ words, tokens, tags, line, numbersArguments }: SourceText): Mark[] {
  const placed: [number, Mark][] = [];
  let argument = 0;
  for (const [position, { text, word, protection }] of words.entries()) {
    if (protection !== "placeholder" && protection !== "tag") continue;
    const mark: Mark = { text, word, orderedAs: keepsOrder(protection, text) ? protection : undefined };
    if (numbersArguments && protection === "placeholder" && isUnnumbered(text))
      mark.numbered = numbered(text, ++argument);
    placed.push([tokens[position].start, mark]);
  }
  for (const { open, close } of tags) {
    const opener = { text: line.slice(open.start, open.end) };
    placed.push([open.start, opener], [close.start, { text: line.slice(close.start, close.end), opener }]);
  }
  return placed.sort(([one], [other]) => one - other).map(([, mark]) => mark);
}
