/** Runs the stages of training in their order. */
import { stat } from "node:fs/promises";
import { firstSentences, sentenceCount } from "@phrasemill/corpus";
import type { DecodingSettings, Languages } from "@phrasemill/engine";
import { trainCompounds, trainNameModel } from "@phrasemill/feature-models";
import {
  COMPOUNDS,
  carryOverCorrections,
  HABITS,
  learnHabits,
  ModelFile,
  NAMES,
  storedLinks,
  storeMemory,
  withBackgroundTexts,
} from "@phrasemill/model";
import { checkOptions, processWarning, type RunOptions } from "@phrasemill/runtime";
import type { AlignedCorpus } from "./aligned-corpus.js";
import { type Background, withBackgroundPairs } from "./inputs/background.js";
import { fingerprint, readInputs, refuseModelAmongInputs, type TrainingInputs } from "./inputs/inputs.js";
import { withCompoundsApart } from "./links/compounding.js";
import { type CleanInputs, cleanAndAlign } from "./noise/clean-and-align.js";
import { keptPairs, noiseCounts } from "./noise/without-noise.js";
import { type Recipe, recipeFor, TRAIN_OPTIONS, type TrainOptions, uses } from "./options.js";
import { planTraining, type TrainingPlan } from "./plan.js";
import { alignedProfileOf, profileOf } from "./profile.js";
import { describeCorpus, formatCount, type TrainingReport } from "./report.js";
import { type CorpusSize, ramBudgetFor } from "./run/ram-budget.js";
import { Stages } from "./run/stages.js";
import type { TrainingRun } from "./run/training-run.js";
import type { DevSet } from "./tuning/dev-decoding.js";
import { holdOut } from "./tuning/held-out.js";
import { type TunedModel, tuneModel } from "./tuning/tune-model.js";
import { tuningPlan } from "./tuning/tune-weights.js";
import { adviceFor } from "./verdict.js";
import { UnitViews } from "./views/unit-views.js";
import { estimateWords, estimateWordsFromAllPairs, wordSettings } from "./views/word-view.js";
import { withBackground } from "./with-background.js";

/** Trains and tunes a translator, and writes it to `options.model`. */
export async function train(options: TrainOptions): Promise<TrainingReport> {
  options = checkOptions("train", TRAIN_OPTIONS, options, processWarning);
  const recipe = recipeFor(options);
  await refuseModelAmongInputs(options);
  const fill = (file: ModelFile): Promise<StagesReport> =>
    withBackground(options, train, (background) => trainInto(file, options, recipe, background));
  const report = await ModelFile.create(options.model, options.force ?? false, fill, options.resume);
  return { ...report, modelBytes: (await stat(options.model)).size };
}

type StagesReport = Omit<TrainingReport, "modelBytes">;

async function trainInto(
  file: ModelFile,
  options: TrainOptions,
  recipe: Recipe,
  background: Background | undefined,
): Promise<StagesReport> {
  const { run, ...findings } = await readAndAlign(file, options, recipe, background);
  const report = await runStages(run, findings);
  const isNamed = options.sourceLang !== undefined && options.targetLang !== undefined;
  file.putSetting("guessed-languages", options.source !== undefined && !isNamed);
  await carryOverCorrections(options.model, file, options.onWarning);
  return report;
}

/** The corpus as it was read is freed on return, and only the cleaned one lives on. */
async function readAndAlign(
  file: ModelFile,
  options: TrainOptions,
  recipe: Recipe,
  background: Background | undefined,
): Promise<Omit<CleanInputs, "inputs"> & { run: TrainingRun }> {
  const stages = new Stages(file);
  const inputs = await stages.measure("Corpus", async () => {
    const result = await readInputs(options, recipe, background);
    return { result, detail: describeCorpus(result.corpus) };
  });
  const plan = planTraining(profileOf(inputs.corpus), recipe);
  const budget = ramBudgetFor(sizeOf(inputs, plan), options);
  const { found, kept } = stages.recall(fingerprint(inputs, recipe));
  if (kept < found) options.onWarning?.("the text or the settings have changed, so training starts afresh");
  const run = { file, stages, inputs, recipe, plan, options: { ...runOptionsOf(options), ...budget } };
  const { inputs: cleaned, ...findings } = await cleanAndAlign(run, options);
  return { ...findings, run: { ...run, inputs: cleaned } };
}

function sizeOf(
  { corpus, monolingual, wordList, background }: TrainingInputs,
  plan: TrainingPlan,
): CorpusSize {
  const wordsOf = (side: "source" | "target"): number =>
    corpus[side].tokens.length + wordList[side].tokens.length + (background?.pairs[side].tokens.length ?? 0);
  return {
    source: wordsOf("source"),
    target: wordsOf("target"),
    monolingual: monolingual.tokens.length,
    views: plan.units.length,
  };
}

function runOptionsOf({ threads, signal, onProgress, onWarning }: RunOptions): RunOptions {
  return { threads, signal, onProgress, onWarning };
}

