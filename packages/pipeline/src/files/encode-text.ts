import type { TextFile } from "@phrasemill/corpus/portable-files";
import type { Output } from "@phrasemill/documents";
import { toUtf8 } from "@phrasemill/runtime/portable";

export interface Outcomes extends Pick<Output, "leftUntranslated"> {
  /** The file's own encoding could not hold the text, which is now in UTF-8. */
  outgrew(encoding: string): void;
}

/** Returns the text that `write` makes, in the encoding of the file that it was made from. */
export async function encodedText(
  file: Omit<TextFile, "text">,
  write: (output: Output) => string,
  { leftUntranslated, outgrew }: Outcomes,
): Promise<Uint8Array> {
  let { encoding } = file;
  // Most files need no code pages, which a browser would have to download.
  const iconv = encoding === "utf-8" ? undefined : (await import("iconv-lite")).default;
  const canEncode = (text: string): boolean =>
    iconv === undefined ||
    encoding.startsWith("utf") ||
    iconv.decode(iconv.encode(text, encoding), encoding, { stripBOM: false }) === text;
  const switchToUtf8 = (): void => {
    encoding = "utf-8";
  };
  const text = file.byteOrderMark + write({ canEncode, switchToUtf8, leftUntranslated });
  if (!canEncode(text)) {
    outgrew(encoding);
    switchToUtf8();
  }
  return iconv?.encode(text, encoding, { addBOM: false }) ?? toUtf8(text);
}
