import {
  type CorpusInput,
  type LoadedCorpus,
  readPairs,
  type SentencePairs,
  SentencesBuilder,
  UNKNOWN_WORD,
} from "@phrasemill/corpus";
import { FileError, type RunOptions } from "@phrasemill/runtime";
import { TextCodec } from "@phrasemill/text";
import { isAlignable, MAX_SENTENCE_LENGTH } from "../links/limits.js";

/** What turns text into a lexicon's word ids. */
export type LexiconWords = Pick<
  LoadedCorpus,
  "sourceVocabulary" | "targetVocabulary" | "sourceText" | "targetText"
>;

/** Reads pairs into the word ids of a training corpus. */
export async function readHeldOut(
  input: CorpusInput,
  words: LexiconWords,
  options: RunOptions = {},
): Promise<SentencePairs> {
  const codec = new TextCodec(words.sourceText, words.targetText);
  const sources = new SentencesBuilder();
  const targets = new SentencesBuilder();
  let skipped = 0;
  let hasKnownWord = false;
  for await (const batch of readPairs(input, options)) {
    for (const pair of batch) {
      const source = codec.sourceWords(pair.source).map((word) => words.sourceVocabulary.idOf(word));
      const target = codec.targetWords(pair.target).map((word) => words.targetVocabulary.idOf(word));
      if (pair.skipped !== undefined || !isAlignable(source.length, target.length)) {
        skipped++;
        continue;
      }
      sources.add(source);
      targets.add(target);
      hasKnownWord ||= target.some((id) => id !== UNKNOWN_WORD);
    }
  }
  const name = input.target ?? [input.corpus].flat().join(", ");
  if (!hasKnownWord)
    throw new FileError(name, "has nothing to score: no pair has a target word seen in training");
  if (skipped > 0) {
    options.onWarning?.(
      `${name}: pairs left out as empty, untranslated or past ${MAX_SENTENCE_LENGTH} words: ${skipped}`,
    );
  }
  return { source: sources.build(), target: targets.build() };
}
