import { SentencesBuilder, sentenceAt, Vocabulary } from "@phrasemill/corpus/portable";
import { isAlignable } from "../links/limits.js";
import { WeightedLinksBuilder } from "../links/weighted-links.js";
import { type AlignedPair, type AlignerParameters, alignedPairAt } from "../results.js";
import type { LinkDecoding } from "../symmetrization/link-decoding.js";
import { formsOf } from "./model/word-forms.js";
import { PairAligner } from "./pair-aligner.js";
import { decodeLinks } from "./posterior-decoding.js";
import { unpackParameters } from "./stored-parameters.js";

/** A sentence pair, split into words. */
export interface WordPair {
  source: readonly string[];
  target: readonly string[];
}

/** Aligns new pairs with what `alignCorpus` learnt. Unseen words go by their stems, spelling and place. */
export class TrainedAligner {
  private readonly vocabularies: Vocabulary[][];
  private readonly aligner: PairAligner;

  constructor(parameters: AlignerParameters) {
    const { model, vocabularies } = unpackParameters(parameters);
    this.vocabularies = vocabularies;
    this.aligner = new PairAligner(model);
  }

  align(
    source: readonly string[],
    target: readonly string[],
    decoding: LinkDecoding = "posterior",
  ): AlignedPair {
    return this.alignAll([{ source, target }], decoding)[0];
  }

  /** The same as `align` on each pair, but faster. */
  alignAll(pairs: readonly WordPair[], decoding: LinkDecoding = "posterior"): AlignedPair[] {
    const { aligner } = this;
    const sides = (["source", "target"] as const).map((side, sideIndex) => {
      const words = new Vocabulary();
      const builder = new SentencesBuilder();
      for (const pair of pairs) builder.addWords(pair[side], words);
      return { sentences: builder.build(), forms: formsOf(words.words, this.vocabularies[sideIndex], false) };
    });
    const forms = sides.map((side) => side.forms);
    const builder = new WeightedLinksBuilder();
    const scores = new Float32Array(pairs.length).fill(Number.NaN);
    for (const [index, { source, target }] of pairs.entries()) {
      if (isAlignable(source.length, target.length)) {
        aligner.begin(source.length, target.length);
        aligner.setEmissions(
          forms,
          sentenceAt(sides[0].sentences, index),
          sentenceAt(sides[1].sentences, index),
          false,
        );
        aligner.runHmm();
        decodeLinks(aligner, decoding, builder);
        scores[index] = aligner.score();
      }
      builder.endPair();
    }
    const links = builder.build();
    return pairs.map((_, index) => alignedPairAt({ links, scores }, index));
  }
}
