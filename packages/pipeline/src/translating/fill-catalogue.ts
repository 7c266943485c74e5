import { stat, writeFile } from "node:fs/promises";
import { closeFile, openFile } from "@phrasemill/corpus";
import type { Document } from "@phrasemill/documents";
import {
  checkpoint,
  FileError,
  LARGEST_WHOLE_FILE,
  type RunOptions,
  refuseOverwritingInput,
  TOO_LARGE,
  writeAtomically,
} from "@phrasemill/runtime";
import { type Message, primaryLanguage } from "@phrasemill/text";

export interface FillOptions extends RunOptions {
  /** Overrules the input's encoding. The output has the same. */
  encoding?: string;
  /** The language that `translate` writes. */
  targetLang?: string;
}

export interface FillReport {
  /** Entries or segments that were translated. */
  filled: number;
  /** The filled catalogue. */
  bytes: Buffer;
}

const TEXTS_AT_A_TIME = 500;

/** Whether a file is a PO or XLIFF catalogue, by its content. A pipe is not read, and counts as plain text. */
export async function isCatalogue(path: string): Promise<boolean> {
  try {
    if (!(await stat(path)).isFile()) return false;
    const opened = await openFile(path, {});
    await closeFile(opened);
    return opened.format === "PO" || opened.format === "XLIFF";
  } catch {
    // Whoever reads it as plain text meets the same fault, and reports it.
    return false;
  }
}

/**
 * Translates a catalogue's untranslated entries and marks them for review; all else stays as it was.
 * `translate` must keep placeholders and tags, as `TextCodec.prepare` does. Without `outputPath`, the
 * result is only returned.
 */
export async function fillCatalogue(
  inputPath: string,
  outputPath: string | undefined,
  translate: (messages: Message[]) => Promise<string[]>,
  options: FillOptions = {},
): Promise<FillReport> {
  if (outputPath !== undefined) await refuseOverwritingInput(outputPath, [inputPath]);
  const { draft, encoding } = await readDraft(inputPath, options);
  const { targetLang } = options;
  if (draft.language && targetLang && primaryLanguage(draft.language) !== primaryLanguage(targetLang)) {
    options.onWarning?.(
      `${inputPath}: is a catalogue for ${draft.language}, but the model translates into ${targetLang}`,
    );
  }
  const translations: string[] = [];
  for (let done = 0; done < draft.messages.length; done += TEXTS_AT_A_TIME) {
    options.onProgress?.({ stage: "Translating", done, total: draft.messages.length });
    translations.push(...(await translate(draft.messages.slice(done, done + TEXTS_AT_A_TIME))));
    await checkpoint(options.signal);
  }
  const iconv = (await import("iconv-lite")).default;
  const canEncode = (text: string): boolean =>
    iconv.decode(iconv.encode(text, encoding), encoding, { stripBOM: false }) === text;
  let filled = translations.length;
  let needsUtf8 = false;
  const text = draft.assemble(translations, {
    canEncode,
    switchToUtf8(): void {
      needsUtf8 = true;
    },
    leftUntranslated(line: number, reason: string): void {
      filled--;
      options.onWarning?.(`${inputPath}, line ${line}: left untranslated, since ${reason}`);
    },
  });
  const bytes = iconv.encode(text, needsUtf8 ? "utf-8" : encoding, { addBOM: false });
  if (outputPath !== undefined) await writeAtomically(outputPath, (path) => writeFile(path, bytes));
  return { filled, bytes };
}

async function readDraft(file: string, options: FillOptions): Promise<{ draft: Document; encoding: string }> {
  const opened = await openFile(file, options);
  if (opened.format !== "PO" && opened.format !== "XLIFF") {
    await closeFile(opened);
    throw new FileError(file, "is neither a PO nor an XLIFF file");
  }
  let text = "";
  for await (const piece of opened.texts) {
    text += piece;
    if (text.length > LARGEST_WHOLE_FILE) throw new FileError(file, TOO_LARGE);
  }
  const { poDocument, xliffDocument } = await import("@phrasemill/documents");
  return {
    draft: await (opened.format === "PO" ? poDocument : xliffDocument)(text, {
      ...options,
      file,
      movesTags: true,
    }),
    encoding: await opened.decoder.encodingForOutput(),
  };
}
