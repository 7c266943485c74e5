/** A text taken apart into the lines that a model translates, and all that lies around them. */
export interface Document {
  lines: string[];
  /** Puts the text together again, from one translation for each line. */
  assemble(translations: readonly string[]): string;
}

/** Text that stays as it is, or a line with the way to write its translation. */
export type Part = string | { line: string; write(translation: string): string };

export function documentOf(parts: readonly Part[]): Document {
  return {
    lines: parts.flatMap((part) => (typeof part === "string" ? [] : [part.line])),
    assemble(translations: readonly string[]): string {
      let next = 0;
      return parts
        .map((part) => (typeof part === "string" ? part : part.write(translations[next++])))
        .join("");
    },
  };
}

/** The white space before a text, the text, and the white space after it. */
export function splitMargins(text: string): [string, string, string] {
  const inner = text.trim();
  const start = text.length - text.trimStart().length;
  return [text.slice(0, start), inner, text.slice(start + inner.length)];
}
