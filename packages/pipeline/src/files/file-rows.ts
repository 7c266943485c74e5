/** Opens a text or a file as an editor's rows, and saves it again. A server and a browser's worker do both alike. */
import { type DocumentFile, documentOf } from "@phrasemill/corpus/portable-files";
import {
  type DocumentOptions,
  type FilledRow,
  formatNamed,
  type Row,
  readRows,
  type SentenceCutter,
  textSource,
  type UnwrittenRow,
  writeRows,
} from "@phrasemill/documents/no-parsers";
import { primaryLanguage } from "@phrasemill/text";
import { encodedText } from "./encode-text.js";

/** An original is pasted text, or a file with its name. */
export type RowsOriginal = string | { name: string; bytes: Uint8Array };
export type RowsOptions = Pick<DocumentOptions, "sourceLang" | "targetLang" | "movesTags">;

export interface OpenedDocument {
  rows: Row[];
  /** It is true if the format can tell a draft from an approved translation, as a catalogue can. */
  marksDrafts: boolean;
  warnings: string[];
}

export interface SavedRows {
  bytes: Uint8Array;
  unwritten: UnwrittenRow[];
  warnings: string[];
}

async function read(
  original: RowsOriginal,
  options: RowsOptions,
  warnings: string[] = [],
): Promise<DocumentFile> {
  if (typeof original === "string") return { ...textSource(original), encoding: "utf-8", byteOrderMark: "" };
  const onWarning = (warning: string): void => void warnings.push(warning);
  return documentOf(original, { ...options, reopensDrafts: true, onWarning });
}

export async function openRows(
  original: RowsOriginal,
  cut: SentenceCutter,
  options: RowsOptions,
): Promise<OpenedDocument> {
  const warnings: string[] = [];
  const file = await read(original, options, warnings);
  const [{ language }, { targetLang }] = [file.document, options];
  if (language && targetLang && primaryLanguage(language) !== primaryLanguage(targetLang))
    warnings.push(`This is a catalogue for ${language}, but the model translates into ${targetLang}`);
  const format = formatNamed(file.format);
  return {
    rows: await readRows(file, cut),
    marksDrafts: !format.isBinary && format.isCatalogue === true,
    warnings,
  };
}

export async function saveRows(
  original: RowsOriginal,
  rows: readonly FilledRow[],
  options: RowsOptions,
): Promise<SavedRows> {
  const warnings: string[] = [];
  const file = await read(original, options, warnings);
  // Opening has told of those.
  warnings.length = 0;
  const languages = { source: options.sourceLang, target: options.targetLang, tokenized: !options.movesTags };
  if (file.encoding === undefined) {
    const { write, unwritten } = await writeRows(file, rows, languages);
    return { bytes: write(), unwritten, warnings };
  }
  const { write, unwritten } = await writeRows(file, rows, languages);
  const bytes = await encodedText(file, write, {
    leftUntranslated: () => undefined,
    outgrew: (encoding) =>
      warnings.push(`The file is now in UTF-8, since ${encoding} cannot hold the translation`),
  });
  return { bytes, unwritten, warnings };
}
