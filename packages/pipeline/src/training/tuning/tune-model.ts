/** All that is learnt from the dev set: the weights, the combination of views, and the confidence. */
import { BLEU_STATISTICS, bleuFromStatistics, chrfFromStatistics } from "@phrasemill/evaluation";
import type { RunOptions } from "@phrasemill/runtime";
import { calibrate } from "../../confidence/calibration.js";
import type { ModelFile } from "../../model/model-file.js";
import type { DecodingSettings, UnitViewSettings } from "../../model/model-settings.js";
import { shareModel } from "../../model/shared-model.js";
import { DevDecoding, type DevSet } from "./dev-decoding.js";
import type { DevPair } from "./dev-pair.js";
import { fitCombination } from "./fit-combination.js";
import { matchLength } from "./match-length.js";
import { startingWeights, type TuningPlan, tuneWeights, withConsensus } from "./tune-weights.js";

export interface TunedModel {
  settings: DecodingSettings;
  /** On the dev set's tokens: with the initial weights, and after each round. */
  bleuByRound: number[];
  chrf?: number;
  /** Where views of units were tried. */
  chrfOfWords?: number;
}

const JUDGED_WORDS_IF_COMBINED = 7000;
/** Views of units take room and time, so they must gain this much chrF. So few words can hide half a point of it. */
const LEAST_GAIN = 0.1;

export async function tuneModel(
  file: ModelFile,
  untuned: DecodingSettings,
  dev: DevSet,
  plan: TuningPlan,
  run: RunOptions,
): Promise<TunedModel> {
  const model = shareModel(file, untuned, true);
  if (dev.pairs.length === 0) {
    const weights = startingWeights(untuned, model.featureModels, false);
    // On a corpus too small to tune on, the reward for length would pad translations with unlinked words.
    if (plan.tuningRounds > 0 && "inserted-words" in weights)
      weights["inserted-words"] = weights["word-penalty"];
    return { settings: { ...untuned, weights: withConsensus(weights, plan) }, bleuByRound: [] };
  }
  const decoding = new DevDecoding(model, dev, run);
  try {
    const { weights, bleuByRound } = await tuneWeights(decoding, plan, run);
    const words: DecodingSettings = {
      ...untuned,
      weights: withConsensus(weights, plan),
      unitViews: undefined,
    };
    const pairs = model.views === undefined ? dev.pairs : decoding.some(JUDGED_WORDS_IF_COMBINED, 0.75);
    const alone = await judge(decoding, pairs, words);
    const settings = model.views && (await combine(decoding, words, run));
    const combined = settings && (await judge(decoding, pairs, settings));
    const isKept = combined && (plan.units !== "auto" || combined.chrf >= alone.chrf + LEAST_GAIN);
    const { bleu, ...best } = isKept ? combined : alone;
    return { ...best, bleuByRound: [...bleuByRound, bleu], chrfOfWords: combined && alone.chrf };
  } finally {
    await decoding.close();
  }
}

/** Tuning the views of units adds nothing to their combination, so they get only the right length. */
async function combine(
  decoding: DevDecoding,
  words: DecodingSettings,
  run: RunOptions,
): Promise<DecodingSettings | undefined> {
  const views = decoding.model.views?.units ?? [];
  const report = (done: number): void =>
    run.onProgress?.({ stage: "Combining views", done, total: views.length + 1 });
  const unitViews: UnitViewSettings[] = [];
  for (const [index, { settings, featureModels }] of views.entries()) {
    report(index);
    const weights = startingWeights(settings, featureModels, true);
    unitViews.push({ ...settings, weights: await matchLength(decoding, { ...settings, weights }, index) });
  }
  report(views.length);
  const combination = await fitCombination(decoding, { ...words, unitViews });
  return combination && { ...words, unitViews, combination };
}

async function judge(
  decoding: DevDecoding,
  pairs: readonly DevPair[],
  settings: DecodingSettings,
): Promise<{ settings: DecodingSettings; bleu: number; chrf: number }> {
  const judged = (await decoding.pool.map("judgeDev", decoding.tasks(pairs, settings))).flat();
  const totals = new Float64Array(judged[0].statistics.length);
  for (const { statistics } of judged) for (const [at, value] of statistics.entries()) totals[at] += value;
  return {
    settings: { ...settings, calibration: calibrate(judged.map(({ evidence }) => evidence)) },
    bleu: bleuFromStatistics(totals.subarray(0, BLEU_STATISTICS)),
    chrf: chrfFromStatistics(totals.subarray(BLEU_STATISTICS)),
  };
}
