import type { Vocabulary } from "@phrasemill/corpus/portable";
import {
  extractPhrasePairs,
  type LinkedPair,
  PhrasePair,
  type PhraseSource,
  RowWriter,
  SCORE_NAMES,
  SOURCE_GIVEN_TARGET,
} from "@phrasemill/phrase-table/portable";
import { TEXTBOOK_LIMITS } from "./textbook-limits.js";

/** A table with the noisy channel's one score, p(source | target) = count(source, target) / count(target). */
export function textbookPhrases(pairs: readonly LinkedPair[], targetVocabulary: Vocabulary): PhraseSource {
  const counts = new Map<string, Map<string, number>>();
  const targetCounts = new Map<string, number>();
  for (const pair of pairs) {
    for (const { source, target } of extractPhrasePairs(pair, TEXTBOOK_LIMITS.longestPhrase)) {
      const translations = counts.get(source) ?? new Map<string, number>();
      counts.set(source, translations.set(target, (translations.get(target) ?? 0) + 1));
      targetCounts.set(target, (targetCounts.get(target) ?? 0) + 1);
    }
  }
  const layout = { scoreNames: [...SCORE_NAMES], longestSource: TEXTBOOK_LIMITS.longestPhrase };
  return {
    layout,
    row(source: string): Uint8Array | null {
      const translations = counts.get(source);
      if (translations === undefined) return null;
      const writer = new RowWriter(layout);
      writer.startRow([...translations.values()].reduce((sum, count) => sum + count));
      for (const [target, count] of translations) {
        const pair = new PhrasePair(layout);
        pair.scores[SOURCE_GIVEN_TARGET] = Math.log(count / (targetCounts.get(target) as number));
        for (const word of target.split(" ")) pair.target.push(targetVocabulary.idOf(word));
        writer.writePair(pair);
      }
      return writer.bytes.subarray(0, writer.length);
    },
  };
}
