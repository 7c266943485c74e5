/** Translates a document that a library caller passes as a string or as bytes. */
import {
  checkArgument,
  checkOptions,
  FUNCTION,
  type OptionsSchema,
  processWarning,
  TEXT,
  wholeNumber,
} from "@phrasemill/runtime";
import * as v from "valibot";
import type { EnginePool } from "../engines/engine-pool.js";
import type { FileReport } from "./file-report.js";
import { translateFileWith } from "./translate-file.js";

export interface DocumentOptions {
  /** The format is named as in `decode --format`, such as `po`, `xliff`, `json`, `markdown`, `html` or `docx`. */
  format: string;
  /** Entries with a lower confidence, from 0 to 100, stay untranslated. */
  minConfidence?: number;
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
  encoding: TEXT,
  onWarning: FUNCTION,
};

export async function translateContent(
  engines: EnginePool,
  content: string | Uint8Array,
  options: DocumentOptions,
  onWarning: DocumentOptions["onWarning"],
): Promise<TranslatedDocument<string | Uint8Array>> {
  checkArgument("the document", CONTENT, content);
  options = checkOptions("translateDocument", OPTIONS, options, onWarning ?? processWarning);
  // Detection would take a file's name for a line of text, and translate it.
  checkArgument("format", TEXT, options.format);
  const isText = typeof content === "string";
  const { bytes, report } = await translateFileWith(
    engines,
    { name: "the document", bytes: isText ? Buffer.from(content) : content },
    { onWarning, ...options, encoding: isText ? "utf-8" : options.encoding },
  );
  return { content: isText ? bytes.toString() : bytes, report };
}
