import type { RunOptions } from "@phrasemill/runtime";
import { readBytes } from "../files/bytes.js";
import { splitLines } from "../files/lines.js";
import { FileDecoder } from "../files/text-decoder.js";
import { openFile, readOpened } from "../formats/detect.js";
import { readParallel } from "../formats/parallel.js";
import { ForeignFile } from "../formats/reader.js";
import { corpusFiles } from "./corpus-files.js";
import type { CorpusFile, CorpusInput, RawPair } from "./corpus-input.js";
import { languagesOfFiles } from "./file-languages.js";
import { LanguagePair } from "./language-pair.js";
import { PairChecks } from "./pair-checks.js";

export interface ReadOptions extends RunOptions {
  /** Called when a file has been read. */
  onFile?: (file: CorpusFile) => void;
  /** Called before each batch, with the languages that the caller and the files so far have named. */
  onLanguages?: (sourceLang: string | undefined, targetLang: string | undefined) => void;
}

/** Yields a pair for every line or entry of the input, in order, even for empty and malformed ones. */
export async function* readPairs(input: CorpusInput, options: ReadOptions = {}): AsyncGenerator<RawPair[]> {
  const files = await corpusFiles(input);
  const languages = new LanguagePair(input);
  const { onWarning } = options;
  const decoding = { encoding: input.encoding, onWarning };
  const announce = (file: string, format: string, encoding: string | undefined): void =>
    options.onFile?.({ file, format, encoding });
  async function* checked(file: string, batches: AsyncIterable<RawPair[]>): AsyncGenerator<RawPair[]> {
    const checks = onWarning && new PairChecks(file, onWarning);
    for await (const batch of batches) {
      options.signal?.throwIfAborted();
      checks?.add(batch);
      options.onLanguages?.(languages.source, languages.target);
      if (batch.length > 0) yield batch;
    }
    checks?.finish(languages);
  }

  if (input.source !== undefined) {
    languages.complete(languagesOfFiles(files[0], files[1]));
    const decoders = files.map((file) => new FileDecoder(file, decoding));
    const [sources, targets] = files.map((file, side) =>
      splitLines(decoders[side].decode(readBytes(file)), file),
    );
    yield* checked(files.join(" and "), readParallel(sources, targets, files));
    for (const [side, file] of files.entries()) announce(file, "plain text", decoders[side].encoding);
    return;
  }
  const named = new Set([input.corpus].flat());
  for (const file of files) {
    try {
      const opened = await openFile(file, decoding);
      yield* checked(file, readOpened(opened, { file, input, languages, onWarning }));
      announce(file, opened.format, opened.decoder?.encoding);
    } catch (error) {
      if (!(error instanceof ForeignFile) || named.has(file)) throw error;
      onWarning?.(`passed over ${file}, which ${error.reason}`);
    }
  }
}
