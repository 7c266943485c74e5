/** Takes documents apart and puts them together. The translating is left to the thread that asked. */
import { once } from "node:events";
import type { MessagePort } from "node:worker_threads";
import { type FileInput, formatOfFile, readDocument } from "@phrasemill/corpus";
import { type DocumentOptions, type FilledRow, htmlDocument, htmlText } from "@phrasemill/documents";
import type { LineResult } from "@phrasemill/engine";
import {
  type FileReport,
  type OpenedDocument,
  openRows,
  type RowsOriginal,
  type SavedRows,
  saveRows,
  translateFile,
} from "@phrasemill/pipeline";
import type { Message } from "@phrasemill/text";

export type Languages = Pick<DocumentOptions, "sourceLang" | "targetLang" | "movesTags">;

export interface FileTask {
  file: FileInput;
  format: string;
}

export type RowsTask = Languages & { original: RowsOriginal };

export function formatOf(file: FileInput): Promise<string> {
  return formatOfFile(file);
}

export async function textOfFile({ file, format }: FileTask): Promise<string> {
  const { document } = await readDocument(file, { format, movesTags: false });
  return document.messages.map(({ text }) => text).join(" ");
}

/** Sends lists of messages to `port`, and expects the translations of each in return. */
export async function fileTranslation({
  file,
  port,
  ...options
}: FileTask & Languages & { port: MessagePort; minConfidence?: number }): Promise<{
  bytes: Uint8Array;
  warnings: string[];
  report: FileReport;
}> {
  const warnings: string[] = [];
  const translate = (messages: Message[]): Promise<LineResult[]> => ask(port, messages);
  const onWarning = (warning: string): void => void warnings.push(warning);
  const { bytes, report } = await translateFile(file, translate, { ...options, onWarning });
  return { bytes, warnings, report };
}

export function rowsOfFile({
  original,
  port,
  ...options
}: RowsTask & { port: MessagePort }): Promise<OpenedDocument> {
  return openRows(original, (...question) => ask(port, ...question), options);
}

export function fileOfRows({
  original,
  rows,
  ...options
}: RowsTask & { rows: FilledRow[] }): Promise<SavedRows> {
  return saveRows(original, rows, options);
}

async function ask<Answer>(port: MessagePort, ...question: unknown[]): Promise<Answer> {
  port.postMessage(question);
  return (await once(port, "message"))[0];
}

export function textOfHtml(html: string): string {
  return htmlText(html);
}

export function messagesOfHtml({ html, ...options }: Languages & { html: string }): Message[] {
  return htmlDocument(html, options).messages;
}

/** Parses the text again, so that no worker is held while it is translated. Each version has one text for each message. */
export function htmlTranslations({
  html,
  versions,
  ...options
}: Languages & { html: string; versions: string[][] }): string[] {
  const document = htmlDocument(html, options);
  return versions.map((translations) => document.assemble(translations));
}
