import { CONSENSUS, createFeatures, UNKNOWN_WORD_PENALTY, weightSize } from "@phrasemill/decoder";
import type { RunOptions } from "@phrasemill/runtime";
import { type TuningMetric, tune } from "@phrasemill/tuning";
import { type FeatureModel, featureFactory } from "../../features/trained-features.js";
import type { ViewSettings } from "../../model/model-settings.js";
import type { Recipe } from "../options.js";
import { type DevDecoding, sourceWords } from "./dev-decoding.js";
import { initialWeights, leastWeight } from "./initial-weights.js";
import { matchLength } from "./match-length.js";

/** The recipe, with what the corpus has settled. */
export interface TuningPlan extends Recipe {
  metric: TuningMetric;
  isSparse: boolean;
}

export function tuningPlan(recipe: Recipe, isSparse: boolean): TuningPlan {
  return { ...recipe, isSparse, metric: recipe.tuneMetric ?? "bleu" };
}

type Weights = Record<string, number>;

/** Shares of the model's beam. */
const TUNING_BEAM = 0.6;
const EARLY_BEAM = 0.25;
const NBEST_SIZE = 50;
/** With little text, tuning gains little over the initial weights, and a part of the dev set shows that. */
const WORDS_IF_SPARSE = 6000;
/** On fewer dev words, weights are kept from changing their sign. */
const SMALL_DEV_WORDS = 4000;
/** The consensus depends on the other weights, so it is not tuned. Its weight is this many times their summed size. */
const CONSENSUS_WEIGHT = 6;

export function startingWeights(
  view: ViewSettings,
  models: readonly FeatureModel[],
  isSparse: boolean,
): Weights {
  return initialWeights(createFeatures(view.layout, models.map(featureFactory), view).layout.names, isSparse);
}

export function withConsensus(weights: Weights, { refinements }: Recipe): Weights {
  if (!refinements.includes(CONSENSUS)) return weights;
  return {
    ...weights,
    [CONSENSUS]: CONSENSUS_WEIGHT * weightSize(Object.keys(weights), Object.values(weights)),
  };
}

/** Tunes the view in words, or the view of units at `unitView`. `bleuByRound` is on the dev set's tokens, before each round. */
export async function tuneWeights(
  decoding: DevDecoding,
  plan: TuningPlan,
  run: RunOptions,
  unitView?: number,
): Promise<{ weights: Weights; bleuByRound: number[] }> {
  const { settings, featureModels } = decoding.model.views?.units[unitView ?? -1] ?? decoding.model;
  const { tuner, tuningRounds: rounds, seed, metric, isSparse } = plan;
  const adjusted = async (weights: Weights): Promise<Weights> =>
    metric === "chrf" ? matchLength(decoding, { ...settings, weights }, unitView) : weights;
  const initial = await adjusted(startingWeights(settings, featureModels, isSparse));
  const names = Object.keys(initial);
  const tuned = [...names.keys()].filter((feature) => names[feature] !== UNKNOWN_WORD_PENALTY);
  const byName = (weights: Float64Array): Weights => ({
    ...initial,
    ...Object.fromEntries(tuned.map((feature, column) => [names[feature], weights[column]])),
  });
  const pairs = isSparse ? decoding.some(WORDS_IF_SPARSE) : decoding.dev.pairs;
  const isBounded = isSparse || sourceWords(pairs) < SMALL_DEV_WORDS;
  const floors = isBounded ? Float64Array.from(tuned, (feature) => leastWeight(names[feature])) : undefined;
  // The n best of a doubtful sentence differ too little.
  const list = isSparse ? { best: 30, samples: 30 } : { best: NBEST_SIZE, samples: 0 };
  const { weights, bleuByRound } = await tune(
    Float64Array.from(tuned, (feature) => initial[names[feature]]),
    async (weights, isEarly) => {
      const beam = Math.round(settings.beam * (isEarly ? EARLY_BEAM : TUNING_BEAM));
      const tasks = decoding.viewTasks(pairs, { ...settings, beam, weights: byName(weights) }, unitView);
      return (
        await decoding.pool.map(
          "decodeDev",
          tasks.map((task) => ({ ...task, ...list, tuned, metric })),
        )
      ).flat();
    },
    { ...run, tuner, metric, rounds, seed, floors },
  );
  return { weights: await adjusted(byName(weights)), bleuByRound };
}
