import type { Sentences } from "@phrasemill/corpus";
import { collectGarbage, SpillFile } from "@phrasemill/runtime";
import type { LanguageModelTables } from "../query/layout.js";
import type { ModelLevel } from "../trie/levels.js";
import { type EstimateOptions, estimateInMemory, estimateLevels, tablesOf } from "./estimate.js";

/** Does what `estimateInMemory` does, but keeps finished orders on disk if it is given a `spillFolder`. */
export async function estimateLanguageModel(
  text: Sentences,
  vocabularySize: number,
  options: EstimateOptions = {},
): Promise<LanguageModelTables> {
  if (options.spillFolder === undefined) return estimateInMemory(text, vocabularySize, options);
  const spill = new SpillFile(options.spillFolder);
  try {
    const levels: (() => ModelLevel)[] = [];
    for await (const level of estimateLevels(text, vocabularySize, options)) {
      levels.push(spillLevel(level, spill));
      collectGarbage();
    }
    const load = (depth: number): ModelLevel => {
      collectGarbage();
      return levels[depth]();
    };
    return await tablesOf(levels.length, load, options);
  } finally {
    spill.close();
  }
}

function spillLevel(level: ModelLevel, spill: SpillFile): () => ModelLevel {
  const starts = spill.put(level.starts);
  const words = spill.put(level.words);
  const probabilities = spill.put(level.probabilities);
  const backoffs = spill.put(level.backoffs);
  return () => ({ starts: starts(), words: words(), probabilities: probabilities(), backoffs: backoffs() });
}
