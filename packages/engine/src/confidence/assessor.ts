import type { Derivation, FuzzyMatch, SentenceDecoder } from "@phrasemill/decoder";
import type { GuidedWords, WordBuilder, Wording } from "../writing/built-words.js";
import { type Evidence, EvidenceSpace } from "./evidence.js";

export interface Doubts extends Wording {
  evidence: Evidence;
  /** The source words at these positions have been lost. */
  omitted: number[];
}

/** Returns a function that gathers the doubts about any translation of a sentence, given its likeliest ones. */
export function assessorOf(
  decoder: SentenceDecoder,
  builder: WordBuilder,
  source: GuidedWords & { matches?: readonly FuzzyMatch[] },
  likeliest: readonly Derivation[],
): (derivation: Derivation) => Doubts {
  const space = new EvidenceSpace(decoder, source.words, likeliest, source.matches ?? []);
  return (derivation) => {
    const omitted = decoder.keptWords?.lost(source.words, derivation.phrases, source.constraints) ?? [];
    const wording = builder.wordingOf(source, derivation);
    return { ...wording, evidence: space.evidenceFor(derivation, omitted.length, wording), omitted };
  };
}
