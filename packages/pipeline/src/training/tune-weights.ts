import { CONSENSUS, createFeatures, UNKNOWN_WORD_PENALTY, weightSize } from "@phrasemill/decoder";
import { collectGarbage, type RunOptions } from "@phrasemill/runtime";
import { bleuOfBest, tune } from "@phrasemill/tuning";
import { type Calibration, calibrate } from "../confidence/calibration.js";
import { featureFactory } from "../features/trained-features.js";
import type { ModelFile } from "../model/model-file.js";
import type { DecodingSettings } from "../model/model-settings.js";
import { shareModel } from "../model/shared-model.js";
import type { DevTask } from "../translating/decoding.worker.js";
import { closeDecodingPool, DecodingPool, inTasks } from "../translating/decoding-pool.js";
import { widenBeam } from "./distortion-limit.js";
import { initialWeights } from "./initial-weights.js";
import type { DevPair } from "./inputs.js";
import type { Recipe } from "./options.js";

export interface TuningResult {
  weights: Record<string, number>;
  calibration?: Calibration;
  /** Dev BLEU on tokens: with the initial weights, and after each round. */
  bleuByRound: number[];
}

const TUNING_BEAM = 75;
/** The consensus depends on the other weights, so it is not tuned. Its weight is this many times their summed size. */
const CONSENSUS_WEIGHT = 6;

export async function tuneWeights(
  file: ModelFile,
  untuned: DecodingSettings,
  { pairs: dev, isHeldOut }: { pairs: readonly DevPair[]; isHeldOut: Uint8Array | undefined },
  { tuner, tuningRounds: rounds, seed, refinements }: Recipe,
  run: RunOptions,
): Promise<TuningResult> {
  const model = shareModel(file, untuned, true);
  const { names } = createFeatures(untuned.layout, model.featureModels.map(featureFactory), untuned).layout;
  const initial = initialWeights(names);
  const tuned = [...names.keys()].filter((feature) => names[feature] !== UNKNOWN_WORD_PENALTY);
  const byName = (weights: Float64Array): Record<string, number> => ({
    ...initial,
    ...Object.fromEntries(tuned.map((feature, column) => [names[feature], weights[column]])),
  });
  const finished = (weights: Float64Array): Record<string, number> => {
    const size = weightSize(
      tuned.map((feature) => names[feature]),
      weights,
    );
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
  const tasksFor = (weights: Record<string, number>, beam: number): DevTask[] => {
    collectGarbage();
    return batches.map((pairs) => ({
      model,
      settings: { ...untuned, beam, weights },
      pairs,
      tuned,
      isHeldOut,
    }));
  };
  const tuningBeam = Math.min(untuned.beam, widenBeam(TUNING_BEAM, untuned.distortionLimit));
  try {
    const { weights, bleuByRound } = await tune(
      start,
      async (weights) => (await pool.map("decodeDev", tasksFor(byName(weights), tuningBeam))).flat(),
      { ...run, tuner, rounds, seed },
    );
    const judged = (await pool.map("judgeDev", tasksFor(finished(weights), untuned.beam))).flat();
    bleuByRound.push(
      bleuOfBest(
        judged.map(({ best }) => best),
        tuned.length,
      ),
    );
    return {
      weights: finished(weights),
      calibration: calibrate(judged.map(({ evidence }) => evidence)),
      bleuByRound,
    };
  } finally {
    await closeDecodingPool(pool, model);
  }
}
