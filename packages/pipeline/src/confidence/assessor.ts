import { UNKNOWN_WORD } from "@phrasemill/corpus";
import type { Derivation, FuzzyMatch, SentenceDecoder } from "@phrasemill/decoder";
import { type CounterpartModel, omittedWords } from "@phrasemill/feature-models";
import { protectionOf } from "@phrasemill/text";
import { wordOmission } from "../features/word-omission.js";
import type { LiveModel } from "../model/live-model.js";
import type { SharedModel } from "../model/shared-model.js";
import { type Calibration, DEFAULT_CALIBRATION } from "./calibration.js";
import { type Evidence, EvidenceSpace } from "./evidence.js";

export interface Assessment {
  evidence: Evidence;
  /** Source positions. */
  omitted: number[];
}

/** Gathers what is doubtful about a sentence's translations. */
export class Assessor {
  readonly calibration: Calibration;
  private readonly counterparts: CounterpartModel | undefined;

  constructor(
    private readonly model: LiveModel,
    private readonly decoder: SentenceDecoder,
    { featureModels, settings }: SharedModel,
  ) {
    this.calibration = settings.calibration ?? DEFAULT_CALIBRATION;
    this.counterparts = featureModels.find(({ name }) => name === wordOmission.name)?.model as
      | CounterpartModel
      | undefined;
  }

  /** `derivations` are the sentence's best, and the result takes any of them. */
  of(
    words: readonly string[],
    derivations: readonly Derivation[],
    matches: readonly FuzzyMatch[] = [],
  ): (derivation: Derivation) => Assessment {
    const space = new EvidenceSpace(this.decoder, words, derivations, matches);
    const ids = words.map((word) => this.model.sourceVocabulary.idOf(word));
    // Punctuation carries no meaning of its own, and what is protected is put back later.
    const canBeLost = (position: number): boolean =>
      /\p{L}/u.test(words[position]) && protectionOf(words[position]) === undefined;
    return (derivation) => {
      const target = derivation.phrases.flatMap(({ ids }) => ids);
      const omitted =
        this.counterparts === undefined
          ? []
          : omittedWords(this.counterparts, ids, target).filter(
              (position) => canBeLost(position) && !isInNewWord(derivation, position),
            );
      return { evidence: space.evidenceFor(derivation, omitted.length), omitted };
    };
  }
}

/** A word that units below the word have put together may be any form of a counterpart. */
function isInNewWord({ phrases }: Derivation, position: number): boolean {
  return phrases.some(
    ({ units, links, ids }) =>
      units && links.some(([from, to]) => from === position && ids[to] === UNKNOWN_WORD),
  );
}
