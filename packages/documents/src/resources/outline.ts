/** A resource file as a tree of named spans, which is all that pairing and editing know of its format. */
import type { FileError } from "@phrasemill/runtime/portable";
import type { DocumentOptions } from "../document.js";
import type { Span, Style, Value } from "./value.js";

/** Its span runs from its key to the end of its value, without a comma. */
export interface Member extends Span {
  name: string;
  children?: Member[];
  /** The children stand here. A list without this is copied as it is laid out. */
  inside?: Span;
  hasCommas?: boolean;
  /** Its children make one entry. */
  isList?: boolean;
  value?: Value;
  /** A member without children or `value` reads as this, which is empty for null. */
  text?: string;
  /** This parts the key from the value. */
  colon?: Span;
  /** Where a value cannot be rewritten from its text alone, this span can take that of another file. */
  body?: Span;
  /** A note is no entry. Nor is a companion, but a new parent needs it. Both go when their parent is empty. */
  role?: "note" | "companion";
  /** It is its parent's own text, and so adds nothing to the key. */
  isOwnText?: boolean;
  isAnchor?: boolean;
  /** A YAML alias or merge key repeats these. */
  inherits?: Member[];
}

export interface Syntax {
  /** This matches one comment. */
  comment: RegExp;
  /** Members stand on lines of their own, unless commas part them, and indentation has meaning. */
  isLineBased?: boolean;
  /** A comment at the top of a file is about the first entry, and is no heading. */
  commentsEveryEntry?: boolean;
  /** A text means the same in any file, since none has stand-ins for markup. */
  hasPlainValues?: boolean;
  /** Gives the target the declarations that the copies from the source need. */
  declare?(target: string, copies: string, source: string, file: string): string;
}

export interface Outline {
  text: string;
  syntax: Syntax;
  /** They are in the order of the file. */
  values: Value[];
  root: Member;
  style?: Style;
  /** Gives a file without entries for another language, with all that the format needs. */
  skeleton(locale: string): string;
  /** If the root has no room for members as it is written, as `<resources/>`, this is the file with room. */
  opened?: string;
  /** The file can be read, but not kept translated. */
  refusal?: FileError;
  hasMessageObjects?: boolean;
}

/** A translation is read with its `source`, which settles what the file alone leaves open. */
export type OutlineReader = (text: string, options: DocumentOptions, source?: Outline) => Outline;

export const C_COMMENT: RegExp = /\/\/.*(?!.)|\/\*(?:(?!\*\/)[\s\S])*\*\//;

export function flatOutline(text: string, syntax: Syntax, children: Member[], values: Value[]): Outline {
  const root: Member = { name: "", start: 0, end: text.length, children };
  return { text, syntax, values, root, skeleton: () => "" };
}

export function textOf({ value, text }: Member): string {
  return value?.text ?? text ?? "";
}

export function lineEndOf(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}
