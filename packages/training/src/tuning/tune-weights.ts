import { CONSENSUS, createFeatures, type FeatureLayout } from "@phrasemill/decoder";
import { featureFactory, type ViewSettings } from "@phrasemill/engine";
import type { SharedModel } from "@phrasemill/model";
import type { RunOptions } from "@phrasemill/runtime";
import { tune } from "@phrasemill/tuning";
import type { DevPair } from "../dev-pair.js";
import { type Recipe, uses } from "../options.js";
import type { TrainingPlan } from "../plan.js";
import { type DevDecoding, sourceWords } from "./dev-decoding.js";
import { matchLength } from "./match-length.js";

export type TuningPlan = Recipe & Pick<TrainingPlan, "isSparse" | "keepsCombination">;

export function tuningPlan(recipe: Recipe, plan: TrainingPlan): TuningPlan {
  const { isSparse, keepsCombination } = plan;
  const refinements = recipe.refinements.filter((name) => uses(plan, name));
  return { ...recipe, refinements, isSparse, keepsCombination };
}

type Weights = Record<string, number>;

/** Tuning searches with these shares of the model's beam. */
const TUNING_BEAM = 0.6;
const EARLY_BEAM = 0.25;
const NBEST = { best: 50, samples: 0 };
/** The n best translations of a doubtful sentence differ too little, so samples are added. */
const SPARSE_NBEST = { best: 30, samples: 30 };
/** With little text, tuning gains little over the initial weights, and a part of the dev set shows that. */
const WORDS_IF_SPARSE = 6000;
const SMALL_DEV_WORDS = 4000;

/** An ample dev set can be trusted with every weight's sign, and with the length of translations. */
export function isAmple(pairs: readonly DevPair[], { isSparse }: TuningPlan): boolean {
  return !isSparse && sourceWords(pairs) >= SMALL_DEV_WORDS;
}

function featureLayoutOf({ features }: SharedModel, view: ViewSettings): FeatureLayout {
  const trainedFeatures = features[view.layout.view ?? 0].map(featureFactory);
  return createFeatures({ ...view, table: view, trainedFeatures }).layout;
}

export function startingWeights(model: SharedModel, view: ViewSettings, isSparse: boolean): Weights {
  return Object.fromEntries(
    featureLayoutOf(model, view).values.map(({ name, initialWeight, sparseWeight = initialWeight }) => [
      name,
      isSparse ? sparseWeight : initialWeight,
    ]),
  );
}

/** The consensus depends on the other weights, so it gets its own after tuning. */
export function withConsensusWeight(model: SharedModel, weights: Weights, recipe: Recipe): Weights {
  if (!uses(recipe, "consensus")) return weights;
  const size = featureLayoutOf(model, model.settings).weightSize(Object.values(weights));
  return { ...weights, [CONSENSUS.name]: CONSENSUS.initialWeight * size };
}

/** Tunes one view. `bleuByRound` is on the dev set's tokens, before each round. */
export async function tuneWeights(
  decoding: DevDecoding,
  settings: ViewSettings,
  plan: TuningPlan,
  run: RunOptions,
): Promise<{ weights: Weights; bleuByRound: number[]; tunedPairs: number }> {
  const { tuner, tuningRounds: rounds, seed, tuneMetric: metric = "bleu", isSparse } = plan;
  const adjusted = async (weights: Weights): Promise<Weights> =>
    metric === "chrf" ? matchLength(decoding, { ...settings, weights }) : weights;
  const initial = await adjusted(startingWeights(decoding.model, settings, isSparse));
  const { names, values } = featureLayoutOf(decoding.model, settings);
  const tuned = [...values.keys()].filter((feature) => !values[feature].isFixed);
  const byName = (weights: Float64Array): Weights => ({
    ...initial,
    ...Object.fromEntries(tuned.map((feature, column) => [names[feature], weights[column]])),
  });
  const pairs = isSparse ? decoding.some(WORDS_IF_SPARSE) : decoding.dev.pairs;
  const bound = isAmple(pairs, plan) ? "leastTunedWeight" : "leastWeight";
  const floors = Float64Array.from(tuned, (feature) => values[feature][bound] ?? -Infinity);
  const list = isSparse ? SPARSE_NBEST : NBEST;
  const { weights, bleuByRound } = await tune(
    Float64Array.from(tuned, (feature) => initial[names[feature]]),
    async (weights, isEarly) => {
      const beam = Math.round(settings.beam * (isEarly ? EARLY_BEAM : TUNING_BEAM));
      const tasks = decoding.tasks(pairs, { ...settings, beam, weights: byName(weights) });
      return (
        await decoding.pool.map(
          "decodeDev",
          tasks.map((task) => ({ ...task, ...list, tuned, metric })),
        )
      ).flat();
    },
    { ...run, tuner, metric, rounds, seed, floors },
  );
  return { weights: await adjusted(byName(weights)), bleuByRound, tunedPairs: pairs.length };
}
