/** Takes a document that has been read to its translated bytes, in Node.js and in a browser alike. */
import {
  type DocumentFile,
  type DocumentFileOptions,
  documentOf,
  type NamedBytes,
} from "@phrasemill/corpus/portable-files";
import type { Assessments, Output } from "@phrasemill/documents";
import { unusedPatterns, withoutKeys } from "@phrasemill/documents/no-parsers";
import { type LineResult, textOf } from "@phrasemill/engine";
import { checkpoint, type RunOptions } from "@phrasemill/runtime/portable";
import { type Message, primaryLanguage } from "@phrasemill/text";
import { encodedText, type Outcomes } from "./encode-text.js";
import { assessEntries, type FileReport, fileReport } from "./file-report.js";

/** The function must keep placeholders and tags, as `Message` says. */
export type Translate = (messages: Message[]) => Promise<LineResult[]>;

export interface TranslatingOptions extends RunOptions, Partial<DocumentFileOptions> {
  /** Entries with a lower confidence stay untranslated. */
  minConfidence?: number;
  /** The texts under keys like these patterns stay as they are. */
  keep?: readonly string[];
}

export interface TranslatedBytes {
  format: string;
  /** So many messages were translated. */
  translated: number;
  bytes: Uint8Array;
  report: FileReport;
}

const MESSAGES_AT_A_TIME = 500;

export async function translateBytes(
  input: NamedBytes,
  translate: Translate,
  options: TranslatingOptions,
): Promise<TranslatedBytes> {
  const file = await documentOf(input, { ...options, movesTags: options.movesTags ?? true });
  return translateRead(file, input.name, translate, options);
}

/** Warnings call the file `name`. */
export async function translateRead(
  read: DocumentFile,
  name: string,
  translate: Translate,
  options: TranslatingOptions,
): Promise<TranslatedBytes> {
  const { targetLang, minConfidence = 0, keep = [], onWarning } = options;
  const keys = read.document.messages.map(({ context }) => context);
  for (const warning of unusedPatterns(keep, keys)) onWarning?.(`${name}: ${warning}`);
  const file =
    keep.length === 0
      ? read
      : ({ ...read, document: withoutKeys<unknown>(read.document, keep) } as DocumentFile);
  const { language, messages } = file.document;
  if (language && targetLang && primaryLanguage(language) !== primaryLanguage(targetLang))
    onWarning?.(`${name}: is a catalogue for ${language}, but the model translates into ${targetLang}`);
  const results = await translateEachOnce(messages, translate, options);
  const given = results.map((result) => (typeof result === "string" ? undefined : result));
  const entries = assessEntries(file.document, given, minConfidence);
  const withheld = entries.flatMap(({ messages, assessment }) => messages.map(() => assessment?.isWithheld));
  const assessments = given.map(
    (assessment, index) => assessment && { ...assessment, isWithheld: withheld[index] },
  );
  // A withheld text is given as its own translation, which every format leaves as it was.
  const translations = results.map((result, index) =>
    withheld[index] ? messages[index].text : textOf(result),
  );
  let translated = withheld.filter((isWithheld) => !isWithheld).length;
  const failedLines: number[] = [];
  const bytes = await assemble(file, translations, assessments, {
    leftUntranslated(line: number, reason: string, messageCount = 1): void {
      translated -= messageCount;
      failedLines.push(line);
      onWarning?.(`${name}, line ${line}: left untranslated, since ${reason}`);
    },
    outgrew: (encoding) => onWarning?.(`${name}: ${encoding} cannot hold the translation, which is in UTF-8`),
  });
  return { format: file.format, translated, bytes, report: fileReport(entries, failedLines) };
}

export async function translateEachOnce(
  messages: readonly Message[],
  translate: Translate,
  { onProgress, signal }: RunOptions,
): Promise<LineResult[]> {
  const keys = messages.map((message) => JSON.stringify(message));
  const distinct = [...new Map(keys.map((key, index) => [key, messages[index]]))];
  const translations = new Map<string, LineResult>();
  for (let done = 0; done < distinct.length; done += MESSAGES_AT_A_TIME) {
    onProgress?.({ stage: "Translating", done, total: distinct.length });
    const batch = distinct.slice(done, done + MESSAGES_AT_A_TIME);
    const texts = await translate(batch.map(([, message]) => message));
    for (const [index, [key]] of batch.entries()) translations.set(key, texts[index]);
    await checkpoint(signal);
  }
  return keys.map((key) => translations.get(key) as LineResult);
}

async function assemble(
  file: DocumentFile,
  translations: readonly string[],
  assessments: Assessments,
  outcomes: Outcomes,
): Promise<Uint8Array> {
  if (file.encoding !== undefined)
    return encodedText(file, (output) => file.document.assemble(translations, output, assessments), outcomes);
  const output: Output = { canEncode: () => true, switchToUtf8: () => undefined, ...outcomes };
  return file.document.assemble(translations, output, assessments);
}
