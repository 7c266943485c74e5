import { Vocabulary } from "@phrasemill/corpus/portable";
import { sharedArray } from "@phrasemill/runtime/portable";
import { type Spellings, spellingsOf } from "./spelling.js";

/** A word is counted at each level: whole in lower case, then as a long stem and as a short one. */
export const BACK_OFF_LEVELS = 3;
const LONG_STEM = 5;
const SHORT_STEM = 3;

/** What the aligner knows of a list of words, each by its place in the list. */
export interface WordForms {
  /** By level: the word's id in that level's vocabulary. */
  keys: Int32Array[];
  spellings: Spellings;
}

export function emptyLevels(): Vocabulary[] {
  return Array.from({ length: BACK_OFF_LEVELS }, () => new Vocabulary());
}

/** New forms join the vocabularies if `isLearning`, and are otherwise unknown. */
export function formsOf(
  words: readonly string[],
  levels: readonly Vocabulary[],
  isLearning: boolean,
): WordForms {
  const keys = levels.map(() => sharedArray(Int32Array, words.length));
  const plainWords = words.map((word, id) => {
    const lowerCase = word.toLowerCase();
    const plain = lowerCase.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
    for (const [level, form] of [lowerCase, stemOf(plain, LONG_STEM), stemOf(plain, SHORT_STEM)].entries()) {
      keys[level][id] = isLearning ? levels[level].add(form) : levels[level].idOf(form);
    }
    return plain;
  });
  return { keys, spellings: spellingsOf(plainWords) };
}

/** A word's first letters. A Chinese character says about as much as three. */
function stemOf(word: string, letters: number): string {
  let end = 0;
  for (let taken = 0; taken < letters && end < word.length; ) {
    const code = word.codePointAt(end) ?? 0;
    taken += (code >= 0x3400 && code <= 0x9fff) || code >= 0x20000 ? 3 : 1;
    end += code > 0xffff ? 2 : 1;
  }
  return word.slice(0, end);
}
