import type { TrainingReport } from "@phrasemill/training";

export function formatVerdict(verdict: NonNullable<TrainingReport["verdict"]>): string {
  const { expectedChrf, chrfOfWholeWords, units, unknownWords, advice } = verdict;
  const views = units.length > 0 ? ` (${chrfOfWholeWords?.toFixed(0)} without units below the word)` : "";
  const quality =
    expectedChrf === undefined
      ? ""
      : `Expect about ${expectedChrf.toFixed(0)} chrF on new text like the dev set${views}. `;
  return `${quality}About ${(100 * unknownWords).toFixed(0)}% of a new text's words will be unknown.\nWhat would help most: ${advice}.`;
}
