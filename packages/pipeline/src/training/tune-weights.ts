import { createFeatures } from "@phrasemill/decoder";
import type { RunOptions } from "@phrasemill/runtime";
import { bleuOfBest, type NbestList, tune } from "@phrasemill/tuning";
import { closeDecodingPool, inTasks, startDecodingPool } from "../decoding-pool.js";
import type { ModelFile } from "../model-file.js";
import type { DecodingSettings } from "../model-settings.js";
import { shareModel } from "../shared-model.js";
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
/** It only forces a phrase to be preferred to a copy, whatever the other weights. */
const UNTUNED_FEATURE = "unknown-word-penalty";

export async function tuneWeights(
  file: ModelFile,
  untuned: DecodingSettings,
  dev: readonly DevPair[],
  { tuner, tuningRounds: rounds, seed }: Recipe,
  run: RunOptions,
): Promise<TuningResult> {
  const model = shareModel(file, untuned);
  const { names } = createFeatures(untuned.layout, model.sequenceModels, untuned.usesPairEvidence).layout;
  const initial = initialWeights(names);
  if (dev.length === 0) return { weights: initial, bleuByRound: [] };
  const tuned = [...names.keys()].filter((feature) => names[feature] !== UNTUNED_FEATURE);
  const byName = (weights: Float64Array): Record<string, number> => ({
    ...initial,
    ...Object.fromEntries(tuned.map((feature, column) => [names[feature], weights[column]])),
  });
  const batches = [...inTasks(dev, (pair) => pair.source.join(" ").length)];
  const pool = startDecodingPool(run);
  const decode = async (weights: Float64Array, count: number, beam: number): Promise<NbestList[]> => {
    const settings = { ...untuned, beam, weights: byName(weights) };
    const tasks = batches.map((pairs) => ({ model, settings, pairs, count, tuned }));
    return (await pool.map("decodeDev", tasks)).flat();
  };
  try {
    const { weights, bleuByRound } = await tune(
      Float64Array.from(tuned, (feature) => initial[names[feature]]),
      (weights) =>
        decode(weights, NBEST_SIZE, Math.min(untuned.beam, widenBeam(TUNING_BEAM, untuned.distortionLimit))),
      { ...run, tuner, rounds, seed },
    );
    bleuByRound.push(bleuOfBest(await decode(weights, 1, untuned.beam), tuned.length));
    return { weights: byName(weights), bleuByRound };
  } finally {
    await closeDecodingPool(pool, model);
  }
}
