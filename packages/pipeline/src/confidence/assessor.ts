import type { Derivation, FuzzyMatch, SentenceDecoder } from "@phrasemill/decoder";
import type { SharedModel } from "../model/shared-model.js";
import type { GuidedWords, WordBuilder, Wording } from "../translating/built-words.js";
import { type Calibration, DEFAULT_CALIBRATION } from "./calibration.js";
import { type Evidence, EvidenceSpace } from "./evidence.js";

export interface Assessment extends Wording {
  evidence: Evidence;
  /** Source positions. */
  omitted: number[];
}

/** Gathers what is doubtful about a sentence's translations. */
export class Assessor {
  readonly calibration: Calibration;

  constructor(
    private readonly decoder: SentenceDecoder,
    readonly builder: WordBuilder,
    { settings }: SharedModel,
  ) {
    this.calibration = settings.calibration ?? DEFAULT_CALIBRATION;
  }

  /** `derivations` are the sentence's best, and the result takes any of them. */
  of(
    source: GuidedWords & { matches?: readonly FuzzyMatch[] },
    derivations: readonly Derivation[],
  ): (derivation: Derivation) => Assessment {
    const space = new EvidenceSpace(this.decoder, source.words, derivations, source.matches ?? []);
    return (derivation) => {
      const omitted =
        this.decoder.keptWords?.lost(source.words, derivation.phrases, source.constraints) ?? [];
      const wording = this.builder.wordingOf(source, derivation);
      return { ...wording, evidence: space.evidenceFor(derivation, omitted.length, wording), omitted };
    };
  }
}
