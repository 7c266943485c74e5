import { writeFile } from "node:fs/promises";
import {
  type DocumentFile,
  type DocumentFileOptions,
  type FileInput,
  fileName,
  readDocument,
} from "@phrasemill/corpus";
import type { Output } from "@phrasemill/documents";
import { checkpoint, type RunOptions, refuseOverwritingInput, writeAtomically } from "@phrasemill/runtime";
import { type Message, primaryLanguage } from "@phrasemill/text";

/** It must keep placeholders and tags, as `Message` says. */
type Translate = (messages: Message[]) => Promise<string[]>;

export interface TranslateFileOptions extends RunOptions, Partial<DocumentFileOptions> {
  /** Where to write the result. Without it, the result is only returned. */
  output?: string;
}

export interface TranslatedFile {
  format: string;
  /** How many messages were translated. */
  translated: number;
  bytes: Buffer;
}

const MESSAGES_AT_A_TIME = 500;

/** Translates a file's text. All else stays as it was, with its encoding, byte-order mark and line ends. */
export async function translateFile(
  input: FileInput,
  translate: Translate,
  options: TranslateFileOptions = {},
): Promise<TranslatedFile> {
  const { output, targetLang, movesTags = true, onWarning } = options;
  const name = fileName(input);
  if (output !== undefined && typeof input === "string") await refuseOverwritingInput(output, [input]);
  const file = await readDocument(input, { ...options, movesTags });
  const { language, messages } = file.document;
  if (language && targetLang && primaryLanguage(language) !== primaryLanguage(targetLang))
    onWarning?.(`${name}: is a catalogue for ${language}, but the model translates into ${targetLang}`);
  const translations = await translateEachOnce(messages, translate, options);
  let translated = translations.length;
  const bytes = await assemble(file, translations, {
    leftUntranslated(line: number, reason: string, messageCount = 1): void {
      translated -= messageCount;
      onWarning?.(`${name}, line ${line}: left untranslated, since ${reason}`);
    },
    outgrew: (encoding) => onWarning?.(`${name}: ${encoding} cannot hold the translation, which is in UTF-8`),
  });
  if (output !== undefined) await writeAtomically(output, (path) => writeFile(path, bytes));
  return { format: file.format, translated, bytes };
}

async function translateEachOnce(
  messages: readonly Message[],
  translate: Translate,
  { onProgress, signal }: RunOptions,
): Promise<string[]> {
  const keys = messages.map((message) => JSON.stringify(message));
  const distinct = [...new Map(keys.map((key, index) => [key, messages[index]]))];
  const translations = new Map<string, string>();
  for (let done = 0; done < distinct.length; done += MESSAGES_AT_A_TIME) {
    onProgress?.({ stage: "Translating", done, total: distinct.length });
    const batch = distinct.slice(done, done + MESSAGES_AT_A_TIME);
    const texts = await translate(batch.map(([, message]) => message));
    for (const [index, [key]] of batch.entries()) translations.set(key, texts[index]);
    await checkpoint(signal);
  }
  return keys.map((key) => translations.get(key) as string);
}

async function assemble(
  file: DocumentFile,
  translations: readonly string[],
  { leftUntranslated, outgrew }: Pick<Output, "leftUntranslated"> & { outgrew(encoding: string): void },
): Promise<Buffer> {
  const iconv = (await import("iconv-lite")).default;
  let encoding = file.encoding ?? "utf-8";
  const canEncode = (text: string): boolean =>
    encoding.startsWith("utf") ||
    iconv.decode(iconv.encode(text, encoding), encoding, { stripBOM: false }) === text;
  const switchToUtf8 = (): void => {
    encoding = "utf-8";
  };
  const output = { canEncode, switchToUtf8, leftUntranslated };
  if (file.encoding === undefined) return Buffer.from(file.document.assemble(translations, output));
  const text = file.byteOrderMark + file.document.assemble(translations, output);
  if (!canEncode(text)) {
    outgrew(encoding);
    switchToUtf8();
  }
  return iconv.encode(text, encoding, { addBOM: false });
}
