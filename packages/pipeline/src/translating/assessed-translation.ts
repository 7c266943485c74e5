import type { MemoryMatch, Translation } from "./translation.js";

/** What a reviewer needs of a `Translation`, which is little enough to send between threads for a whole file. */
export interface AssessedTranslation {
  translation: string;
  confidence: number;
  omittedWords: string[];
  match?: MemoryMatch;
}

/** A bare text counts as unreviewed. */
export type LineResult = string | AssessedTranslation;

export function assessed({
  translation,
  confidence,
  omitted,
  sourceWords,
  match,
}: Translation): AssessedTranslation {
  const omittedWords = [...new Set(omitted.map((position) => sourceWords[position]))];
  return { translation, confidence, omittedWords, match };
}

export function textOf(result: LineResult): string {
  return typeof result === "string" ? result : result.translation;
}
