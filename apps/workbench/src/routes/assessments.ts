/** How the routes tell of a translation's confidence and its match in the memory. */

import { assessEntry } from "@phrasemill/documents";
import type { LineResult, MemoryMatch } from "@phrasemill/engine";
import { INTEGER, listOf, object, type Schema, TEXT } from "./schemas.js";

export const PERCENT: Schema = { type: "number", minimum: 0, maximum: 100 };
export const CONFIDENCE: Schema = { ...PERCENT, description: "The expected quality" };

const oneOf = (...names: string[]): Schema => ({ type: "string", enum: names });

export const MATCH: Schema = {
  ...object({
    kind: oneOf("exact", "adapted", "fuzzy"),
    percent: PERCENT,
    source: TEXT,
    target: TEXT,
    origin: oneOf("training", "correction"),
    differences: listOf(object({ kind: oneOf("same", "removed", "added"), text: TEXT })),
  }),
  description: "The nearest approved pair. The differences lead from its source to the text",
};

const VOLUME = { entries: INTEGER, words: INTEGER };

export const FILE_REPORT: Schema = object({
  bands: listOf(object({ least: PERCENT, ...VOLUME })),
  needsReview: object(VOLUME),
  leftOut: object(VOLUME),
  omissions: listOf(object({ "line?": INTEGER, text: TEXT, words: listOf(TEXT) })),
});

/** Null stands for none, so that the lists for a list of texts stay in step. */
export interface TextAssessment {
  confidence: number | null;
  omittedWords: string[];
  guessedWords: string[];
  builtWords: string[];
  match: MemoryMatch | null;
}

/** A text is as good as its worst line. One of several lines has no match, since the memory is asked for each. */
export function assessText(lines: readonly LineResult[]): TextAssessment {
  const assessed = lines.filter((line) => typeof line !== "string");
  const {
    confidence = null,
    omittedWords = [],
    guessedWords = [],
    builtWords = [],
  } = assessEntry(assessed) ?? {};
  return {
    confidence,
    omittedWords,
    guessedWords,
    builtWords,
    match: (lines.length === 1 && assessed[0]?.match) || null,
  };
}
