import { constants } from "node:buffer";
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { Vocabulary } from "@phrasemill/corpus";
import { PhrasemillError, type RunOptions, writeAtomically } from "@phrasemill/runtime";
import type { LanguageModelTables } from "../query/layout.js";
import { unpack } from "../query/unpack.js";
import type { ModelLevel } from "../trie/levels.js";
import { ArpaFormatter } from "./formatter.js";

/** Writes an ARPA file, gzipped if its name ends in `.gz`. */
export async function writeArpa(
  tables: LanguageModelTables,
  vocabulary: Vocabulary,
  path: string,
  options: RunOptions = {},
): Promise<void> {
  await writeLevels(unpack(tables), vocabulary, path, options);
}

export function formatArpa(tables: LanguageModelTables, vocabulary: Vocabulary): string {
  const levels = unpack(tables);
  let text = "";
  for (const chunk of arpaChunks(levels, listedSizes(levels), vocabulary, {})) {
    if (text.length + chunk.length > constants.MAX_STRING_LENGTH)
      throw new PhrasemillError("the model is too large for a string; save it to a file");
    text += Buffer.from(chunk).toString();
  }
  return text;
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

function listedSizes(levels: readonly ModelLevel[]): number[] {
  const sizes = levels.map((level) => level.words.length);
  sizes[0] = levels[0].probabilities.filter((probability) => !Number.isNaN(probability)).length;
  return sizes;
}

function* arpaChunks(
  levels: readonly ModelLevel[],
  sizes: readonly number[],
  vocabulary: Vocabulary,
  options: RunOptions,
): Generator<string | Uint8Array> {
  yield `\\data\\\n${sizes.map((size, depth) => `ngram ${depth + 1}=${size}\n`).join("")}`;
  const lines = new ArpaFormatter(levels, vocabulary);
  const total = levels.reduce((sum, level) => sum + level.words.length, 0);
  let finished = 0;
  for (const [depth, level] of levels.entries()) {
    yield `\n\\${depth + 1}-grams:\n`;
    lines.startOrder(depth);
    while (lines.done < level.words.length) {
      yield lines.nextChunk();
      options.onProgress?.({ stage: "Writing n-grams", done: finished + lines.done, total });
    }
    finished += level.words.length;
  }
  yield "\n\\end\\\n";
}
