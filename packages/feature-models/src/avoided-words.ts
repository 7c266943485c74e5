/** Finds the target words that a project avoids: those that its background would have used for the same source words. */
import { type CorpusLinks, linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { type SentencePairs, sentenceAt, sentenceCount, wordCounts } from "@phrasemill/corpus/portable";
import { sharedCopy } from "@phrasemill/runtime/portable";

/** Both counts get so many sightings more, so that a rare word says little. */
const PRIOR_SIGHTINGS = 0.5;
/** A word that has at least this share of its expected count is not avoided. */
const USUAL_SHARE = 0.3;

/** Returns for each target word the logarithm of its count over its expected count, or 0 if it is not avoided. */
export function learnAvoidedWords(
  project: SentencePairs,
  background: SentencePairs & { links: CorpusLinks },
  sourceWords: number,
  targetWords: number,
): Float32Array {
  const inProject = wordCounts(project.source, sourceWords);
  const inBackground = wordCounts(background.source, sourceWords);
  const expected = new Float64Array(targetWords);
  for (let pair = 0; pair < sentenceCount(background.source); pair++) {
    const [source, target] = [sentenceAt(background.source, pair), sentenceAt(background.target, pair)];
    const causes = new Int32Array(target.length).fill(-1);
    for (const link of sentenceAt(background.links, pair))
      causes[linkTarget(link)] = source[linkSource(link)];
    // An unlinked word goes with the linked one before it, as the "Sie" of an imperative does.
    let cause = causes.find((word) => word >= 0) ?? source[0];
    for (const [position, word] of target.entries()) {
      if (causes[position] >= 0) cause = causes[position];
      expected[word] += inProject[cause] / (inBackground[cause] + 1);
    }
  }
  const logRatios = Float32Array.from(wordCounts(project.target, targetWords), (count, word) =>
    Math.min(0, Math.log((count + PRIOR_SIGHTINGS) / (USUAL_SHARE * expected[word] + PRIOR_SIGHTINGS))),
  );
  return sharedCopy(logRatios);
}
