/** Trains the view of a corpus in whole words. */
import type { DecodingSettings } from "@phrasemill/engine";
import { buildPhraseTable } from "@phrasemill/phrase-table";
import { type AlignedCorpus, withLinkedEntries } from "../aligned-corpus.js";
import { trainFeatures } from "../features/train-features.js";
import { partsAsEntries } from "../links/compounding.js";
import { phraseTableOptions, uses } from "../options.js";
import { formatBytes, formatCount } from "../report.js";
import type { TrainingRun, WordTables } from "../run/training-run.js";
import { estimateRanked } from "./ranked-tables.js";

/** Stores the features' models and the phrase table. `suffix` ends the stages' names. */
export async function estimateWords(
  run: TrainingRun,
  corpus: AlignedCorpus,
  suffix = "",
): Promise<WordTables> {
  const { file, stages, inputs, recipe, plan, options } = run;
  if (inputs.background !== undefined) return estimateRanked(run, inputs.background, corpus, suffix);
  const features = await stages.run(`Language models${suffix}`, async () => {
    const { names, bytes } = await trainFeatures(run, corpus, inputs.monolingual, plan);
    return {
      result: names,
      detail: `${names.length === 1 ? "1 model" : `${names.length} models`}, ${formatBytes(bytes)}`,
    };
  });
  const table = await stages.run(`Phrase table${suffix}`, async () => {
    const listed = withLinkedEntries(corpus, inputs.wordList);
    const pairs = plan.profile.aligned?.joinsWords
      ? withLinkedEntries(listed, partsAsEntries(corpus))
      : listed;
    const result = await buildPhraseTable(file.database, pairs, pairs.links, {
      ...options,
      ...phraseTableOptions(recipe),
    });
    return {
      result,
      detail: `${formatCount(result.pairs)} of ${formatCount(result.extractedPairs)} pairs kept`,
    };
  });
  return { table, features };
}

/** The weights are left to tuning. */
export function wordSettings(
  { recipe, plan }: TrainingRun,
  { table, features }: WordTables,
): DecodingSettings {
  return {
    layout: table.layout,
    trainedFeatures: features,
    usesPairEvidence: uses(recipe, "pair-evidence"),
    usesFuzzyMatches: uses(recipe, "fuzzy-matches"),
    repairs: plan.repairs,
    weights: {},
    distortionLimit: plan.distortionLimit,
    isLimitFixed: recipe.distortionLimit !== undefined,
    ...plan.wordSearch,
  };
}
