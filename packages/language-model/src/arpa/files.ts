/** ARPA files on disk. For a browser, package.json puts `files.browser.ts` in this file's place. */
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { readLineBatches, type Vocabulary } from "@phrasemill/corpus";
import { checkpoint, type RunOptions, writeAtomically } from "@phrasemill/runtime";
import type { LanguageModelTables } from "../query/layout.js";
import { pack } from "../query/pack.js";
import { unpack } from "../query/unpack.js";
import type { ModelLevel } from "../trie/levels.js";
import { ArpaParser } from "./reader.js";
import { arpaChunks, listedSizes } from "./writer.js";

/** Reads an ARPA file, plain or packed, and adds its words to `vocabulary`. */
export async function readArpa(
  path: string,
  vocabulary: Vocabulary,
  options: RunOptions = {},
): Promise<LanguageModelTables> {
  const parser = new ArpaParser(path, vocabulary);
  // KenLM takes words as bytes, so models of crawled text often hold a few that are not UTF-8.
  for await (const lines of readLineBatches(path, {
    onWarning: options.onWarning,
    replacesStrayBytes: true,
  })) {
    for (const line of lines) parser.read(line);
    if (parser.total > 0)
      options.onProgress?.({ stage: "Reading n-grams", done: parser.done, total: parser.total });
    await checkpoint(options.signal);
  }
  return pack(parser.finish(options.onWarning), options.signal);
}

/** Writes an ARPA file, gzipped if its name ends in `.gz`. */
export async function writeArpa(
  tables: LanguageModelTables,
  vocabulary: Vocabulary,
  path: string,
  options: RunOptions = {},
): Promise<void> {
  await writeLevels(unpack(tables), vocabulary, path, options);
}

/** Returns the number of n-grams written for each order. */
export async function writeLevels(
  levels: readonly ModelLevel[],
  vocabulary: Vocabulary,
  path: string,
  options: RunOptions,
): Promise<number[]> {
  const sizes = listedSizes(levels);
  await writeAtomically(path, (temporaryPath) => {
    const chunks = arpaChunks(levels, sizes, vocabulary, options);
    // Room for several chunks, so that the next is formatted while the last is written.
    const file = createWriteStream(temporaryPath, { highWaterMark: 1 << 22 });
    const { signal } = options;
    return path.endsWith(".gz")
      ? pipeline(chunks, createGzip(), file, { signal })
      : pipeline(chunks, file, { signal });
  }).catch((error: unknown) => {
    options.signal?.throwIfAborted();
    throw error;
  });
  return sizes;
}
