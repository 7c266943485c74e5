/** Trains the view of a corpus in whole words. */
import { alignCorpus, type CorpusLinks, type IterationReport } from "@phrasemill/alignment";
import { firstSentences, type LoadedCorpus, sentenceCount } from "@phrasemill/corpus";
import {
  LEAST_NAME_SHARE,
  learnCounterparts,
  withCompoundLinks,
  withCounterpartLinks,
} from "@phrasemill/feature-models";
import { buildPhraseTable, type TableSummary } from "@phrasemill/phrase-table";
import { LARGE_CORPUS, TINY_CORPUS } from "../features/ngram-tables.js";
import type { Habits } from "../model/habits.js";
import type { DecodingSettings, ModelText } from "../model/model-settings.js";
import { type AlignedCorpus, storeCorpus } from "../model/stored-corpus.js";
import { hasCompounds, partsAsEntries } from "./compounding.js";
import {
  chooseDistortionLimit,
  STANDARD_DISTORTION_LIMIT,
  WIDEST_LIMIT,
  widenBeam,
} from "./distortion-limit.js";
import { withConvertedAmounts } from "./number-links.js";
import { phraseTableOptions, type Recipe, uses } from "./options.js";
import { withPlaceholderLinks } from "./placeholder-links.js";
import { formatBytes, formatCount } from "./report.js";
import { isSparse } from "./sparsity.js";
import { trainFeatures } from "./train-features.js";
import type { TrainingRun } from "./training-run.js";
import { withEntries, withLinkedEntries } from "./word-list.js";

const TABLE_LIMIT = 8;
/** In a sparse or tiny corpus, counts say less about which translations are worth a try. */
const SPARSE_TABLE_LIMIT = 12;
/** Where the curve of BLEU against time bends. */
const DEFAULT_BEAM = 100;
/** For the few features of the fast preset, and for a large corpus, whose sharper models need no more. */
const NARROW_BEAM = 60;

export interface WordTables {
  table: TableSummary;
  features: string[];
}

/** Stores the vocabularies, the aligner, and the corpus with its links. */
export function alignWords({
  file,
  stages,
  inputs,
  recipe,
  options,
}: TrainingRun): Promise<IterationReport[]> {
  const { corpus, wordList } = inputs;
  const { aligner, schedule, hardEm, symmetrization, seed } = recipe;
  return stages.run("Alignment", async () => {
    const {
      links: all,
      iterations,
      parameters,
    } = await alignCorpus(withEntries(corpus, wordList), {
      ...options,
      aligner,
      schedule,
      hardEm,
      symmetrization,
      seed,
      memoryBytes: options.freeBytes / 4,
    });
    const links = firstSentences(all, sentenceCount(corpus.source));
    const text: ModelText = { source: corpus.sourceText, target: corpus.targetText };
    file.putSetting("text", text);
    file.putVocabulary("source", corpus.sourceVocabulary);
    file.putVocabulary("target", corpus.targetVocabulary);
    file.putComponent("aligner", await parameters());
    storeCorpus(file, { ...corpus, links: repairLinks(links, corpus, recipe) });
    const detail = `${formatCount(links.tokens.length)} links in ${formatCount(sentenceCount(links))} pairs`;
    return { result: iterations, detail };
  });
}

/** Adds the links that the aligner cannot know of, or has missed where that would change a phrase's meaning. */
function repairLinks(aligned: CorpusLinks, corpus: LoadedCorpus, recipe: Recipe): CorpusLinks {
  let links = withPlaceholderLinks(aligned, corpus);
  if (!corpus.sourceText.tokenized) links = withConvertedAmounts(links, corpus);
  if (uses(recipe, "compounds") && hasCompounds({ ...corpus, links }))
    links = withCompoundLinks(links, corpus);
  if (!uses(recipe, "word-omission")) return links;
  return withCounterpartLinks(links, corpus, learnCounterparts(corpus, links, corpus.targetVocabulary.size));
}

export function distortionLimitFor(recipe: Recipe, corpus: AlignedCorpus): number {
  return (
    recipe.distortionLimit ??
    (uses(recipe, "chosen-distortion-limit") ? chooseDistortionLimit(corpus) : STANDARD_DISTORTION_LIMIT)
  );
}

/** Stores the features' models and the phrase table. `suffix` ends the stages' names. */
export async function estimateWords(
  { file, stages, inputs, recipe, options }: TrainingRun,
  corpus: AlignedCorpus,
  { distortionLimit, joinsWords }: { distortionLimit: number; joinsWords: boolean },
  suffix = "",
): Promise<WordTables> {
  const features = await stages.run(`Language models${suffix}`, async () => {
    const { names, bytes } = await trainFeatures(
      file,
      corpus,
      inputs.monolingual,
      { ...recipe, distortionLimit },
      options,
    );
    return {
      result: names,
      detail: `${names.length === 1 ? "1 model" : `${names.length} models`}, ${formatBytes(bytes)}`,
    };
  });
  const table = await stages.run(`Phrase table${suffix}`, async () => {
    const listed = withLinkedEntries(corpus, inputs.wordList);
    const pairs = joinsWords ? withLinkedEntries(listed, partsAsEntries(corpus)) : listed;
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
  recipe: Recipe,
  corpus: AlignedCorpus,
  { table, features }: WordTables,
  distortionLimit: number,
  { names }: Habits,
): DecodingSettings {
  const scope = names.shares.capital >= LEAST_NAME_SHARE ? "lower-case" : "all";
  return {
    layout: table.layout,
    sequenceModels: features,
    usesPairEvidence: uses(recipe, "pair-evidence"),
    usesFuzzyMatches: uses(recipe, "fuzzy-matches"),
    repairs: uses(recipe, "unknown-word-repair") ? scope : "none",
    weights: {},
    distortionLimit,
    isLimitFixed: recipe.distortionLimit !== undefined,
    beam: widenBeam(
      recipe.preset === "fast" || corpus.target.tokens.length > LARGE_CORPUS ? NARROW_BEAM : DEFAULT_BEAM,
      distortionLimit,
    ),
    // Languages that reorder far also have more translations for a phrase.
    tableLimit: Math.max(
      isSparse(corpus) || corpus.target.tokens.length < TINY_CORPUS ? SPARSE_TABLE_LIMIT : 0,
      widenBeam(TABLE_LIMIT, Math.min(distortionLimit, WIDEST_LIMIT)),
    ),
  };
}
