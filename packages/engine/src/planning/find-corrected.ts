import type { PreparedLine } from "@phrasemill/text";
import type { CorrectedText } from "../corrections/correction-index.js";
import { overlap } from "../line-pieces.js";

const SENTENCE_MARK = /^\p{Sentence_Terminal}$/u;
/** A corrected part of a tokenised line may have this many sentence marks. */
const MOST_MARKS = 8;

/** Finds a sentence's corrections. Tokenised text has one sentence a line, so its marks show where others may lie. */
export function findCorrected(
  prepared: PreparedLine,
  sentence: number,
  find: (source: string | undefined) => CorrectedText | undefined,
  isTokenized: boolean,
): { start: number; end: number; correction: CorrectedText }[] {
  const words = prepared.sentences[sentence];
  if (!isTokenized) {
    const correction = find(prepared.textOf(sentence));
    return correction === undefined ? [] : [{ start: 0, end: words.length, correction }];
  }
  const borders = [...words.keys(), words.length].filter(
    (position) => position === 0 || position === words.length || SENTENCE_MARK.test(words[position - 1]),
  );
  const candidates = borders.flatMap((start, index) =>
    borders.slice(index + 1, index + 1 + MOST_MARKS).flatMap((end) => {
      const correction = find(words.slice(start, end).join(" "));
      return correction === undefined ? [] : [{ start, end, correction }];
    }),
  );
  const kept: typeof candidates = [];
  for (const candidate of candidates.sort((first, second) => second.correction.id - first.correction.id)) {
    if (!kept.some((other) => overlap(other, candidate))) kept.push(candidate);
  }
  return kept;
}
