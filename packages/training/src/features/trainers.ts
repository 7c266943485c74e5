/** Says how each feature of the engine's trained-features.ts learns its model from the corpus. */

import type { Sentences } from "@phrasemill/corpus";
import { type LinkedPairs, WORD_MODEL } from "@phrasemill/engine";
import {
  learnCounterparts,
  mapTokens,
  trainJointModel,
  trainPairwiseOrder,
} from "@phrasemill/feature-models";
import { type EstimateOptions, estimateLanguageModel } from "@phrasemill/language-model";
import type { Refinement } from "../options.js";
import { ngramPruning } from "../plan.js";

/** A feature can ask for word classes of these texts. `text` is the target side with the monolingual text. */
export type ClassedText = "source" | "target" | "text";

export interface FeatureInput extends LinkedPairs {
  text: Sentences;
  targetVocabularySize: number;
  /** Each word's id leads to its class. Only the texts that the trainer asks for are here. */
  classes: Record<ClassedText, Int32Array>;
  /** The language model takes these options from `train`. */
  ngrams: Required<Pick<EstimateOptions, "order" | "smoothing">> & Pick<EstimateOptions, "spillFolder">;
  prunesNgrams: boolean;
  distortionLimit: number;
  seed: number;
}

export interface Trainer {
  /** The feature has this name in `--without`, and so has its component in the model file. */
  name: Refinement | typeof WORD_MODEL;
  /** The trainer needs so many word classes of these texts. Features that ask for the same ones share them. */
  classes?: Partial<Record<ClassedText, number>>;
  /** Runs in a worker. The result is stored field by field, so each field is a typed array or JSON. */
  train(input: FeatureInput): object | Promise<object>;
}

/** These features take the longest to train, and learn only general habits, which a few more pairs hardly change. */
export const GENERAL_FEATURES: readonly Refinement[] = ["word-choice", "word-order", "class-language-model"];

/** The models that see both languages have so many classes. */
const BROAD_CLASSES = 50;
const CLASS_MODEL_ORDER = 7;

/** Features are trained and scored in this order. The slow ones go first, so that threads finish together. */
export const TRAINERS: readonly Trainer[] = [
  {
    name: WORD_MODEL,
    train({ text, targetVocabularySize, ngrams, prunesNgrams, seed }: FeatureInput): Promise<object> {
      const pruning = prunesNgrams ? ngramPruning(text.tokens.length, "words") : {};
      const prune = pruning.prune?.slice(0, ngrams.order);
      return estimateLanguageModel(text, targetVocabularySize, {
        ...ngrams,
        ...pruning,
        prune,
        seed,
        threads: 1,
      });
    },
  },
  {
    name: "word-choice",
    classes: { source: BROAD_CLASSES, target: BROAD_CLASSES },
    train: (input) =>
      trainJointModel({ ...input, sourceClasses: input.classes.source, targetClasses: input.classes.target }),
  },
  {
    name: "word-order",
    classes: { source: BROAD_CLASSES },
    train: (input) =>
      trainPairwiseOrder({ ...input, sourceClasses: input.classes.source, reach: input.distortionLimit }),
  },
  {
    name: "class-language-model",
    classes: { text: 150 },
    async train({ text, target, classes, ngrams, prunesNgrams }: FeatureInput): Promise<object> {
      const tokenOf = classes.text;
      const size = tokenOf.reduce((most, token) => Math.max(most, token)) + 1;
      const pruning = prunesNgrams ? ngramPruning(target.tokens.length, "classes") : {};
      const options = { order: CLASS_MODEL_ORDER, ...pruning, spillFolder: ngrams.spillFolder, threads: 1 };
      return { ...(await estimateLanguageModel(mapTokens(text, tokenOf), size, options)), tokenOf };
    },
  },
  {
    name: "word-omission",
    train: (input) => ({
      ...learnCounterparts(input, input.links, input.targetVocabularySize),
      areLinked: true,
    }),
  },
  // This feature has nothing to learn but its weights.
  { name: "text-edges", train: () => ({}) },
];
