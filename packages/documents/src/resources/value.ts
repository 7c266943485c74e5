import type { Message } from "@phrasemill/text";
import type { Dialect, FormatString } from "@phrasemill/text/dialects";
import type { Output } from "../document.js";
import type { ValueMarkup } from "./value-markup.js";

export interface Span {
  start: number;
  end: number;
}

/** A string in a resource file, and the span that spells it. */
export interface Value extends Span {
  /** With the keys above it, joined by dots. */
  key: string;
  text: string;
  options?: Pick<Message, "numbersArguments" | "isWrapped">;
  /** What the stand-in tags in `text` are for. */
  markup?: ValueMarkup;
  /** Its format, or the other texts of its file, show this syntax. */
  dialect?: Dialect;
  /** For a text whose syntax is that of its file, as in Fluent: the messages in it. A translation names its stand-ins as its `source` does. */
  parse?(text: string, source?: Value): FormatString | undefined;
  /** In Fluent, the stand-ins are for these. */
  placeables?: string[];
  plural?: PluralForm;
  /** A format that knows whether this is text says so here. Otherwise its look decides. */
  isText?: boolean;
  /** A value that names the file's language has this between language and region. */
  localeJoiner?: "-" | "_";
  /** A YAML block has this span with its header, all of which quotes replace. */
  block?: Span;
  /** The span's new content, for a new text. `style` is that of another file that it is written into. */
  write(text: string, output?: Output, style?: Style): string;
}

/** How a file spells its values. What it leaves open is spelt as in the source. */
export interface Style {
  /** All that is not ASCII is escaped. */
  isEscaped?: boolean;
  quotes?: "single" | "double";
}

/** Its span is the whole entry, key and value. The value's key ends in the category. */
export interface PluralForm extends Span {
  category: string;
  /** Where the entry spells its category. */
  categoryStart: number;
  /** What stands between two entries, besides white space. */
  separator: "," | "";
  /** The format says that it is a plural's form. Otherwise only its key looks so. */
  isDeclared?: boolean;
}
