import { type FileInput, fileName, readDocument } from "@phrasemill/corpus";
import { refuseOverwritingInput } from "@phrasemill/runtime";
import type { EnginePool } from "../engines/engine-pool.js";
import { replaceTranslations } from "./replace-translations.js";
import {
  type Translate,
  type TranslatedBytes,
  type TranslatingOptions,
  translateRead,
} from "./translate-document.js";

export interface TranslateFileOptions extends TranslatingOptions {
  /** The result is written to this path. Without one, the result is only returned. */
  output?: string;
}

export interface TranslatedFile extends TranslatedBytes {
  bytes: Buffer;
}

/** Translates a file's text. All else stays as it was, with its encoding, byte-order mark and line ends. */
export async function translateFile(
  input: FileInput,
  translate: Translate,
  options: TranslateFileOptions = {},
): Promise<TranslatedFile> {
  const { output, movesTags = true } = options;
  if (output !== undefined && typeof input === "string") await refuseOverwritingInput(output, [input]);
  const file = await readDocument(input, { ...options, movesTags });
  const result = await translateRead(file, fileName(input), translate, options);
  const bytes = Buffer.from(result.bytes);
  if (output !== undefined) await replaceTranslations(input, { name: output, bytes }, file.format, options);
  return { ...result, bytes };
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
