/** Ways to spell translated inline content, from the plainest to the safest. */
import { characterReference } from "../html/html-text.js";
import { type Arranged, isTranslated, type Piece } from "../markup/pieces.js";

export interface MarkdownPiece extends Piece {
  /** For the delimiters of emphasis: the HTML element that they stand for. */
  element?: string;
  /** For the end of a link whose text was its label. */
  fullReference?: string;
  /** Whether letters that touch it would be taken for part of it, as by a bare address. */
  needsSpace?: boolean;
  isAttributes?: boolean;
}

type Items = Arranged<MarkdownPiece>;

/**
 * `plain` escapes only what the source did. `escaped` escapes all that could be markup, and makes delimiters
 * flank their text. `html` writes emphasis as tags, for delimiters that would run together.
 */
export const SPELLINGS = ["plain", "escaped", "html"] as const;
export type Spelling = (typeof SPELLINGS)[number];

export interface Layout {
  /** How the source spelt characters, where not as themselves. */
  spelt: ReadonlyMap<string, string>;
  /** For wrapped text: a line break with the prefix of the next line, and the columns to fill. */
  wrap?: { lineBreak: string; width: number };
}

const MARKUP =
  /[\\`*[\]<~|$#{]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|!$|^[(:]|:(?=\/\/)|(?<=www)\.|(?<=\S)@/giu;
const BLOCK_START = /^(?:[#>+=|:*_~`-](?=[-\s#>+=|:*_~`]|$)|>|\[(?=[ x]\]))|(?<=^\d{1,9})[.)](?=\s|$)/i;
const WORD_CHARACTER = String.raw`[^\s\p{P}\p{S}]`;
const [WORD_START, WORD_END] = [`^${WORD_CHARACTER}`, `${WORD_CHARACTER}$`].map(
  (end) => new RegExp(end, "u"),
);

export function writeInline(arranged: Items, spelling: Spelling, { spelt, wrap }: Layout): string {
  const items = withSpacesOutside(arranged);
  const texts = items.map((item, index) => {
    if (typeof item !== "string") return markup(item, spelling);
    let text =
      spelling === "plain"
        ? item.replace(/[^\p{L}\p{N} ]/gu, (sign) => spelt.get(sign) ?? sign)
        : item.replace(MARKUP, "\\$&");
    // In MDX these words would begin a line of JavaScript.
    if (index === 0 && spelling !== "plain") text = text.replace(/^(?=import |export )./, characterReference);
    const before = items[index - 1] as MarkdownPiece | undefined;
    const startsLine = before === undefined || /[\r\n][ \t>]*$/.test(before.source);
    return (startsLine ? text.replace(/^ +/, "").replace(BLOCK_START, "\\$&") : text).replace(
      /(?<=\{)[{%]/g,
      "\\$&",
    );
  });
  if (spelling !== "plain") separate(items, texts, spelling);
  return wrap === undefined || spelling === "html" ? texts.join("") : wrapped(items, texts, wrap);
}

/** `quote` is the character that opens a title. */
export function writeLabel(arranged: Items, quote: string): string {
  if (!isTranslated(arranged)) return asItWas(arranged);
  const special =
    quote === "" ? MARKUP : new RegExp(`[\\\\|${quote === "(" ? "()" : quote}]|&(?=#?\\w+;)`, "g");
  return withSpacesOutside(arranged)
    .map((item) =>
      typeof item === "string" ? item.replace(special, "\\$&").replace(/^\^/, "\\^") : markup(item, "plain"),
    )
    .join("");
}

export function asItWas(pieces: Items): string {
  return pieces.map((piece) => (piece as Piece).source).join("");
}

function markup({ kind, source, element, fullReference }: MarkdownPiece, spelling: Spelling): string {
  if (element === undefined || spelling === "plain") return fullReference ?? source;
  // An underscore does not work within a word.
  return source.replace(/^[*_~]+/, (signs) =>
    spelling === "escaped" ? signs.replaceAll("_", "*") : `<${kind === "close" ? "/" : ""}${element}>`,
  );
}

/** Emphasis can neither begin nor end with a space. */
function withSpacesOutside(arranged: Items): Items {
  const result: Items = [];
  const add = (item: Items[number]): void => {
    if (typeof item === "string" && typeof result.at(-1) === "string")
      result.push(`${result.pop()}${item}`.replace(/ +/g, " "));
    else if (item !== "") result.push(item);
  };
  const isDelimiter = (item: Items[number] | undefined, kind: string): boolean =>
    typeof item === "object" && item.kind === kind && item.element !== undefined;
  for (const item of arranged) {
    const last = result.at(-1);
    if (typeof item === "string") {
      const text = item.trimStart();
      const openers: Items = [];
      while (text !== item && isDelimiter(result.at(-1), "open"))
        openers.unshift(result.pop() as MarkdownPiece);
      for (const part of [item.slice(0, item.length - text.length), ...openers, text]) add(part);
    } else if (typeof last === "string" && isDelimiter(item, "close")) {
      result.pop();
      for (const part of [last.trimEnd(), item, last.slice(last.trimEnd().length)]) add(part);
    } else {
      add(item);
    }
  }
  return result;
}

/**
 * A delimiter with punctuation on its inner side does not count if a letter touches its outer side, as is usual
 * in Chinese and Japanese. That letter is then written as a character reference.
 */
function separate(items: Items, texts: string[], spelling: Spelling): void {
  for (const [index, item] of items.entries()) {
    if (typeof item === "string") continue;
    const [before, after] = [texts[index - 1] ?? "", texts[index + 1] ?? ""];
    if (item.needsSpace) {
      texts[index] =
        `${/[^\s(]$/.test(before) ? " " : ""}${texts[index]}${/^(\s|[.,;!?)]*(\s|$))/.test(after) ? "" : " "}`;
    } else if (item.kind === "atom" && before.endsWith("`") && item.source.startsWith("`")) {
      texts[index] = ` ${texts[index]}`;
    } else if (item.element !== undefined && spelling === "escaped") {
      if (item.kind === "open" && typeof items[index - 1] === "string" && !WORD_START.test(after))
        texts[index - 1] = before.replace(WORD_END, characterReference);
      if (item.kind === "close" && typeof items[index + 1] === "string" && !WORD_END.test(before))
        texts[index + 1] = after.replace(WORD_START, characterReference);
    }
  }
}

/** Breaks only at the spaces of translated text, and only before what cannot begin another block. */
function wrapped(
  items: Items,
  texts: readonly string[],
  { lineBreak, width }: NonNullable<Layout["wrap"]>,
): string {
  const words = [""];
  for (const [index, text] of texts.entries()) {
    const [first, ...others] = typeof items[index] === "string" ? text.split(/(?= )/) : [text];
    if (first.startsWith(" ") && typeof items[index] === "string") words.push(first);
    else words[words.length - 1] += first;
    for (const word of others) words.push(word);
  }
  let column = 0;
  return words
    .map((word) => {
      const lines = word.split(/[\r\n][ \t>]*/);
      const breaks = column > 0 && column + lines[0].length > width && /^ [*_[`("„“«]{0,2}\p{L}/u.test(word);
      column = lines.length > 1 ? lines[lines.length - 1].length : (breaks ? -1 : column) + word.length;
      return breaks ? lineBreak + word.slice(1) : word;
    })
    .join("");
}
