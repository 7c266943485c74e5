/** A document that a library caller holds in memory. */
import type { Message } from "@phrasemill/text";
import {
  checkArgument,
  checkOptions,
  either,
  FUNCTION,
  type Kind,
  NUMBER,
  type OptionKinds,
  TEXT,
} from "../check-arguments.js";
import { checkRange } from "../check-range.js";
import type { Languages } from "../model/model-settings.js";
import type { AssessedTranslation } from "./assessed-translation.js";
import type { FileReport } from "./file-report.js";
import { translateFile } from "./translate-file.js";

export interface DocumentOptions {
  /** As `decode --format` takes it, such as `po`, `xliff`, `json`, `markdown`, `html` or `docx`. */
  format: string;
  /** Entries with a lower confidence, from 0 to 100, stay untranslated. */
  minConfidence?: number;
  /** Of bytes; detected by default. */
  encoding?: string;
  /** Told of each entry that had to stay untranslated. Defaults to the translator's. */
  onWarning?: (message: string) => void;
}

export interface TranslatedDocument<Content extends string | Uint8Array> {
  content: Content;
  report: FileReport;
}

interface MessageTranslator {
  languages: Languages;
  movesTags: boolean;
  assessMessages(messages: readonly Message[]): Promise<AssessedTranslation[]>;
}

const BYTES: Kind = { name: "bytes", accepts: (value) => value instanceof Uint8Array };
const OPTIONS: OptionKinds<DocumentOptions> = {
  format: TEXT,
  minConfidence: NUMBER,
  encoding: TEXT,
  onWarning: FUNCTION,
};

/** @internal */
export async function translateContent(
  translator: MessageTranslator,
  content: string | Uint8Array,
  options: DocumentOptions,
  onWarning: DocumentOptions["onWarning"],
): Promise<TranslatedDocument<string | Uint8Array>> {
  checkArgument("the document", either(TEXT, BYTES), content);
  options = checkOptions("translateDocument", OPTIONS, options, onWarning);
  // Detection would take a file's name for a line of text, and translate it.
  checkArgument("format", TEXT, options.format);
  checkRange("minConfidence", options.minConfidence, 0, 100);
  const isText = typeof content === "string";
  const { bytes, report } = await translateFile(
    { name: "the document", bytes: isText ? Buffer.from(content) : content },
    (messages) => translator.assessMessages(messages),
    {
      onWarning,
      ...options,
      encoding: isText ? "utf-8" : options.encoding,
      sourceLang: translator.languages.source,
      targetLang: translator.languages.target,
      movesTags: translator.movesTags,
    },
  );
  return { content: isText ? bytes.toString() : bytes, report };
}
