import type { ParallelCorpus } from "@phrasemill/corpus";
import { UNKNOWN_WORD, wordCounts } from "@phrasemill/corpus";
import type { RepairScope } from "@phrasemill/decoder";

const SHARE_OF_NAMES = 0.25;

/**
 * Words seen once are the best guide to unseen ones. Where many of the capitalised ones also stand in the
 * target text, a capital marks a name, and unknown names must be copied. In German it marks any noun.
 */
export function chooseRepairScope({
  source,
  sourceVocabulary,
  targetVocabulary,
}: ParallelCorpus): RepairScope {
  const counts = wordCounts(source, sourceVocabulary.size);
  const capitalized = sourceVocabulary.words.filter(
    (word, id) => counts[id] === 1 && word !== word.toLowerCase(),
  );
  const names = capitalized.filter((word) => targetVocabulary.idOf(word) !== UNKNOWN_WORD);
  return names.length >= SHARE_OF_NAMES * capitalized.length ? "lower-case" : "all";
}
