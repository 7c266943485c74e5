import { alignCorpus, type CorpusLinks, type IterationReport } from "@phrasemill/alignment";
import { firstSentences, type LoadedCorpus, sentenceCount } from "@phrasemill/corpus";
import type { ModelText } from "@phrasemill/engine";
import { learnCounterparts, withCompoundLinks, withCounterpartLinks } from "@phrasemill/feature-models";
import { storeCorpus } from "@phrasemill/model";
import { withEntries } from "../aligned-corpus.js";
import { type Background, withBackgroundPairs } from "../inputs/background.js";
import { type Recipe, uses } from "../options.js";
import { formatCount } from "../report.js";
import type { TrainingRun } from "../run/training-run.js";
import { hasCompounds } from "./compounding.js";
import { withConvertedAmounts } from "./number-links.js";
import { withPlaceholderLinks } from "./placeholder-links.js";
import { relatedPairs } from "./related-pairs.js";

/** Stores the vocabularies, the aligner, and the corpus with its links. */
export function alignWords({
  file,
  stages,
  inputs,
  recipe,
  options,
}: TrainingRun): Promise<IterationReport[]> {
  const { corpus, wordList, background } = inputs;
  const { aligner, schedule, hardEm, symmetrization, seed } = recipe;
  return stages.run("Alignment", async () => {
    const taught = background ? withEntries(corpus, relatedPairs(corpus, background.pairs)) : corpus;
    const {
      links: all,
      iterations,
      parameters,
    } = await alignCorpus(withEntries(taught, wordList), {
      ...options,
      aligner,
      schedule,
      hardEm,
      symmetrization,
      seed,
      memoryBytes: options.freeBytes / 4,
    });
    const links = firstSentences(all, sentenceCount(corpus.source));
    const repaired = repairLinks(
      firstSentences(all, sentenceCount(taught.source)),
      taught,
      recipe,
      background,
    );
    const text: ModelText = { source: corpus.sourceText, target: corpus.targetText };
    file.putSetting("text", text);
    file.putVocabulary("source", corpus.sourceVocabulary);
    file.putVocabulary("target", corpus.targetVocabulary);
    file.putComponent("aligner", await parameters());
    storeCorpus(
      file,
      withBackgroundPairs({ ...corpus, links: firstSentences(repaired, sentenceCount(links)) }, background),
    );
    const detail = `${formatCount(links.tokens.length)} links in ${formatCount(sentenceCount(links))} pairs`;
    return { result: iterations, detail };
  });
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
