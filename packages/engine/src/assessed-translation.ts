import type { MemoryMatch, Translation } from "./translation.js";

/** A plain translation comes with the one doubt that costs no time to find: its omitted words. */
export interface PlainTranslation {
  translation: string;
  omittedWords: string[];
}

/** A reviewer needs only this much of a `Translation`, which is cheap to send between threads for a whole file. */
export interface AssessedTranslation extends PlainTranslation {
  confidence: number;
  guessedWords: string[];
  builtWords: string[];
  match?: MemoryMatch;
}

/** A bare text counts as unreviewed. */
export type LineResult = string | AssessedTranslation;

export function assessed(whole: Translation): AssessedTranslation {
  const { translation, confidence, match } = whole;
  const wordsAt = (positions: readonly number[]): string[] => [
    ...new Set(positions.map((at) => whole.sourceWords[at])),
  ];
  const builtWords = [...new Set(whole.built.map(({ word }) => word))];
  return {
    translation,
    confidence,
    omittedWords: wordsAt(whole.omitted),
    guessedWords: wordsAt(whole.guessed),
    builtWords,
    match,
  };
}

export function textOf(result: LineResult): string {
  return typeof result === "string" ? result : result.translation;
}
