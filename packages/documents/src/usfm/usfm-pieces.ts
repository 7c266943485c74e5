import type { Document } from "../document.js";
import { combine, fixed, rewrite } from "../markup/combine.js";
import type { Piece } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { hasMeaning, NO_TEXT, NOTE_PARTS, NOTES, POETRY, QUOTED_WORDS, STYLES } from "./markers.js";
import type { Token } from "./tokens.js";
import { type UsfmPiece, writeUsfm } from "./write-usfm.js";

const SENTENCE_END = /[\p{Sentence_Terminal}:;][\s\p{Pe}\p{Pi}\p{Pf}"']*$/u;
const LONGEST_WORD = 100;
/** In USFM 2 a figure has seven fields, of which this one is the caption. */
const OLD_CAPTION = /^((?:[^|]*\|){5})([^|]*)(\|[^|]*)$/;

/** Cuts tokens into the pieces of running text. A note or a figure is one piece, with a document of its own. */
export class PieceReader {
  constructor(
    private readonly tokens: readonly Token[],
    private readonly movesTags: boolean,
  ) {}

  document(start: number, end: number, isInNote = false): Document {
    return this.documentOf(this.pieces(start, end, isInNote));
  }

  pieces(start: number, end: number, isInNote = false): UsfmPiece[] {
    const { tokens } = this;
    const pieces: UsfmPiece[] = [];
    let isText = true;
    let lastWords = "";
    for (let index = start; index < end; index++) {
      const token = tokens[index];
      const { kind, name, source, partner } = token;
      const add = (as: Piece["kind"], more?: Partial<UsfmPiece>): void =>
        void pieces.push({ kind: as, source, token, ...more });
      if (kind === "text" && isText) {
        const closer = tokens[index + 1];
        const attributes =
          closer?.kind === "closer" && closer.partner !== undefined ? (/\|.*/s.exec(source)?.[0] ?? "") : "";
        const words = source.slice(0, source.length - attributes.length);
        for (const piece of textPieces(words)) pieces.push(piece);
        if (words.trim() !== "") lastWords = words;
        if (attributes !== "") pieces.push({ kind: "close", source: attributes + tokens[++index].source });
      } else if (kind === "marker" && (NOTES.has(name) || (partner !== undefined && isWhole(name)))) {
        const last = partner ?? this.endOfOpenNote(index, end);
        const whole = tokens.slice(index, last + 1).map((part) => part.source);
        const isWord = QUOTED_WORDS.has(name) || (isInNote && name === "xt" && source[1] === "+");
        const isTied = NOTES.has(name) && openBeforeLastWord(pieces);
        add(isTied ? "close" : isWord ? "atom" : "mark", {
          source: whole.join(""),
          inner: this.inner(index, last),
          quoted: QUOTED_WORDS.has(name) ? whole[1].replace(/\|.*/s, "") : undefined,
        });
        index = last;
      } else if (isInNote && NOTE_PARTS.has(name)) {
        isText = kind === "closer" || !NO_TEXT.has(name);
        add("boundary");
      } else if (partner !== undefined) {
        add(partner > index ? "open" : "close");
      } else if (kind === "milestone") {
        add("mark");
      } else if (kind === "marker" && !STYLES.has(name)) {
        const goesOn: boolean =
          isText &&
          hasMeaning(POETRY, name) &&
          !SENTENCE_END.test(lastWords.slice(-20)) &&
          this.isInPoetry(pieces);
        isText = !hasMeaning(NO_TEXT, name);
        add(goesOn ? "mark" : "boundary", { startsParagraph: true });
      } else {
        add("boundary");
      }
    }
    return pieces;
  }

  /** A heading has no full stop either, but no sentence goes on from it. */
  private isInPoetry(pieces: readonly UsfmPiece[]): boolean {
    const name = pieces.findLast(({ startsParagraph }) => startsParagraph)?.token?.name ?? "";
    return name === "v" || hasMeaning(POETRY, name);
  }

  /** A note that is never closed ends with its line. */
  private endOfOpenNote(start: number, end: number): number {
    let last = start;
    while (last + 1 < end && !/[\r\n]/.test(this.tokens[last].source) && this.tokens[last + 1].name !== "v")
      last++;
    return last;
  }

  private inner(first: number, last: number): Document | undefined {
    const { name, source, partner } = this.tokens[first];
    const closer = partner === undefined ? "" : this.tokens[last].source;
    const end = partner === undefined ? last + 1 : last;
    const around = (before: string, document: Document, after: string): Document =>
      combine([fixed(before), document, fixed(after)], (texts) => texts.join(""));
    if (NOTES.has(name)) return around(source, this.document(first + 1, end, true), closer);
    if (name !== "fig" || end !== first + 2) return undefined;
    const content = this.tokens[first + 1].source;
    const [, before, caption, after] =
      (!content.includes('="') && OLD_CAPTION.exec(content)) ||
      (/^()([^|]*)(.*)$/s.exec(content) as RegExpExecArray);
    return around(source + before, this.documentOf(textPieces(caption), true), after + closer);
  }

  private documentOf(pieces: readonly UsfmPiece[], isField = false): Document {
    return rewrite(runningText(pieces, this.movesTags), (arranged) => writeUsfm(arranged, pieces, isField));
  }
}

/**
 * A note is tied to the word before it, as the end of a pair that starts unseen. So it follows that word's translation,
 * and does not stand between the words of a phrase. Returns whether there is such a word.
 */
function openBeforeLastWord(pieces: UsfmPiece[]): boolean {
  let start = pieces.length;
  for (let depth = 0; start > 0 && (start === pieces.length || depth > 0); ) {
    const { kind } = pieces[--start];
    if (kind === "boundary") return false;
    depth += Number(kind === "close") - Number(kind === "open");
  }
  const last = pieces[start];
  if (last?.kind === "open" && start < pieces.length - 1) {
    pieces.splice(start, 0, { kind: "open", source: "" });
    return true;
  }
  const word =
    last?.kind === "text" ? /[^\s\p{P}]+\p{P}*$/u.exec(last.source.slice(-LONGEST_WORD))?.[0] : undefined;
  if (word === undefined) return false;
  pieces.splice(
    start,
    1,
    ...textPieces(last.source.slice(0, -word.length)),
    { kind: "open", source: "" },
    ...textPieces(word),
  );
  return true;
}

/** Whether all up to the marker's closer is one piece. */
function isWhole(name: string): boolean {
  return name === "fig" || NO_TEXT.has(name) || QUOTED_WORDS.has(name);
}

/** White space at the ends is a piece of its own, so that a line break there stays. `//` allows a line break. */
function textPieces(source: string): UsfmPiece[] {
  return source
    .split(/(^\s+|(?<!\s)\s+$|(?<!:)\/\/)/)
    .filter((part) => part !== "")
    .map((part) =>
      part === "//"
        ? { kind: "mark", source: part }
        : { kind: "text", source: part, text: part.replace(/[ \t\r\n]+/g, " ").replaceAll("~", "\u00a0") },
    );
}
