/** Lists the features whose models training stores: what each model must look like, and how it scores. */
import {
  AvoidedWords,
  type ContextFeature,
  type FeatureFactory,
  type FeatureLayout,
  LanguageModelFeature,
  OperationSequence,
  TextEdges,
  WordChoice,
  WordOmission,
  WordOrder,
} from "@phrasemill/decoder";
import { PhrasemillError } from "@phrasemill/runtime/portable";
import * as v from "valibot";

export interface TrainedFeature<Model extends object = object> {
  schema: v.GenericSchema<unknown, Model>;
  create(layout: FeatureLayout, name: string, model: Model): ContextFeature;
}

export interface FeatureModel {
  /** An imported model numbers its further language models, as in "language-model-2". */
  name: string;
  model: object;
}

export const WORD_MODEL = "language-model";

export const count: v.GenericSchema<unknown, number> = v.pipe(v.number(), v.integer(), v.minValue(0));
const integers = v.instance(Int32Array);
const units = v.instance(Uint16Array);
const weights = v.union([v.instance(Float32Array), v.instance(Int8Array)]);
const ngrams = {
  order: count,
  vocabularySize: count,
  ngramCounts: v.array(count),
  cells: integers,
  firstChildren: v.optional(integers),
  backoffCodes: v.optional(v.instance(Uint8Array)),
  shorterStates: v.optional(integers),
};

function feature<Model extends object>(
  schema: v.GenericSchema<unknown, Model>,
  create: TrainedFeature<NoInfer<Model>>["create"],
): TrainedFeature<Model> {
  return { schema, create };
}

const operationSequence = feature(
  v.object({
    ...ngrams,
    units: integers,
    sourceClasses: v.optional(integers),
    targetClasses: v.optional(integers),
  }),
  (...given) => new OperationSequence(...given),
);

const FEATURES: Readonly<Record<string, TrainedFeature>> = {
  [WORD_MODEL]: feature(v.object(ngrams), (...given) => new LanguageModelFeature(...given)),
  "class-language-model": feature(
    v.object({ ...ngrams, tokenOf: integers }),
    (layout, name, model) => new LanguageModelFeature(layout, name, model, model.tokenOf),
  ),
  "word-choice": feature(
    v.object({
      width: count,
      window: count,
      sourceUnits: units,
      targetUnits: units,
      sourceUnitCount: count,
      targetUnitCount: count,
      rows: weights,
    }),
    (...given) => new WordChoice(...given),
  ),
  "word-order": feature(
    v.object({ reach: count, sourceClasses: integers, weights }),
    (...given) => new WordOrder(...given),
  ),
  "word-omission": feature(
    v.object({
      costs: v.instance(Float32Array),
      offsets: integers,
      counterparts: integers,
      targetVocabularySize: count,
      areLinked: v.optional(v.boolean()),
    }),
    (...given) => new WordOmission(...given),
  ),
  "text-edges": feature(v.object({}), (layout) => new TextEdges(layout)),
  "avoided-words": feature(
    v.object({ logRatios: v.instance(Float32Array) }),
    (layout, name, { logRatios }) => new AvoidedWords(layout, name, logRatios),
  ),
  // Training no longer makes these two, but old models score with them.
  "operation-sequence": operationSequence,
  "class-operation-sequence": operationSequence,
};

/** Returns a feature's name without the number that an imported model may give it. */
export function kindOfFeature(name: string): string {
  return name.replace(/-\d+$/, "");
}

export function trainedFeature(name: string): TrainedFeature {
  if (Object.hasOwn(FEATURES, kindOfFeature(name))) return FEATURES[kindOfFeature(name)];
  throw new PhrasemillError(`the model has an unknown feature, "${name}"`);
}

export function featureFactory({ name, model }: FeatureModel): FeatureFactory {
  return (layout) => trainedFeature(name).create(layout, name, model);
}
