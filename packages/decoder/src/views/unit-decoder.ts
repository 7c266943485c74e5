import type { Vocabulary } from "@phrasemill/corpus";
import type { Decoder, Guidance } from "../decoder.js";
import type { Derivation } from "../nbest/derivation.js";
import { inWholeWords } from "./whole-words.js";

/** What translates a sentence of words into words. */
export type ViewDecoder = Pick<Decoder, "featureNames" | "weights" | "decode">;

/** The view in words, alone or combined with others. It also knows which words a translation must keep. */
export type SentenceDecoder = ViewDecoder & Pick<Decoder, "keptWords">;

/** A decoder of units below the word, as one of words. Fuzzy matches are of words, so it has no use for them. */
export class UnitDecoder implements ViewDecoder {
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
