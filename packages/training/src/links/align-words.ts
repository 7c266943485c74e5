import { alignCorpus, type CorpusAlignment, type CorpusLinks } from "@phrasemill/alignment";
import { firstSentences, type LoadedCorpus, sentenceCount } from "@phrasemill/corpus";
import type { ModelText } from "@phrasemill/engine";
import { learnCounterparts, withCompoundLinks, withCounterpartLinks } from "@phrasemill/feature-models";
import { storeCorpus } from "@phrasemill/model";
import { withEntries } from "../aligned-corpus.js";
import { type Background, withBackgroundPairs } from "../inputs/background.js";
import { type Recipe, uses } from "../options.js";
import type { TrainingRun } from "../run/training-run.js";
import { hasCompounds } from "./compounding.js";
import { withConvertedAmounts } from "./number-links.js";
import { withPlaceholderLinks } from "./placeholder-links.js";
import { relatedPairs } from "./related-pairs.js";

export interface WordAlignment extends Pick<CorpusAlignment, "iterations" | "parameters"> {
  links: CorpusLinks;
}

/** Aligns the corpus, unless its alignment is `known`. Stores the vocabularies, the aligner, and the corpus with its links. */
export async function alignWords(
  { file, inputs, recipe, options }: TrainingRun,
  known: WordAlignment | undefined,
): Promise<WordAlignment> {
  const { corpus, wordList, background } = inputs;
  const { aligner, schedule, hardEm, symmetrization, seed } = recipe;
  const taught = background ? withEntries(corpus, relatedPairs(corpus, background.pairs)) : corpus;
  const settings = { aligner, schedule, hardEm, symmetrization, seed, memoryBytes: options.freeBytes / 4 };
  const alignment = known ?? (await alignCorpus(withEntries(taught, wordList), { ...options, ...settings }));
  const pairs = sentenceCount(corpus.source);
  const repaired = repairLinks(
    firstSentences(alignment.links, sentenceCount(taught.source)),
    taught,
    recipe,
    background,
  );
  const text: ModelText = { source: corpus.sourceText, target: corpus.targetText };
  file.putSetting("text", text);
  file.putVocabulary("source", corpus.sourceVocabulary);
  file.putVocabulary("target", corpus.targetVocabulary);
  file.putComponent("aligner", await alignment.parameters());
  storeCorpus(file, withBackgroundPairs({ ...corpus, links: firstSentences(repaired, pairs) }, background));
  return { ...alignment, links: firstSentences(alignment.links, pairs) };
}

/** Adds the links that the aligner cannot know of, or has missed where that would change a phrase's meaning. */
function repairLinks(
  aligned: CorpusLinks,
  corpus: LoadedCorpus,
  recipe: Recipe,
  background: Background | undefined,
): CorpusLinks {
  let links = withPlaceholderLinks(aligned, corpus);
  if (!corpus.sourceText.tokenized) links = withConvertedAmounts(links, corpus);
  if (uses(recipe, "compounds") && (background ? background.compounds : hasCompounds({ ...corpus, links })))
    links = withCompoundLinks(links, corpus);
  if (!uses(recipe, "word-omission")) return links;
  return withCounterpartLinks(links, corpus, learnCounterparts(corpus, links, corpus.targetVocabulary.size));
}
