import type { CorpusLinks } from "@phrasemill/alignment";
import type { SentencePairs, Sentences } from "@phrasemill/corpus";
import type { ContextFeature, FeatureLayout } from "@phrasemill/decoder";
import type { EstimateOptions } from "@phrasemill/language-model";
import type { GenericSchema } from "valibot";

/** A text whose word classes a feature can ask for. `text` is the target side with the monolingual text. */
export type ClassedText = "source" | "target" | "text";

/** What a feature's model is learnt from. */
export interface FeatureInput extends SentencePairs {
  links: CorpusLinks;
  text: Sentences;
  targetVocabularySize: number;
  /** By word id. Only those that the definition asks for are there. */
  classes: Record<ClassedText, Int32Array>;
  /** The options of `train` for the language model. */
  ngrams: Required<Pick<EstimateOptions, "order" | "smoothing">> & Pick<EstimateOptions, "spillFolder">;
  prunesNgrams: boolean;
  distortionLimit: number;
  seed: number;
}

/** What it takes to load a feature's model and score with it. */
export interface StoredFeature<Name extends string = string, Model extends object = object> {
  /** Its name in `--without`, and that of its component in the model file. */
  name: Name;
  /** What a stored model must look like to be loaded. */
  schema: GenericSchema<unknown, Model>;
  /** For `upgrade`: rounds a model of format 1 as `train` now does. */
  quantize?(model: Model): Model | Promise<Model>;
  createFeature(layout: FeatureLayout, model: Model, name: string): ContextFeature;
}

/** All there is to a feature that learns from the corpus. */
export interface TrainedFeature<Name extends string = string, Model extends object = object>
  extends StoredFeature<Name, Model> {
  /** Features are trained and scored in this order. The slow ones go first, so that threads finish together. */
  rank: number;
  /** By weight name. The scale is the one that MIRA ends at. */
  initialWeights: Readonly<Record<string, number>>;
  /** How many word classes it needs, of which texts. Features that ask for the same share them. */
  classes?: Partial<Record<ClassedText, number>>;
  /** It is left out if the target side of the corpus has more words. */
  mostWords?: number;
  /** Runs in a worker. The result is stored field by field, so each is a typed array or JSON. */
  train(input: FeatureInput): Model | Promise<Model>;
}

/** The number of classes in the models that see both languages. */
export const BROAD_CLASSES = 50;
