import { FileError, type RunOptions } from "@phrasemill/runtime";
import { corpusFiles } from "./corpus-files.js";
import type { CorpusInput, RawPair } from "./corpus-input.js";
import { readLineBatches } from "./lines.js";

/** Yields a pair for every line or entry of the input, in order, even for empty and malformed ones. */
export async function* readPairs(input: CorpusInput, options: RunOptions = {}): AsyncGenerator<RawPair[]> {
  const files = await corpusFiles(input);
  const readers = input.source === undefined ? files.map(readSeparated) : [readParallel(files[0], files[1])];
  for (const reader of readers) {
    for await (const batch of reader) {
      options.signal?.throwIfAborted();
      yield batch;
    }
  }
}

async function* readSeparated(file: string): AsyncGenerator<RawPair[]> {
  let line = 0;
  for await (const lines of readLineBatches(file)) {
    yield lines.map((text) => {
      const sides = text.split(/(?:^|[ \t])\|\|\|(?:[ \t]|$)/);
      if (sides.length === 2) return { source: sides[0], target: sides[1], file, line: ++line };
      return { source: "", target: "", file, line: ++line, skipped: text.trim() ? "malformed" : "empty" };
    });
  }
}

async function* readParallel(file: string, targetFile: string): AsyncGenerator<RawPair[]> {
  const targetBatches = readLineBatches(targetFile);
  let targets: string[] = [];
  let line = 0;
  let sourceCount = 0;
  try {
    for await (const sources of readLineBatches(file)) {
      sourceCount += sources.length;
      while (targets.length < sources.length) {
        const next = await targetBatches.next();
        if (next.done) break;
        targets = targets.concat(next.value);
      }
      const pairs = targets
        .splice(0, sources.length)
        .map((target, index) => ({ source: sources[index], target, file, line: ++line }));
      if (line === sourceCount) yield pairs;
    }
    let targetCount = line + targets.length;
    for await (const rest of targetBatches) targetCount += rest.length;
    if (sourceCount !== targetCount) {
      throw new FileError(file, `has ${sourceCount} lines, but ${targetFile} has ${targetCount}`);
    }
  } finally {
    await targetBatches.return(undefined);
  }
}
