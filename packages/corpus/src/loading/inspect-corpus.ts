import type { CorpusFile, CorpusInput, RawPair } from "../corpus-input.js";
import { type CorpusReport, type LoadOptions, lengthOf, screenPairs } from "./screen-pairs.js";

export interface CorpusSummary extends CorpusReport {
  files: CorpusFile[];
  sourceLang?: string;
  targetLang?: string;
  /** Tokens in the pairs that are kept. */
  sourceWords: number;
  targetWords: number;
  /** Where each reason first applied. */
  firstSkipped: Record<string, { file: string; line?: number }>;
  firstPair?: { source: string; target: string };
}

/** Reads a corpus as training would, but keeps none of it. `onPairs` gets every translation, of any length. */
export async function inspectCorpus(
  input: CorpusInput,
  options: LoadOptions,
  onPairs?: (pairs: RawPair[], soFar: CorpusSummary) => Promise<void>,
): Promise<CorpusSummary> {
  const summary: CorpusSummary = {
    files: [],
    read: 0,
    kept: 0,
    skipped: {},
    firstSkipped: {},
    sourceWords: 0,
    targetWords: 0,
  };
  const watching: LoadOptions = {
    ...options,
    keepsSyntax: onPairs !== undefined,
    onFile: (file) => summary.files.push(file),
    onLanguages: (sourceLang, targetLang) => Object.assign(summary, { sourceLang, targetLang }),
  };
  for await (const { pairs, source, target, faults } of screenPairs(input, watching, summary)) {
    for (const [index, pair] of pairs.entries()) {
      const fault = faults[index];
      if (fault !== undefined) {
        summary.firstSkipped[fault] ??= { file: pair.file, line: pair.line };
        continue;
      }
      summary.firstPair ??= { source: pair.source, target: pair.target };
      summary.sourceWords += lengthOf(source, index);
      summary.targetWords += lengthOf(target, index);
    }
    await onPairs?.(
      pairs.filter((pair, index) => pair.skipped === undefined && faults[index] !== "empty"),
      summary,
    );
  }
  return summary;
}
