/** Trains the view of a corpus in whole words. */
import { sentenceCount } from "@phrasemill/corpus";
import type { DecodingSettings } from "@phrasemill/engine";
import { buildPhraseTable } from "@phrasemill/phrase-table";
import { type AlignedCorpus, withLinkedEntries } from "../aligned-corpus.js";
import { trainFeatures } from "../features/train-features.js";
import { GENERAL_FEATURES } from "../features/trainers.js";
import { partsAsEntries } from "../links/compounding.js";
import { phraseTableOptions, type Refinement, uses } from "../options.js";
import { formatBytes, formatCount } from "../report.js";
import { ALL_PAIRS, type TrainingRun, type WordTables } from "../run/training-run.js";
import { estimateRanked } from "./ranked-tables.js";

/** Up to this share of new pairs, the general features are not trained again. */
const FEW_NEW_PAIRS = 0.03;

/** Puts the held-out pairs back. The stored models have learnt from the `rest` of the corpus. */
export function estimateWordsFromAllPairs(
  run: TrainingRun,
  corpus: AlignedCorpus,
  rest: AlignedCorpus,
): Promise<WordTables> {
  const newShare = 1 - sentenceCount(rest.source) / sentenceCount(corpus.source);
  return estimateWords(run, corpus, ALL_PAIRS, newShare <= FEW_NEW_PAIRS ? GENERAL_FEATURES : []);
}

/** Stores the phrase table, and the models of all features but those that are `kept`. `suffix` ends the stages' names. */
export async function estimateWords(
  run: TrainingRun,
  corpus: AlignedCorpus,
  suffix = "",
  kept: readonly Refinement[] = [],
): Promise<WordTables> {
  const { file, stages, inputs, recipe, plan, options } = run;
  if (inputs.background !== undefined) return estimateRanked(run, inputs.background, corpus, suffix);
  const features = await stages.run(`Language models${suffix}`, async () => {
    const refinements = plan.refinements.filter((name) => !kept.includes(name));
    const { names, bytes } = await trainFeatures(run, corpus, inputs.monolingual, { refinements });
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
    leastMatchShare: plan.leastMatchShare,
    repairs: plan.repairs,
    weights: {},
    distortionLimit: plan.distortionLimit,
    isLimitFixed: recipe.distortionLimit !== undefined,
    ...plan.wordSearch,
  };
}
