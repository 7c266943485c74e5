/** Brackets and quotation marks: which close which, in a source and in a translation. */

/** Marks that may translate one another share a kind. A quotation mark can open in one language and close in another. */
const KINDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "(": "(（",
    ")": ")）",
    "[": "[［【〔",
    "]": "]］】〕",
    "{": "{｛",
    "}": "}｝",
    '"': "\"„“”«»「」『』《》〈〉＂'`‚‘’‹›",
  }).flatMap(([kind, marks]) => Array.from(marks, (mark): [string, string] => [mark, kind])),
);
export const QUOTE = '"';
const OPENING_KINDS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** The marks that can close each, the most usual first. */
const CLOSING_MARKS: Readonly<Record<string, string>> = {
  '"': '"”“',
  "„": '“”"',
  "“": '”"“„',
  "”": "”“",
  "«": "»",
  "»": "«»",
  "'": "'’",
  "`": "'’`",
  "‚": "‘’",
  "‘": "’'",
  "’": "’‘",
  "‹": "›",
  "›": "‹",
  "＂": "＂",
  ...Object.fromEntries(
    "() （） [] ［］ 【】 〔〕 {} ｛｝ 「」 『』 《》 〈〉".split(" ").map((pair) => [...pair]),
  ),
};

export function bracketKind(word: string): string | undefined {
  return word.length === 1 ? KINDS.get(word) : undefined;
}

/** Alone, one of these is no quotation mark. */
export function isApostrophe(word: string): boolean {
  return word === "'" || word === "’" || word === "`" || word === "‘";
}

export function closingMarks(opening: string): string {
  return CLOSING_MARKS[opening] ?? "";
}

export function closes(closing: string, opening: string): boolean {
  const kind = KINDS.get(closing);
  return kind === QUOTE
    ? closingMarks(opening).includes(closing)
    : OPENING_KINDS[kind ?? ""] === KINDS.get(opening);
}

export interface BracketPair {
  open: number;
  close: number;
}

/** The apostrophe of "'90s" opens no quotation. */
const DECADE = /^\d0s$/;

/** How many marks without a partner may lie inside a pair. */
const MOST_UNCLOSED = 20;

/** The well-nested pairs among `words`, inner ones first. `isSpaced` says whether there is a gap before a position. */
export function pairBrackets(
  words: readonly string[],
  isSpaced?: (position: number) => boolean,
): BracketPair[] {
  const pairs: BracketPair[] = [];
  const open: number[] = [];
  for (const [position, word] of words.entries()) {
    if (bracketKind(word) === undefined) continue;
    const followsLetter =
      position > 0 && isSpaced?.(position) === false && /\p{LC}$/u.test(words[position - 1]);
    const leadsWord =
      isSpaced?.(position) === true &&
      !isSpaced(position + 1) &&
      /^[\p{L}\p{N}%]/u.test(words[position + 1] ?? "");
    const index =
      bracketKind(word) === QUOTE && leadsWord
        ? -1
        : open.slice(-MOST_UNCLOSED).findLastIndex((other) => closes(word, words[other]));
    if (index >= 0) {
      const [opening] = open.splice(Math.max(0, open.length - MOST_UNCLOSED) + index);
      pairs.push({ open: opening, close: position });
    } else if (
      closingMarks(word) !== "" &&
      !(isApostrophe(word) && (followsLetter || isSpaced?.(position + 1) || DECADE.test(words[position + 1])))
    ) {
      open.push(position);
    }
  }
  return pairs;
}

/** Counts which quotation marks a corpus pairs. */
export class QuoteCounts {
  private readonly counts = new Map<string, number>();

  addLine(words: readonly string[], isSpaced: (position: number) => boolean): void {
    for (const { open, close } of pairBrackets(words, isSpaced)) {
      const pair = words[open] + words[close];
      if (bracketKind(words[open]) === QUOTE) this.counts.set(pair, (this.counts.get(pair) ?? 0) + 1);
    }
  }

  /** The usual closing mark for each opening one, the commonest pair first. A mark that mostly closes opens nothing. */
  usualPairs(): Record<string, string> {
    const pairs: Record<string, string> = {};
    for (const [[opening, closing]] of [...this.counts].sort(([, one], [, other]) => other - one)) {
      if (!Object.values(pairs).includes(opening)) pairs[opening] ??= closing;
    }
    return pairs;
  }
}
