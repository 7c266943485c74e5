import { type Document, documentOf, type Part, splitMargins } from "./document.js";

/** Line breaks, empty lines and indentation come back as they were. */
export function plainText(text: string): Document {
  return documentOf(
    text.split(/([\n\r\u2028\u2029]+)/).flatMap((piece): Part[] => {
      const [before, line, after] = splitMargins(piece);
      return line === ""
        ? [piece]
        : [before, { message: { text: line }, write: (translation) => translation }, after];
    }),
  );
}
