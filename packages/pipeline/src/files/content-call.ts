/** What a library caller passes to `translateDocument` and gets from it, in Node.js and in a browser alike. */
import type { NamedBytes } from "@phrasemill/corpus/portable-files";
import {
  checkArgument,
  checkOptions,
  FUNCTION,
  fromUtf8,
  type OptionsSchema,
  TEXT,
  TEXTS,
  toUtf8,
  wholeNumber,
} from "@phrasemill/runtime/portable";
import { DIALECT, type DialectName } from "@phrasemill/text";
import * as v from "valibot";
import type { FileReport } from "./file-report.js";

export interface DocumentOptions {
  /** The format is named as in `decode --format`, such as `po`, `xliff`, `json`, `markdown`, `html` or `docx`. */
  format: string;
  /** Entries with a lower confidence, from 0 to 100, stay untranslated. */
  minConfidence?: number;
  /** The dialect is the syntax inside the messages, such as `icu` or `symfony`. By default the document shows it. */
  dialect?: DialectName;
  /** The texts under keys like these patterns stay as they are. */
  keep?: readonly string[];
  /** The encoding applies only to bytes, and is detected by default. */
  encoding?: string;
  /** The callback is told of each entry that had to stay untranslated. It defaults to the translator's. */
  onWarning?: (message: string) => void;
}

export interface TranslatedDocument<Content extends string | Uint8Array> {
  content: Content;
  report: FileReport;
}

const CONTENT = v.union([TEXT, v.instance(Uint8Array)], "a string or bytes");
const OPTIONS: OptionsSchema<DocumentOptions> = {
  format: TEXT,
  minConfidence: wholeNumber(0, 100),
  dialect: DIALECT,
  keep: TEXTS,
  encoding: TEXT,
  onWarning: FUNCTION,
};

/** Returns the known options, and tells `warn` of any other. */
export function checkContent(
  content: string | Uint8Array,
  options: DocumentOptions,
  warn: (message: string) => void,
): DocumentOptions {
  checkArgument("the document", CONTENT, content);
  const checked = checkOptions("translateDocument", OPTIONS, options, warn);
  // Detection would take a file's name for a line of text, and translate it.
  checkArgument("format", TEXT, checked.format);
  return checked;
}

/** Has `translate` work on bytes, and gives a string for a string. */
export async function translateAsGiven(
  content: string | Uint8Array,
  options: DocumentOptions,
  translate: (
    input: NamedBytes,
    options: DocumentOptions,
  ) => Promise<{ bytes: Uint8Array; report: FileReport }>,
): Promise<TranslatedDocument<string | Uint8Array>> {
  const isText = typeof content === "string";
  const { bytes, report } = await translate(
    { name: "the document", bytes: isText ? toUtf8(content) : content },
    { ...options, encoding: isText ? "utf-8" : options.encoding },
  );
  return { content: isText ? fromUtf8(bytes) : bytes, report };
}
