import {
  type DocumentFile,
  type DocumentFileOptions,
  type FileInput,
  fileName,
  readDocument,
} from "@phrasemill/corpus";
import type { Assessments, Output } from "@phrasemill/documents";
import { type LineResult, textOf } from "@phrasemill/engine";
import { checkpoint, type RunOptions, refuseOverwritingInput } from "@phrasemill/runtime";
import { type Message, primaryLanguage } from "@phrasemill/text";
import type { EnginePool } from "../engines/engine-pool.js";
import { encodeText, type Outcomes } from "./encode-text.js";
import { assessEntries, type FileReport, fileReport } from "./file-report.js";
import { replaceTranslations } from "./replace-translations.js";

/** The function must keep placeholders and tags, as `Message` says. */
export type Translate = (messages: Message[]) => Promise<LineResult[]>;

export interface TranslateFileOptions extends RunOptions, Partial<DocumentFileOptions> {
  /** The result is written to this path. Without one, the result is only returned. */
  output?: string;
  /** Entries with a lower confidence stay untranslated. */
  minConfidence?: number;
}

export interface TranslatedFile {
  format: string;
  /** So many messages were translated. */
  translated: number;
  bytes: Buffer;
  report: FileReport;
}

const MESSAGES_AT_A_TIME = 500;

/** Translates a file's text. All else stays as it was, with its encoding, byte-order mark and line ends. */
export async function translateFile(
  input: FileInput,
  translate: Translate,
  options: TranslateFileOptions = {},
): Promise<TranslatedFile> {
  const { output, targetLang, movesTags = true, minConfidence = 0, onWarning } = options;
  const name = fileName(input);
  if (output !== undefined && typeof input === "string") await refuseOverwritingInput(output, [input]);
  const file = await readDocument(input, { ...options, movesTags });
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
  if (output !== undefined) await replaceTranslations(input, { name: output, bytes }, file.format, options);
  return { format: file.format, translated, bytes, report: fileReport(entries, failedLines) };
}

/** Translates a file with the engines of a pool, in their model's languages. */
export function translateFileWith(
  engines: EnginePool,
  input: FileInput,
  options: TranslateFileOptions,
): Promise<TranslatedFile> {
  const { languages, movesTags } = engines.setup;
  const ofModel = { sourceLang: languages.source, targetLang: languages.target, movesTags };
  return translateFile(input, (messages) => engines.all("assess", messages), { ...options, ...ofModel });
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
): Promise<Buffer> {
  if (file.encoding !== undefined)
    return encodeText(file, (output) => file.document.assemble(translations, output, assessments), outcomes);
  const output: Output = { canEncode: () => true, switchToUtf8: () => undefined, ...outcomes };
  return Buffer.from(file.document.assemble(translations, output, assessments));
}
