import type { Vocabulary } from "@phrasemill/corpus/portable";
import { PhrasemillError, type RunOptions } from "@phrasemill/runtime/portable";
import type { LanguageModelTables } from "../query/layout.js";
import { unpack } from "../query/unpack.js";
import type { ModelLevel } from "../trie/levels.js";
import { ArpaFormatter } from "./formatter.js";

/** This is V8's limit, the lowest of any JavaScript engine. */
const LONGEST_STRING = 2 ** 29 - 24;

export function formatArpa(tables: LanguageModelTables, vocabulary: Vocabulary): string {
  const levels = unpack(tables);
  const decoder = new TextDecoder();
  let text = "";
  for (const chunk of arpaChunks(levels, listedSizes(levels), vocabulary, {})) {
    if (text.length + chunk.length > LONGEST_STRING)
      throw new PhrasemillError("the model is too large for a string; save it to a file");
    text += typeof chunk === "string" ? chunk : decoder.decode(chunk);
  }
  return text;
}

export function listedSizes(levels: readonly ModelLevel[]): number[] {
  const sizes = levels.map((level) => level.words.length);
  sizes[0] = levels[0].probabilities.filter((probability) => !Number.isNaN(probability)).length;
  return sizes;
}

export function* arpaChunks(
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
