/** Chooses what a trace shows: all of a small corpus, or some words of a large one. */
import { FIRST_WORD, sentenceAt, type Vocabulary } from "@phrasemill/corpus/portable";
import { PhrasemillError, UsageError } from "@phrasemill/runtime/portable";
import type { Direction, PairView } from "../em/direction.js";
import { range, type ShownPart } from "../em/parameter-tables.js";
import { isAlignable } from "../links/limits.js";

/** Words are counted on each side. */
export interface WholeTraceLimits {
  pairs: number;
  words: number;
  differentWords: number;
}

export const PRINTABLE_TRACE: WholeTraceLimits = { pairs: 20, words: 30, differentWords: 60 };
const PAIRS_FOR_CHOSEN_WORDS = 3;

export function shownPart(
  direction: Direction,
  source: Vocabulary,
  target: Vocabulary,
  chosenWords: readonly string[] | undefined,
  limits: WholeTraceLimits,
): ShownPart {
  const lengthsOf = (pair: number): [number, number] => [
    sentenceAt(direction.source, pair).length,
    sentenceAt(direction.target, pair).length,
  ];
  const longerSide = (pair: number): number => Math.max(...lengthsOf(pair));
  const alignable = range(0, direction.pairCount - 1).filter((pair) => isAlignable(...lengthsOf(pair)));
  if (alignable.length === 0) throw new PhrasemillError("no sentence pair can be aligned");
  const short = alignable.filter((pair) => longerSide(pair) <= limits.words);
  const part = (pairs: number[], sourceWords: number[]): ShownPart => ({
    pairs: pairs.map((number) => {
      const pair = direction.load(number) as PairView;
      return { ...pair, cells: pair.cells.slice() };
    }),
    sourceWords,
    sourceSpellings: source.words,
    targetSpellings: target.words,
  });

  if (chosenWords !== undefined) {
    const ids = idsOf(chosenWords, source, direction.isReverse ? "target" : "source");
    const examples = short
      .filter((pair) => sentenceAt(direction.source, pair).some((word) => ids.includes(word)))
      .sort((one, other) => longerSide(one) - longerSide(other))
      .slice(0, PAIRS_FOR_CHOSEN_WORDS);
    return part(
      examples.sort((one, other) => one - other),
      ids,
    );
  }
  const words = Math.max(source.size, target.size) - FIRST_WORD;
  if (alignable.length > limits.pairs || words > limits.differentWords || short.length < alignable.length) {
    throw new UsageError(
      `a whole trace is for up to ${limits.pairs} pairs, ${limits.words} words a sentence and ` +
        `${limits.differentWords} different words a side; for more, choose the words to follow with --words`,
    );
  }
  return part(alignable, range(FIRST_WORD, source.size - 1));
}

function idsOf(words: readonly string[], vocabulary: Vocabulary, side: string): number[] {
  if (words.length === 0 || words.length > PRINTABLE_TRACE.differentWords)
    throw new UsageError(
      `a trace follows from 1 to ${PRINTABLE_TRACE.differentWords} words, not ${words.length}`,
    );
  return Array.from(new Set(words), (word) => {
    if (vocabulary.idOf(word) >= FIRST_WORD) return vocabulary.idOf(word);
    const alike = vocabulary.words.find((other) => other.toLowerCase() === word.normalize().toLowerCase());
    const hint = alike === undefined ? "" : `, which has "${alike}"`;
    throw new UsageError(`"${word}" is not a word of the corpus's ${side} side${hint}`);
  });
}
