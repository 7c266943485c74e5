/** Format 2 stores its regressions' coefficients by position. These lists name the positions, and must never change. */
import { type Calibration, type CombinationSettings, ORDERS } from "@phrasemill/engine";
import * as v from "valibot";

const WORD_INPUTS =
  `bias posterior sharp-posterior share bigram-posterior target-given-source source-given-target
  lexical-target-given-source language-model word-choice pair-rarity copied repaired linked in-source has-letters
  phrase-length similarity in-best-match in-matches`.split(/\s+/);
const SENTENCE_INPUTS =
  `bias mean-word least-word similarity sharp-similarity length inverse-length phrases one-phrase
  unknown-words omits best-posterior bigram-posterior lexical-source-given-target language-model dropped-words distortion
  word-ratio like-best-match like-matches target-given-source lexical-target-given-source character-ratio in-source
  combined expected-gain`.split(/\s+/);
const NGRAM_INPUTS =
  `bias source-length count repeated in-source in-source-and-all-views count-and-words-view association
  count-and-association neighbours closeness in-best-match in-best-match-and-words-view in-other-matches
  closeness-and-words-view view-0-share view-0-root-share view-1-share view-1-root-share view-2-share view-2-root-share
  view-3-share view-3-root-share view-4-share view-4-root-share`.split(/\s+/);

/** Format 2 has no letter weight, so it gets the middle of what training finds for small languages. */
const LETTER_WEIGHT = 0.7;

interface ByPosition {
  calibration?: { word: number[]; sentence: number[] };
  combination?: { coefficients: number[][]; recallWeight: number; lengthRatio: number };
}

const numbers = v.array(v.number());

export const coefficientsOfFormat2: v.GenericSchema<unknown, ByPosition> = v.object({
  calibration: v.optional(
    v.object({
      word: v.pipe(numbers, v.length(WORD_INPUTS.length)),
      sentence: v.pipe(numbers, v.length(SENTENCE_INPUTS.length)),
    }),
  ),
  combination: v.optional(
    v.object({
      coefficients: v.pipe(v.array(v.pipe(numbers, v.maxLength(NGRAM_INPUTS.length))), v.nonEmpty()),
      recallWeight: v.number(),
      lengthRatio: v.number(),
    }),
  ),
});

function named(names: readonly string[], values: readonly number[]): Record<string, number> {
  return Object.fromEntries(values.map((value, at) => [names[at], value]));
}

export function byName({ calibration, combination }: ByPosition): {
  calibration: Calibration | undefined;
  combination: Omit<CombinationSettings, "guessesWords"> | undefined;
} {
  return {
    calibration: calibration && {
      word: named(WORD_INPUTS, calibration.word),
      sentence: named(SENTENCE_INPUTS, calibration.sentence),
    },
    combination: combination && {
      // Format 2's n-grams were of characters. The longest are most like words, so theirs serve every order.
      coefficients: new Array(ORDERS).fill(named(NGRAM_INPUTS, combination.coefficients.at(-1) ?? [])),
      recallWeight: combination.recallWeight,
      letterWeight: LETTER_WEIGHT,
      // Format 2's ratio was of characters, which says little of words.
      lengthRatio: 1,
    },
  };
}
