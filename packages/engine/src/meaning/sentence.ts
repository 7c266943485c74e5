import type { WordTranslations } from "@phrasemill/decoder";
import type { TextCodec } from "@phrasemill/text";
import type { Habits } from "../model/reader.js";

/** The rules in this folder read one sentence of a line in this form. */
export interface ReadSentence {
  /** The words are in the form that the model looks up. */
  words: readonly string[];
  /** The written words have had no change of case and no masking. */
  written: readonly string[];
  /** Returns the line's text for the words from `start` up to `end`, unless a tag or a line break parts them. */
  textOf(start: number, end: number): string | undefined;
}

/** The rules in this folder know this much of the model. */
export interface Knowledge {
  words: WordTranslations;
  codec: TextCodec;
  targetLanguage: string | undefined;
  /** An old model takes time to learn its habits, so they are asked for only where a sentence needs them. */
  habits(): Habits;
  /** Returns the approved translation of a short text, such as a button's label. */
  labelOf(text: string): string | undefined;
}
