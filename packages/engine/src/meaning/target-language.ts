/** Recognises a sentence that needs no translation, because it is in the target language already. */
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { CAPITAL, protectionOf } from "@phrasemill/text";
import type { Knowledge, ReadSentence } from "./sentence.js";

const FEWEST_TARGET_WORDS = 3;
/** Names and borrowed terms have capitals, so some of the target words must be in lower case. */
const FEWEST_SMALL_WORDS = 2;
/** Target words must outnumber source words by this factor, since some look like source words: "die", "war". */
const LEAST_RATIO = 1.5;
/** A word that neither language has counts as this much of a source word. */
const NEW_WORD = 0.5;

export function isInTargetLanguage({ words, written }: ReadSentence, knowledge: Knowledge): boolean {
  const { sourceVocabulary, targetVocabulary } = knowledge.words;
  const isInSource = (position: number): boolean => sourceVocabulary.idOf(words[position]) !== UNKNOWN_WORD;
  const positions = [...words.keys()].filter(
    (at) => /\p{L}/u.test(words[at]) && protectionOf(written[at]) === undefined,
  );
  const isInTarget = (position: number): boolean =>
    [written[position], written[position].toLowerCase()].some(
      (form) => targetVocabulary.idOf(form) !== UNKNOWN_WORD,
    );
  const foreign = positions.filter((position) => !isInSource(position));
  if (foreign.length < FEWEST_TARGET_WORDS) return false;
  const target = foreign.filter(isInTarget);
  const small = target.filter((position) => position === 0 || !CAPITAL.test(written[position]));
  if (target.length < FEWEST_TARGET_WORDS || small.length < FEWEST_SMALL_WORDS) return false;
  const source = positions.filter((at) => isInSource(at) && !knowledge.words.isUsuallyCopied(words[at]));
  // A source word that the target side never has is no chance likeness, so it counts double.
  const weight = source.reduce((sum, position) => sum + (isInTarget(position) ? 1 : 2), 0);
  return target.length >= LEAST_RATIO * (weight + NEW_WORD * (foreign.length - target.length));
}
