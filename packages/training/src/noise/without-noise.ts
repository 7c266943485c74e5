import {
  type CorpusReport,
  FIRST_WORD,
  type Sentences,
  selectSentences,
  sentenceCount,
  Vocabulary,
} from "@phrasemill/corpus";
import { sharedCopy } from "@phrasemill/runtime";
import type { TrainingInputs } from "../inputs/inputs.js";
import type { Noise } from "./find-noise.js";

export function keptPairs({ leftOut }: Noise, total: number): Int32Array {
  const isLeftOut = new Uint8Array(total);
  for (const pairs of Object.values(leftOut)) for (const pair of pairs) isLeftOut[pair] = 1;
  return Int32Array.from(isLeftOut.keys()).filter((pair) => !isLeftOut[pair]);
}

export function noiseCounts({ leftOut }: Noise): Record<string, number> {
  return Object.fromEntries(Object.entries(leftOut).map(([reason, pairs]) => [reason, pairs.length]));
}

export function reportWithout(report: CorpusReport, noise: Noise): CorpusReport {
  let { kept } = report;
  const skipped = { ...report.skipped };
  for (const [reason, count] of Object.entries(noiseCounts(noise))) {
    kept -= count;
    skipped[reason] = (skipped[reason] ?? 0) + count;
  }
  return { ...report, kept, skipped };
}

/** Takes the noise out of the corpus, and out of the vocabularies the words that only the noise had. */
export function withoutNoise(inputs: TrainingInputs, noise: Noise): TrainingInputs {
  const { corpus, wordList, monolingual, background } = inputs;
  const kept = keptPairs(noise, sentenceCount(corpus.source));
  if (kept.length === sentenceCount(corpus.source)) return inputs;
  const source = compacted(
    corpus.sourceVocabulary,
    [selectSentences(corpus.source, kept), wordList.source],
    background?.firstNewWord,
  );
  const target = compacted(
    corpus.targetVocabulary,
    [selectSentences(corpus.target, kept), wordList.target, monolingual],
    background?.firstNewTargetWord,
  );
  const placeholderLinks: typeof corpus.placeholderLinks = new Map();
  for (const [number, pair] of kept.entries()) {
    const links = corpus.placeholderLinks.get(pair);
    if (links !== undefined) placeholderLinks.set(number, links);
  }
  return {
    ...inputs,
    corpus: {
      ...corpus,
      source: source.texts[0],
      target: target.texts[0],
      sourceVocabulary: source.vocabulary,
      targetVocabulary: target.vocabulary,
      placeholderLinks,
      report: reportWithout(corpus.report, noise),
    },
    wordList: { ...wordList, source: source.texts[1], target: target.texts[1] },
    monolingual: target.texts[2],
  };
}

/** Numbers the words of some texts afresh. Those below `firstNewWord` are a background's, and keep their ids. */
function compacted(
  { words }: Vocabulary,
  texts: readonly Sentences[],
  firstNewWord = FIRST_WORD,
): { vocabulary: Vocabulary; texts: Sentences[] } {
  const isUsed = new Uint8Array(words.length).fill(1, 0, firstNewWord);
  for (const { tokens } of texts) for (const word of tokens) isUsed[word] = 1;
  let used = 0;
  const ids = Int32Array.from(isUsed, (flag) => (flag ? used++ : -1));
  return {
    vocabulary: Vocabulary.restore(words.filter((_, word) => isUsed[word] && word >= FIRST_WORD)),
    texts: texts.map(({ tokens, offsets }) => ({
      tokens: sharedCopy(tokens.map((word) => ids[word])),
      offsets,
    })),
  };
}
