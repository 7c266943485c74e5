import {
  type Document,
  type DocumentOptions,
  documentOf,
  type Output,
  type Part,
  splitMargins,
} from "./document.js";
import { combine, fixed } from "./markup/combine.js";

const LINE_BREAKS = /([\n\r\u2028\u2029]+)/;

/** Line breaks, empty lines and indentation come back as they were. */
export function plainText(text: string): Document {
  return documentOf(
    text.split(LINE_BREAKS).flatMap((piece): Part[] => {
      const [before, line, after] = splitMargins(piece);
      return line === ""
        ? [piece]
        : [before, { message: { text: line }, write: (translation) => translation }, after];
    }),
  );
}

/** With a dialect, each line is one of its messages. */
export async function textDocument(
  text: string,
  { dialect, file, onWarning }: DocumentOptions,
): Promise<Document> {
  if (dialect === undefined) return plainText(text);
  const { DIALECTS, formatString } = await import("@phrasemill/text/dialects");
  const parts = text.split(/(?<=\n)/).map((piece, index): Document => {
    const [before, line, after] = splitMargins(piece);
    const string = line === "" ? undefined : formatString(line, DIALECTS[dialect]);
    if (line !== "" && string === undefined)
      onWarning?.(`${file}, line ${index + 1}: left untranslated, since it is no valid ${dialect} message`);
    if (string === undefined) return fixed(piece);
    return {
      messages: string.messages,
      assemble(translations: readonly string[], output?: Output): string {
        const written = string.write(translations);
        if (written === undefined)
          output?.leftUntranslated(index + 1, "its translation has other tags or arguments");
        return before + (written ?? line) + after;
      },
    };
  });
  return combine(parts, (texts) => texts.join(""));
}
