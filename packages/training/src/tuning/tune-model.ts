/** Learns all that comes from the dev set: the weights, the combination of views, and the confidence. */
import type { DecodingSettings, UnitViewSettings } from "@phrasemill/engine";
import { type ModelFile, shareModel } from "@phrasemill/model";
import type { RunOptions } from "@phrasemill/runtime";
import type { DevPair } from "../dev-pair.js";
import { DevDecoding, type DevSet } from "./dev-decoding.js";
import { fitCombination } from "./fit-combination.js";
import { type Comparison, judge, keptIfItPays } from "./judgement.js";
import { matchLength, withLengthCorrected } from "./match-length.js";
import {
  isAmple,
  startingWeights,
  type TuningPlan,
  tuneWeights,
  withConsensusWeight,
} from "./tune-weights.js";

export interface TunedModel {
  settings: DecodingSettings;
  /** BLEU is measured on the dev set's tokens, first with the initial weights and then after each round. */
  bleuByRound: number[];
  /** The rounds have decoded so many dev pairs, and the last BLEU is that of so many. */
  tunedPairs: number;
  judgedPairs: number;
  chrf?: number;
  /** The chrF of the words alone is given if views in units were tried. */
  chrfOfWords?: number;
  /** Compounds do not pay if the dev set shows that joining words makes too few real ones. */
  compoundsPay?: boolean;
}

const JUDGED_WORDS_IF_COMBINED = 7000;

export async function tuneModel(
  file: ModelFile,
  untuned: DecodingSettings,
  dev: DevSet,
  plan: TuningPlan,
  run: RunOptions,
): Promise<TunedModel> {
  const model = shareModel(file, untuned, true);
  if (dev.pairs.length === 0) {
    const weights = startingWeights(model, untuned, false);
    // On a corpus too small to tune on, the reward for length would pad translations with unlinked words.
    if (plan.tuningRounds > 0 && "inserted-words" in weights)
      weights["inserted-words"] = weights["word-penalty"];
    const settings = { ...untuned, weights: withConsensusWeight(model, weights, plan) };
    return { settings, bleuByRound: [], tunedPairs: 0, judgedPairs: 0 };
  }
  const decoding = new DevDecoding(model, dev, run);
  try {
    const { weights, bleuByRound, tunedPairs } = await tuneWeights(decoding, untuned, plan, run);
    const words: DecodingSettings = {
      ...untuned,
      weights: withConsensusWeight(model, weights, plan),
      unitViews: undefined,
      combination: undefined,
    };
    const settings = untuned.unitViews && (await combine(decoding, words, untuned.unitViews, plan, run));
    const { alone, combined } = await choose(decoding, words, settings, plan);
    const best = combined ?? alone;
    const isForBleu = plan.tuner === "mira" && plan.tuneMetric !== "chrf" && plan.tuningRounds > 0;
    const isCorrected = isForBleu && combined === undefined && isAmple(dev.pairs, plan);
    return {
      settings: isCorrected
        ? { ...alone.settings, weights: withLengthCorrected(words.weights, alone.wordRatio) }
        : best.settings,
      chrf: best.chrf,
      compoundsPay: best.compoundsPay,
      bleuByRound: [...bleuByRound, best.bleu],
      tunedPairs,
      judgedPairs: best.judgedPairs,
      chrfOfWords: settings?.unitViews?.length ? alone.chrf : undefined,
    };
  } finally {
    await decoding.close();
  }
}

/** The views of units are much alike, so they share the first one's weights, and each gets only its own length. */
async function combine(
  decoding: DevDecoding,
  words: DecodingSettings,
  views: readonly UnitViewSettings[],
  plan: TuningPlan,
  run: RunOptions,
): Promise<DecodingSettings | undefined> {
  const report = (done: number): void =>
    run.onProgress?.({ stage: "Combining views", done, total: views.length + 1 });
  const { weights } =
    views.length === 0 ? words : await tuneWeights(decoding, views[0], { ...plan, isSparse: true }, run);
  const unitViews: UnitViewSettings[] = [];
  for (const [index, settings] of views.entries()) {
    report(index);
    unitViews.push({ ...settings, weights: await matchLength(decoding, { ...settings, weights }) });
  }
  report(views.length);
  const combination = await fitCombination(decoding, words, unitViews);
  return combination && { ...words, unitViews, combination };
}

async function choose(
  decoding: DevDecoding,
  words: DecodingSettings,
  combination: DecodingSettings | undefined,
  { keepsCombination }: TuningPlan,
): Promise<Comparison> {
  const all = decoding.dev.pairs;
  if (combination === undefined) return { alone: await judge(decoding, all, words) };
  const compare = async (pairs: readonly DevPair[]): Promise<Required<Comparison>> => ({
    alone: await judge(decoding, pairs, words),
    combined: await judge(decoding, pairs, combination),
  });
  const sample = decoding.some(JUDGED_WORDS_IF_COMBINED, 0.75);
  return keepsCombination ? compare(sample) : keptIfItPays(compare, sample, all);
}
