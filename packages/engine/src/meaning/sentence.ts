import type { WordTranslations } from "@phrasemill/decoder";
import type { TextCodec } from "@phrasemill/text";
import type { Habits } from "../model/reader.js";

/** One sentence of a line, as the rules in this folder read it. */
export interface ReadSentence {
  /** As the model looks them up. */
  words: readonly string[];
  /** Before any change of case or masking. */
  written: readonly string[];
  /** The words from `start` up to `end` as they stand in the line, unless a tag or a line break parts them. */
  textOf(start: number, end: number): string | undefined;
}

/** What those rules know of the model. */
export interface Knowledge {
  words: WordTranslations;
  codec: TextCodec;
  targetLanguage: string | undefined;
  /** An old model takes time to learn them, so they are asked for only where a sentence needs them. */
  habits(): Habits;
  /** The approved translation of a short text, such as a button's label. */
  labelOf(text: string): string | undefined;
}
