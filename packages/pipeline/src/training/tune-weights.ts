import { CONSENSUS, createFeatures, UNKNOWN_WORD_PENALTY } from "@phrasemill/decoder";
import { collectGarbage, type RunOptions } from "@phrasemill/runtime";
import { bleuOfBest, type NbestList, tune } from "@phrasemill/tuning";
import { featureFactory } from "../features/trained-features.js";
import type { ModelFile } from "../model/model-file.js";
import type { DecodingSettings } from "../model/model-settings.js";
import { shareModel } from "../model/shared-model.js";
import { closeDecodingPool, DecodingPool, inTasks } from "../translating/decoding-pool.js";
import { widenBeam } from "./distortion-limit.js";
import { initialWeights } from "./initial-weights.js";
import type { DevPair } from "./inputs.js";
import type { Recipe } from "./options.js";

export interface TuningResult {
  weights: Record<string, number>;
  /** Dev BLEU on tokens: with the initial weights, and after each round. */
  bleuByRound: number[];
}

const TUNING_BEAM = 75;
const NBEST_SIZE = 100;
/** The consensus depends on the other weights, so it is not tuned. Its weight is this many times their summed size. */
const CONSENSUS_WEIGHT = 6;

export async function tuneWeights(
  file: ModelFile,
  untuned: DecodingSettings,
  dev: readonly DevPair[],
  { tuner, tuningRounds: rounds, seed, refinements }: Recipe,
  run: RunOptions,
): Promise<TuningResult> {
  const model = shareModel(file, untuned);
  const { names } = createFeatures(
    untuned.layout,
    model.featureModels.map(featureFactory),
    untuned.usesPairEvidence,
  ).layout;
  const initial = initialWeights(names);
  const tuned = [...names.keys()].filter((feature) => names[feature] !== UNKNOWN_WORD_PENALTY);
  const byName = (weights: Float64Array): Record<string, number> => ({
    ...initial,
    ...Object.fromEntries(tuned.map((feature, column) => [names[feature], weights[column]])),
  });
  const finished = (weights: Float64Array): Record<string, number> => {
    const size = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
    return refinements.includes(CONSENSUS)
      ? { ...byName(weights), [CONSENSUS]: CONSENSUS_WEIGHT * size }
      : byName(weights);
  };
  const start = Float64Array.from(tuned, (feature) => initial[names[feature]]);
  // On a corpus too small to tune on, the reward for length would pad translations with unlinked words.
  if (dev.length === 0 && rounds > 0 && names.includes("inserted-words"))
    start[tuned.indexOf(names.indexOf("inserted-words"))] = initial["word-penalty"];
  if (dev.length === 0) return { weights: finished(start), bleuByRound: [] };
  const batches = [...inTasks(dev, (pair) => pair.source.join(" ").length)];
  const pool = new DecodingPool(run);
  const decode = async (
    weights: Record<string, number>,
    count: number,
    beam: number,
  ): Promise<NbestList[]> => {
    const settings = { ...untuned, beam, weights };
    collectGarbage();
    const tasks = batches.map((pairs) => ({ model, settings, pairs, count, tuned }));
    return (await pool.map("decodeDev", tasks)).flat();
  };
  try {
    const { weights, bleuByRound } = await tune(
      start,
      (weights) =>
        decode(
          byName(weights),
          NBEST_SIZE,
          Math.min(untuned.beam, widenBeam(TUNING_BEAM, untuned.distortionLimit)),
        ),
      { ...run, tuner, rounds, seed },
    );
    bleuByRound.push(bleuOfBest(await decode(finished(weights), 1, untuned.beam), tuned.length));
    return { weights: finished(weights), bleuByRound };
  } finally {
    await closeDecodingPool(pool, model);
  }
}
