import type { Vocabulary } from "@phrasemill/corpus";
import type { Decoder, Guidance } from "../decoder.js";
import type { Derivation } from "../nbest/derivation.js";
import { inWholeWords } from "./whole-words.js";

/** What translates a sentence of words into words. */
export type SentenceDecoder = Pick<Decoder, "featureNames" | "weights" | "decode">;

/** A decoder of units below the word, as one of words. Fuzzy matches are of words, so it has no use for them. */
export class UnitDecoder implements SentenceDecoder {
  readonly featureNames: readonly string[];
  readonly weights: Float64Array;

  constructor(
    private readonly units: Decoder,
    private readonly targetWords: Vocabulary,
  ) {
    this.featureNames = units.featureNames;
    this.weights = units.weights;
  }

  decode(sentence: readonly string[], count = 1, guidance: Guidance = {}): Derivation[] {
    return this.units
      .decode(sentence, count, { ...guidance, matches: [] })
      .map(inWholeWords(sentence, this.targetWords));
  }
}
