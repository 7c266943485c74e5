/** How a corpus's translators write numbers: their separators, their ordinals, and the units beside them. */
import { type ParallelCorpus, sentenceAt, sentenceCount, wordCounts } from "@phrasemill/corpus/portable";
import { CAPITAL, categoryOf, isConvertedTime, NUMBER_MASK, pluralCategories } from "@phrasemill/text";
import { Tally, Votes } from "./tally.js";

export interface NumberHabits {
  /** What stands in the target for a source separator, by the separator and its role. */
  separators: Record<string, string>;
  /** The words after which a number keeps its separators all the same, as it does after "version". */
  keptAfter: string[];
  /** What follows an ordinal's digits in the target, by what follows them in the source and the number's class. */
  ordinals: Record<string, string>;
  /** The words that often follow a number. */
  units: string[];
  /** The short words that are common and seldom follow one, so that they are no symbols. */
  commonWords: string[];
}

const FEWEST_SIGHTINGS = 3;
const LEAST_CONSISTENCY = 0.85;
const LEAST_UNIT_SHARE = 0.25;
/** A common word makes up at least this share of the text. */
const COMMON_SHARE = 1 / 2000;
const LONGEST_SYMBOL = 4;

const HAS_DIGIT = /\d/;
const AMOUNT = /^[-+−]?\d+(?:[.,'␣]\d+)*$/;
const GROUPED = /^[-+−]?[1-9]\d{0,2}([.,'␣])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
const DECIMAL = /^[-+−]?\d+([.,])\d+$/;
const SUFFIXED = /^(\d{1,4})(-?\p{L}{1,4})$/u;

export const isAmount = (word: string): boolean => AMOUNT.test(word);
export const digitsOf = (word: string): string => word.replace(/\D/g, "");

/** The keys of a number's separators, in order. A version such as 1.2.3 and a date have none. */
function separatorKeys(word: string): string[] {
  const [, group, decimal] = GROUPED.exec(word) ?? [];
  if (group === undefined) return DECIMAL.test(word) ? [`decimal ${word.replace(/[^.,]/g, "")}`] : [];
  const groups = word.split(group).slice(1);
  return [...groups.map(() => `group ${group}`), ...(decimal === undefined ? [] : [`decimal ${decimal}`])];
}

/** What follows the digits of the number at `position`, if it may make an ordinal of it. */
function ordinalMark(words: readonly string[], position: number): string | undefined {
  const isDotted =
    /^\d{1,3}$/.test(words[position]) &&
    words[position + 1] === "." &&
    /^\p{L}/u.test(words[position + 2] ?? "");
  return isDotted ? "." : SUFFIXED.exec(words[position])?.[2];
}

/** Numbers of one class have the same ending. Where the language's classes are not known, the last digit decides. */
function ordinalKey(mark: string, digits: string, language: string | undefined): string {
  const number = Number(digits) > 1000 ? 100 + (Number(digits) % 100) : Number(digits);
  const byDigit = Math.floor(number / 10) % 10 === 1 ? "teen" : number % 10;
  return `${mark} ${categoryOf(pluralCategories(language, "ordinal"), number) ?? byDigit}`;
}

/** The number at `position` with the target's separators, if they differ. */
export function withSeparators(
  { separators, keptAfter }: NumberHabits,
  words: readonly string[],
  position: number,
): string | undefined {
  const [word, before] = [words[position], words[position - 1] ?? ""];
  const keys = separatorKeys(word);
  // After a name it is a version, as in "Android 4.4".
  if (
    keptAfter.includes(before) ||
    (keys.length === 1 && keys[0] === "decimal ." && isName(words, position - 1))
  )
    return undefined;
  // Before three digits a separator can have either role. The corpus shows which one it has in this language.
  const own = keys.map(
    (key) => separators[key] ?? (keys.length === 1 ? separators[`decimal ${key.at(-1)}`] : undefined),
  );
  if (own.length === 0 || own.some((separator) => separator === undefined)) return undefined;
  const written = word.replace(/(?<=\d)\D/g, () => own.shift() as string);
  return written === word ? undefined : written;
}

/** A capital marks no name where the language gives one to the common words before its numbers too. */
function isName(words: readonly string[], position: number): boolean {
  return position >= 0 && CAPITAL.test(words[position]) && !/^\p{Lu}{3}$/u.test(words[position]);
}

/** The ordinal that begins at `position` as the target writes it, and the number of its source words. */
export function asOrdinal(
  { ordinals }: NumberHabits,
  words: readonly string[],
  position: number,
  language: string | undefined,
): { digits: string; mark: string; length: number } | undefined {
  const own = ordinalMark(words, position);
  const digits = digitsOf(words[position]);
  const mark = own === undefined ? undefined : ordinals[ordinalKey(own, digits, language)];
  return mark ? { digits, mark, length: own === "." ? 2 : 1 } : undefined;
}

export function learnNumberHabits(corpus: ParallelCorpus, targetLanguage: string | undefined): NumberHabits {
  const { source, target, sourceVocabulary, targetVocabulary } = corpus;
  const hasDigit = Uint8Array.from(sourceVocabulary.words, (word) =>
    Number(HAS_DIGIT.test(word) || word === NUMBER_MASK),
  );
  const [separators, ordinals] = [new Votes(), new Votes()];
  const [afterNumber, afterTime, kept, changed] = [new Tally(), new Tally(), new Tally(), new Tally()];
  const sightings: { before: string; keys: string[]; written: string[] }[] = [];
  for (let pair = 0; pair < sentenceCount(source); pair++) {
    const ids = sentenceAt(source, pair);
    if (!ids.some((id) => hasDigit[id])) continue;
    const words = Array.from(ids, (id) => sourceVocabulary.words[id]);
    const translation = Array.from(sentenceAt(target, pair), (id) => targetVocabulary.words[id]);
    const [from, to] = [words, translation].map((side) => side.map((word) => ({ word })));
    for (const [position, word] of words.entries()) {
      if (!hasDigit[ids[position]]) continue;
      if (isAmount(word) || word === NUMBER_MASK) {
        const isTime = to.some((_, place) => isConvertedTime(from, position, to, place));
        (isTime ? afterTime : afterNumber).add(words[position + 1] ?? "");
      }
      const place = translation.findIndex(
        (other) => HAS_DIGIT.test(other) && digitsOf(other) === digitsOf(word),
      );
      if (place < 0) continue;
      const mark = ordinalMark(words, position);
      if (mark !== undefined)
        ordinals.add(ordinalKey(mark, digitsOf(word), targetLanguage), ordinalMark(translation, place) ?? "");
      const keys = separatorKeys(word);
      const written = translation[place].match(/(?<=\d)\D(?=\d)/g) ?? keys.map(() => "");
      if (keys.length === 0 || written.length !== keys.length || !isAmount(translation[place])) continue;
      const before = words[position - 1] ?? "";
      (translation[place] === word ? kept : changed).add(before);
      if (!isName(words, position - 1) || keys[0] !== "decimal .") sightings.push({ before, keys, written });
    }
  }
  const keptAfter = kept.keys(2).filter((word) => changed.of(word) === 0);
  for (const { before, keys, written } of sightings)
    for (const [at, key] of keptAfter.includes(before) ? [] : keys.entries())
      separators.add(key, written[at]);

  const counts = wordCounts(source, sourceVocabulary.size);
  const units = afterNumber
    .keys(2)
    .filter((word) => /^[\p{L}\p{Sc}%]/u.test(word) && word !== NUMBER_MASK && afterTime.of(word) === 0)
    .filter((word) => afterNumber.of(word) >= LEAST_UNIT_SHARE * counts[sourceVocabulary.idOf(word)]);
  const isCommon = (id: number): boolean =>
    counts[id] >= Math.max(FEWEST_SIGHTINGS, COMMON_SHARE * source.tokens.length);
  return {
    separators: separators.winners(FEWEST_SIGHTINGS, LEAST_CONSISTENCY),
    keptAfter,
    ordinals: ordinals.winners(FEWEST_SIGHTINGS, LEAST_CONSISTENCY),
    units,
    commonWords: sourceVocabulary.words.filter(
      (word, id) =>
        word.length <= LONGEST_SYMBOL && isCommon(id) && /^\p{L}/u.test(word) && !units.includes(word),
    ),
  };
}
