/** The order of training's stages. */
import { stat } from "node:fs/promises";
import { trainCompounds } from "@phrasemill/feature-models";
import type { RunOptions } from "@phrasemill/runtime";
import { checkOptions } from "../check-arguments.js";
import { carryOverCorrections } from "../corrections/carry-over.js";
import { storeMemory } from "../memory/stored-memory.js";
import { HABITS, learnHabits } from "../model/habits.js";
import { ModelFile } from "../model/model-file.js";
import { COMPOUNDS, type DecodingSettings, type Languages } from "../model/model-settings.js";
import { type AlignedCorpus, storedLinks } from "../model/stored-corpus.js";
import { storeNameModel } from "../model/stored-names.js";
import { withCompoundsApart } from "./compounding.js";
import { fingerprint, readInputs, refuseModelAmongInputs, type TrainingInputs } from "./inputs.js";
import { type CorpusSize, planMemory } from "./memory-plan.js";
import { type Recipe, recipeFor, recipeForSize, TRAIN_OPTIONS, type TrainOptions, uses } from "./options.js";
import { describeCorpus, formatCount, type TrainingReport } from "./report.js";
import { isSparse } from "./sparsity.js";
import { Stages } from "./stages.js";
import { ALL_PAIRS, type TrainingRun } from "./training-run.js";
import type { DevSet } from "./tuning/dev-decoding.js";
import { holdOut } from "./tuning/held-out.js";
import { type TunedModel, tuneModel } from "./tuning/tune-model.js";
import { tuningPlan } from "./tuning/tune-weights.js";
import { UnitViews, unitSizes } from "./unit-views.js";
import { adviceFor } from "./verdict.js";
import { alignWords, distortionLimitFor, estimateWords, wordSettings } from "./word-view.js";

/** Trains and tunes a translator, and writes it to `options.model`. */
export async function train(options: TrainOptions): Promise<TrainingReport> {
  options = checkOptions("train", TRAIN_OPTIONS, options);
  const recipe = recipeFor(options);
  await refuseModelAmongInputs(options);
  const report = await ModelFile.create(
    options.model,
    options.force ?? false,
    async (file) => {
      const stages = new Stages(file);
      const inputs = await stages.measure("Corpus", async () => {
        const result = await readInputs(options, recipe);
        return { result, detail: describeCorpus(result.corpus) };
      });
      const plan = planMemory(sizeOf(inputs, recipe), options);
      const { found, kept } = stages.recall(fingerprint(inputs, recipe));
      if (kept < found)
        options.onWarning?.("the text or the settings have changed, so training starts afresh");
      const trained = await runStages({
        file,
        stages,
        inputs,
        recipe: recipeForSize(recipe, inputs.corpus.target.tokens.length),
        options: { ...runOptionsOf(options), ...plan },
      });
      const isNamed = options.sourceLang !== undefined && options.targetLang !== undefined;
      file.putSetting("guessed-languages", options.source !== undefined && !isNamed);
      await carryOverCorrections(options.model, file, options.onWarning);
      return trained;
    },
    options.resume,
  );
  return { ...report, modelBytes: (await stat(options.model)).size };
}

function sizeOf({ corpus, monolingual, wordList }: TrainingInputs, recipe: Recipe): CorpusSize {
  return {
    source: corpus.source.tokens.length + wordList.source.tokens.length,
    target: corpus.target.tokens.length + wordList.target.tokens.length,
    monolingual: monolingual.tokens.length,
    views: unitSizes(recipe, corpus).length,
  };
}

function runOptionsOf({ threads, signal, onProgress, onWarning }: RunOptions): RunOptions {
  return { threads, signal, onProgress, onWarning };
}

async function runStages(run: TrainingRun): Promise<Omit<TrainingReport, "modelBytes">> {
  const { file, stages, inputs, recipe, options } = run;
  const alignment = await alignWords(run);
  const corpus: AlignedCorpus = { ...inputs.corpus, links: storedLinks(file) };
  await file.transaction(async () => storeMemory(file, corpus, inputs.texts));
  const needsDev = inputs.dev === undefined && recipe.tuningRounds > 0;
  const heldOut = needsDev ? holdOut(corpus, recipe.seed) : undefined;
  if (needsDev && heldOut === undefined) {
    options.onWarning?.("too few different sentences to hold out a dev set, so the weights are not tuned");
  }
  if (uses(recipe, "unknown-word-repair")) storeNameModel(file, heldOut?.rest ?? corpus);
  const habits = learnHabits(corpus, inputs.corpus.targetLang);
  file.putSetting(HABITS, habits);
  const compounds = uses(recipe, "compounds") ? trainCompounds(corpus, corpus.links) : undefined;
  if (compounds !== undefined) file.putComponent(COMPOUNDS, compounds);
  const joinsWords = compounds !== undefined;
  const devPairs = inputs.dev ?? heldOut?.dev ?? [];
  const dev: DevSet = {
    pairs: joinsWords ? withCompoundsApart(devPairs, heldOut?.rest ?? corpus) : devPairs,
    isHeldOut: heldOut?.isHeldOut,
  };

  const distortionLimit = distortionLimitFor(recipe, corpus);
  let words = await estimateWords(run, heldOut?.rest ?? corpus, { distortionLimit, joinsWords });
  const units = new UnitViews(run, corpus, distortionLimit, joinsWords);
  const untuned = {
    unitViews: await units.estimate(dev),
    ...wordSettings(recipe, corpus, words, distortionLimit, habits),
  };
  const { settings, bleuByRound, chrf, chrfOfWords, compoundsPay } = await tune(run, corpus, untuned, dev);
  if (heldOut !== undefined) {
    words = await estimateWords(run, corpus, { distortionLimit, joinsWords }, ALL_PAIRS);
    settings.layout = words.table.layout;
    settings.unitViews &&= await units.estimateFromAllPairs(settings.unitViews);
  }

  const report = {
    stages: stages.reports,
    corpus: inputs.corpus.report,
    alignment,
    phrasePairs: words.table.pairs,
    devBleuByRound: bleuByRound,
    devBleu: bleuByRound.at(-1),
    verdict: {
      expectedChrf: chrf,
      chrfOfWholeWords: chrfOfWords,
      units: settings.unitViews?.map((view) => view.units) ?? [],
      ...adviceFor(inputs),
    },
  };
  const hasFreePages = await file.transaction(async () => {
    const languages: Languages = { source: inputs.corpus.sourceLang, target: inputs.corpus.targetLang };
    file.putSetting("languages", languages);
    file.putSetting("decoding", settings);
    file.putSetting("recipe", recipe);
    file.putSetting("report", report);
    stages.forget();
    if (joinsWords && compoundsPay === false) file.removeComponent(COMPOUNDS);
    return settings.unitViews === undefined && units.remove();
  });
  if (hasFreePages) file.database.exec("VACUUM");
  return report;
}

function tune(
  { file, stages, recipe, options }: TrainingRun,
  corpus: AlignedCorpus,
  untuned: DecodingSettings,
  dev: DevSet,
): Promise<TunedModel> {
  const plan = tuningPlan(recipe, isSparse(corpus));
  return stages.run("Tuning", async () => {
    const result = await tuneModel(file, untuned, dev, plan, options);
    const [first, last] = [result.bleuByRound[0], result.bleuByRound.at(-1)].map((bleu) => bleu?.toFixed(2));
    const pairs = `${formatCount(dev.pairs.length)} ${dev.isHeldOut === undefined ? "dev" : "held-out"} pairs`;
    return { result, detail: dev.pairs.length === 0 ? "skipped" : `BLEU ${first} to ${last} on ${pairs}` };
  });
}
