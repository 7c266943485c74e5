/** Stores a project's tables on top of its background's, which are copied and not estimated again. */
import { WORD_MODEL } from "@phrasemill/engine";
import { learnAvoidedWords, learnCounterparts } from "@phrasemill/feature-models";
import {
  estimateLanguageModel,
  type LanguageModelTables,
  mixLanguageModels,
  quantizeLanguageModel,
} from "@phrasemill/language-model";
import { buildPhraseTable, copyBlocks, rankedLayout } from "@phrasemill/phrase-table";
import { type AlignedCorpus, concatenate, withLinkedEntries } from "../aligned-corpus.js";
import { GENERAL_FEATURES } from "../features/trainers.js";
import type { Background } from "../inputs/background.js";
import { phraseTableOptions, uses } from "../options.js";
import { formatCount } from "../report.js";
import type { TrainingRun, WordTables } from "../run/training-run.js";

/** The project's language model has this share in the mixture. */
const PROJECT_SHARE = 0.5;

/** `project` holds the project's pairs alone. `suffix` ends the stages' names. */
export async function estimateRanked(
  run: TrainingRun,
  background: Background,
  project: AlignedCorpus,
  suffix: string,
): Promise<WordTables> {
  const { file, stages, inputs, recipe, options } = run;
  const features = await stages.run(`Language models${suffix}`, async () => {
    const models = await featureModels(run, background, project);
    for (const [name, model] of models) file.putComponent(name, model);
    return { result: [...models.keys()], detail: `${models.size} models, with the background's` };
  });
  const table = await stages.run(`Phrase table${suffix}`, async () => {
    const { layout } = background.settings;
    const copied = { ...layout, view: 0 };
    copyBlocks(background.file.database, layout, file.database, copied);
    const pairs = withLinkedEntries(project, inputs.wordList);
    const own = await buildPhraseTable(file.database, pairs, pairs.links, {
      ...options,
      ...phraseTableOptions(recipe),
      hierarchical: layout.reordering?.hierarchical ?? false,
    });
    const result = { ...own, layout: rankedLayout(own.layout, copied) };
    return { result, detail: `${formatCount(own.pairs)} pairs, before the background's` };
  });
  return { table, features };
}

async function featureModels(
  { inputs, recipe, options }: TrainingRun,
  background: Background,
  project: AlignedCorpus,
): Promise<Map<string, object>> {
  const [sourceWords, targetWords] = [project.sourceVocabulary.size, project.targetVocabulary.size];
  const known = new Map(background.features.map(({ name, model }) => [name, model]));
  const { order, smoothing, seed } = recipe;
  const text = concatenate(project.target, inputs.monolingual);
  const own = await estimateLanguageModel(text, targetWords, { order, smoothing, seed, threads: 1 });
  const ngrams = [own, known.get(WORD_MODEL) as LanguageModelTables];
  const models = new Map<string, object>([
    [
      WORD_MODEL,
      await quantizeLanguageModel(
        await mixLanguageModels(ngrams, [PROJECT_SHARE, 1 - PROJECT_SHARE], options),
      ),
    ],
    ["avoided-words", { logRatios: learnAvoidedWords(project, background.pairs, sourceWords, targetWords) }],
  ]);
  for (const name of GENERAL_FEATURES)
    if (uses(recipe, name) && known.has(name)) models.set(name, known.get(name) as object);
  if (uses(recipe, "word-omission")) {
    // A term that the background always renders one way must not rule out the project's own, so its pairs count twice.
    const all = [project, background.pairs].reduce(withLinkedEntries, project);
    models.set("word-omission", { ...learnCounterparts(all, all.links, targetWords), areLinked: true });
  }
  if (uses(recipe, "text-edges")) models.set("text-edges", {});
  return models;
}
