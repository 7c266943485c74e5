import { FileError } from "@phrasemill/runtime";
import type { RawPair } from "../corpus-input.js";

/** Two files whose lines translate each other. Blank lines past the end of the other file do not count. */
export async function* readParallel(
  sourceBatches: AsyncGenerator<string[]>,
  targetBatches: AsyncGenerator<string[]>,
  [file, targetFile]: readonly string[],
): AsyncGenerator<RawPair[]> {
  let targets: string[] = [];
  let line = 0;
  let sourceCount = 0;
  let hasSurplus = false;
  const hasText = (lines: readonly string[]): boolean => lines.some((text) => text.trim() !== "");
  try {
    for await (const sources of sourceBatches) {
      sourceCount += sources.length;
      while (targets.length < sources.length) {
        const next = await targetBatches.next();
        if (next.done) break;
        targets = targets.concat(next.value);
      }
      const pairs = targets
        .splice(0, sources.length)
        .map((target, index) => ({ source: sources[index], target, file, line: ++line }));
      hasSurplus ||= hasText(sources.slice(pairs.length));
      if (!hasSurplus) yield pairs;
    }
    let targetCount = line + targets.length;
    hasSurplus ||= hasText(targets);
    for await (const rest of targetBatches) {
      targetCount += rest.length;
      hasSurplus ||= hasText(rest);
    }
    if (hasSurplus) {
      throw new FileError(
        file,
        `has ${sourceCount} ${sourceCount === 1 ? "line" : "lines"}, but ${targetFile} has ${targetCount}; if they are running text and not one sentence a line, add --unaligned`,
      );
    }
  } finally {
    await targetBatches.return(undefined);
  }
}
