/** USFM 2 and 3, in which Paratext keeps the books of the Bible. Drafting and training read it through the same pieces. */
import { FileError } from "@phrasemill/runtime/portable";
import { westernDigit } from "@phrasemill/text";
import type { Document, DocumentOptions } from "../document.js";
import { lineFinder } from "../resources/resource.js";
import { HEADINGS, hasMeaning } from "./markers.js";
import { tokensOf } from "./tokens.js";
import { PieceReader } from "./usfm-pieces.js";

/** A verse, or a range of them that is translated as one. */
export interface Verse {
  /** The code of `\id`, such as MRK. */
  book?: string;
  chapter: number;
  first: number;
  last: number;
  line: number;
  /** Without markers, notes and headings. It is empty if the verse is not translated yet. */
  text: string;
}

export function usfmDocument(text: string, { movesTags }: DocumentOptions): Document {
  const tokens = tokensOf(text);
  return new PieceReader(tokens, movesTags).document(0, tokens.length);
}

export function usfmVerses(text: string, file: string): Verse[] {
  const tokens = tokensOf(text);
  const lineOf = lineFinder(text);
  const verses: Verse[] = [];
  let book: string | undefined;
  // A book of one chapter may leave its number out.
  let chapter = 1;
  let verse: Verse | undefined;
  let isHeading = false;
  let isSidebar = false;
  for (const piece of new PieceReader(tokens, true).pieces(0, tokens.length)) {
    if (piece.token === undefined || !piece.startsParagraph) {
      if (verse !== undefined && !isHeading && !isSidebar)
        verse.text += piece.text ?? piece.quoted ?? (piece.source === "//" ? " " : "");
      continue;
    }
    const { name, argument, offset } = piece.token;
    const line = lineOf(offset);
    if (verse !== undefined) verse.text += " ";
    isHeading = hasMeaning(HEADINGS, name) || name.startsWith("i");
    isSidebar = name === "esb" || (isSidebar && !["esbe", "c", "v"].includes(name));
    if (name === "id")
      [book, chapter, verse] = [
        /^\\id\s+(\w{3})/i.exec(text.slice(offset, offset + 20))?.[1].toUpperCase(),
        1,
        undefined,
      ];
    if (name !== "c" && name !== "v") continue;
    const numbers = (argument?.replace(/\p{Nd}/gu, westernDigit).match(/\d+/g) ?? []).map(Number);
    if (numbers.length === 0) throw new FileError(file, `\\${name} has no number`, line);
    if (name === "c") [chapter, verse] = [numbers[0], undefined];
    else {
      verse = { book, chapter, first: Math.min(...numbers), last: Math.max(...numbers), line, text: "" };
      verses.push(verse);
    }
  }
  return verses.map((found) => ({ ...found, text: found.text.replace(/ +/g, " ").trim() }));
}
