import { type Document, splitMargins } from "../document.js";
import { withAnnotations } from "./annotated-words.js";
import { combine, fixed } from "./combine.js";
import { withPlainSpaces } from "./fixed-spaces.js";
import { type Arranged, type Piece, partners } from "./pieces.js";
import { StandIns } from "./stand-ins.js";
import { withWholeWords } from "./whole-words.js";

/**
 * Makes a message of each stretch between boundaries. What is not translated, or is translated as itself, comes
 * back as the pieces that it was. Without `movesTags` all markup is a boundary.
 */
export function runningText<Own extends Piece>(
  pieces: readonly Own[],
  movesTags: boolean,
): Document<Arranged<Own>> {
  const documents: Document<Arranged<Own>>[] = [];
  const isBoundary = boundaries(pieces, movesTags);
  let start = 0;
  for (let end = 0; end <= pieces.length; end++) {
    if (end < pieces.length && !isBoundary[end]) continue;
    documents.push(stretch(pieces.slice(start, end)), fixed(pieces.slice(end, end + 1)));
    start = end + 1;
  }
  const outer = combine(documents, (lists) => lists.flat());
  const holders = pieces.filter(({ inner }) => inner !== undefined);
  const inner = combine(
    holders.map((piece) => piece.inner as Document),
    (sources) => new Map(holders.map((piece, index) => [piece, { ...piece, source: sources[index] }])),
  );
  return {
    messages: [...outer.messages, ...inner.messages],
    assemble(translations, output): Arranged<Own> {
      const rewritten = inner.assemble(translations.slice(outer.messages.length), output);
      const arranged = outer.assemble(translations, output).map((item) => rewritten.get(item as Own) ?? item);
      return withChangedBoundaries(arranged);
    },
  };
}

function withChangedBoundaries<Own extends Piece>(arranged: Arranged<Own>): Arranged<Own> {
  let last = -1;
  for (const [index, item] of arranged.entries()) {
    const boundary = arranged[last] as Own | undefined;
    if (typeof item !== "string") {
      if (item.kind === "boundary") last = index;
    } else if (boundary?.beforeTranslation) {
      arranged[last] = { ...boundary, source: boundary.beforeTranslation(boundary.source) };
      last = -1;
    }
  }
  return arranged;
}

/** A pair can move with its words only if both halves lie in one sentence. */
function boundaries(pieces: readonly Piece[], movesTags: boolean): boolean[] {
  const pairs = partners(pieces);
  const isBoundary = pieces.map(({ kind }) => kind === "boundary" || (!movesTags && kind !== "text"));
  for (const index of pieces.keys()) {
    const end = pairs.get(index) ?? index;
    if (isNoteAfterSentence(pieces, index, end)) isBoundary.fill(true, index, end + 1);
  }
  let last = -1;
  for (const [index, { kind }] of pieces.entries()) {
    const open = pairs.get(index);
    if (kind === "close" && open !== undefined && open < last) isBoundary[open] = isBoundary[index] = true;
    if (isBoundary[index]) last = index;
  }
  return isBoundary;
}

/** The call of a footnote, set close after a full stop, would hide that the sentence ends. */
function isNoteAfterSentence(pieces: readonly Piece[], start: number, end: number): boolean {
  if (end < start || pieces[start].kind === "text") return false;
  const before = pieces[start - 1]?.text?.slice(-2) ?? "";
  const isAtEnd = /\p{Sentence_Terminal}["”»)]?$/u.test(before) && !/^\S/.test(pieces[end + 1]?.text ?? "");
  return (
    isAtEnd &&
    !/\p{L}/u.test(
      pieces
        .slice(start, end)
        .map(({ text }) => text)
        .join(""),
    )
  );
}

/** Blanks, marks and icons at the ends, and pairs around the whole, stay out of the message. */
function stretch<Own extends Piece>(original: Own[]): Document<Arranged<Own>> {
  if (!original.some(({ text }) => /\p{L}/u.test(text ?? ""))) return fixed(original);
  const words = withWholeWords(original);
  const { pieces } = words;
  const pairs = partners(pieces);
  const isMargin = ({ kind, text, isIcon }: Piece): boolean =>
    kind === "mark" || isIcon || text?.trim() === "";
  let [first, last] = [0, pieces.length - 1];
  for (;;) {
    if (isMargin(pieces[first])) first++;
    else if (isMargin(pieces[last])) last--;
    else if (pairs.get(first) === last) [first, last] = [first + 1, last - 1];
    else break;
  }
  const standIns = new StandIns(pieces.slice(first, last + 1));
  const [before, text, after] = splitMargins(standIns.text);
  const { line, restore } = withPlainSpaces(text);
  return {
    messages: [{ text: line, isProse: true, markup: standIns.spellings() }],
    assemble([translation]): Arranged<Own> {
      const oneLine = translation.replace(/[\p{Cc}\u2028\u2029 ]+/gu, " ").trim();
      if (translation === line || oneLine === "") return original;
      const arranged = standIns.arrange(before + restore(oneLine) + after);
      const whole = words.restore([...pieces.slice(0, first), ...arranged, ...pieces.slice(last + 1)]);
      return withAnnotations(whole, original);
    },
  };
}