async function runStages(
  aligned: TrainingRun,
  { noise, alignment }: Omit<CleanInputs, "inputs">,
): Promise<StagesReport> {
  const { file, stages, inputs, recipe, options } = aligned;
  const links = firstSentences(storedLinks(file), sentenceCount(inputs.corpus.source));
  const project: AlignedCorpus = { ...inputs.corpus, links };
  const corpus = withBackgroundPairs(project, inputs.background);
  const texts = inputs.log.approvedTexts(keptPairs(noise, inputs.log.rowOfPair.length), noise.distrustedRows);
  await file.transaction(async () =>
    storeMemory(
      file,
      corpus,
      inputs.background ? withBackgroundTexts(texts, inputs.background.texts) : texts,
    ),
  );
  const needsDev = inputs.dev === undefined && recipe.tuningRounds > 0;
  const heldOut = needsDev ? holdOut(project, recipe.seed) : undefined;
  if (needsDev && heldOut === undefined) {
    options.onWarning?.("too few different sentences to hold out a dev set, so the weights are not tuned");
  }
  const rest = heldOut === undefined ? corpus : withBackgroundPairs(heldOut.rest, inputs.background);
  const names = uses(recipe, "unknown-word-repair") ? trainNameModel(rest) : undefined;
  if (names !== undefined) file.putComponent(NAMES, names);
  const habits = learnHabits(corpus, inputs.corpus.targetLang);
  file.putSetting(HABITS, habits);
  const compounds = !uses(recipe, "compounds")
    ? undefined
    : inputs.background
      ? inputs.background.compounds
      : trainCompounds(corpus, corpus.links);
  if (compounds !== undefined) file.putComponent(COMPOUNDS, compounds);
  const joinsWords = compounds !== undefined;
  const plan = planTraining(alignedProfileOf(corpus, habits, joinsWords), recipe);
  const run = { ...aligned, plan };
  const devPairs = inputs.dev ?? heldOut?.dev ?? [];
  const dev: DevSet = {
    pairs: joinsWords ? withCompoundsApart(devPairs, rest) : devPairs,
    isHeldOut: heldOut?.isHeldOut,
  };
  const words = await estimateWords(run, heldOut?.rest ?? project);
  const units = new UnitViews(run, corpus);
  const untuned = { unitViews: await units.estimate(dev), ...wordSettings(run, words) };
  const { settings, bleuByRound, chrf, chrfOfWords, compoundsPay } = await tune(run, untuned, dev);
  let { table } = words;
  if (heldOut !== undefined) {
    ({ table } = await estimateWordsFromAllPairs(run, project, heldOut.rest));
    settings.layout = table.layout;
    settings.unitViews &&= await units.estimateFromAllPairs(settings.unitViews);
  }

  const report = {
    stages: stages.reports,
    corpus: inputs.corpus.report,
    noise: noiseCounts(noise),
    alignment,
    phrasePairs: table.pairs,
    devBleuByRound: bleuByRound,
    devBleu: bleuByRound.at(-1),
    verdict: {
      expectedChrf: chrf,
      chrfOfWholeWords: chrfOfWords,
      units: settings.unitViews?.map((view) => view.units) ?? [],
      ...adviceFor({ ...inputs, corpus }),
    },
  };
  const hasFreePages = await file.transaction(async () => {
    const languages: Languages = { source: inputs.corpus.sourceLang, target: inputs.corpus.targetLang };
    file.putSetting("languages", languages);
    file.putSetting("decoding", settings);
    file.putSetting("recipe", { ...recipe, refinements: plan.refinements });
    file.putSetting("plan", plan);
    file.putSetting("report", report);
    stages.forget();
    if (joinsWords && compoundsPay === false) file.removeComponent(COMPOUNDS);
    return settings.unitViews === undefined && units.remove();
  });
  if (hasFreePages) file.database.exec("VACUUM");
  return report;
}

function tune(
  { file, stages, recipe, plan, options }: TrainingRun,
  untuned: DecodingSettings,
  dev: DevSet,
): Promise<TunedModel> {
  return stages.run("Tuning", async () => {
    const result = await tuneModel(file, untuned, dev, tuningPlan(recipe, plan), options);
    return { result, detail: describeTuning(result, dev) };
  });
}

function describeTuning({ bleuByRound, tunedPairs, judgedPairs }: TunedModel, dev: DevSet): string {
  if (judgedPairs === 0) return "skipped";
  const [first, last] = [bleuByRound[0], bleuByRound.at(-1)].map((bleu) => bleu?.toFixed(2));
  // A score on a part of the dev set is no measure for one on other sentences.
  const isComparable = tunedPairs === dev.pairs.length && judgedPairs === dev.pairs.length;
  const pairs = `${formatCount(judgedPairs)} ${dev.isHeldOut === undefined ? "dev" : "held-out"} pairs`;
  return `BLEU ${isComparable ? `${first} to ${last}` : last} on ${pairs}`;
}
