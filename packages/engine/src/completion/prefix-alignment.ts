/**
 * Finds which source words a prefix has translated, by a beam search with one stack for each typed word (Wuebker et al.
 * 2016). A word that no option has may stand for any source word, or for none, so every prefix has an alignment.
 */
import { mixBits } from "@phrasemill/runtime/portable";
import type { PieceEvidence } from "./piece-evidence.js";
import type { TargetWord } from "./target-words.js";
import type { Option } from "./weighed-search.js";

/** An alignment is a chain with one link for each word. */
export interface Alignment {
  previous: Alignment | undefined;
  word: string;
  /** The word is the `done`th of this option. */
  option: Option | undefined;
  done: number;
  /** Without an option, it stands for the source word at this position, or for none at −1. */
  position: number;
  /** The last phrase ends here in the source. */
  end: number;
  covered: readonly boolean[];
  /** Alignments with the same hash of `covered` are taken to cover the same words. */
  hash: number;
  /** The probabilities of a beam sum to 1. */
  probability: number;
  /** `startsAfter` keeps its result here. */
  starts?: number[];
}

/** So many alignments are kept that end with a phrase, and twice as many that end inside one. */
const BEAM = 5;
const BEAM_THRESHOLD = 0.003;
/** Outside a phrase, a word stands for a source word that some option links it to, whose translations it looks like, or any. */
const BY_LINK = 0.15;
const BY_STEM = 0.05;
const BY_CHANCE = 0.15;
/** A common word often stands for no source word, and a rare one seldom. */
const COMMON_INSERTION = 0.3;
const RARE_INSERTION = 0.04;
export const COMMON_UNIGRAM = -7;
const RAREST_UNIGRAM = -12;

export const isInPhrase = ({ option, done }: Alignment): boolean =>
  option !== undefined && done < option.words.length;

export function emptyAlignment({ source }: PieceEvidence): Alignment {
  const covered = source.words.map(() => false);
  return {
    previous: undefined,
    word: "",
    option: undefined,
    done: 0,
    position: -1,
    end: 0,
    covered,
    hash: 0,
    probability: 1,
  };
}

export function startsAfter(alignment: Alignment, { source }: PieceEvidence): number[] {
  alignment.starts ??= source.starts(alignment.covered, alignment.end);
  return alignment.starts;
}

/** Returns the likeliest alignments with one more word, best first. `number` is the word's among the candidates. */
export function alignWord(
  beam: readonly Alignment[],
  typed: TargetWord,
  number: number,
  piece: PieceEvidence,
): Alignment[] {
  const { source } = piece;
  const chance = Math.exp(Math.max(typed.unigram, RAREST_UNIGRAM));
  const alone = source.likenessOf(typed).map((likeness, position) => {
    const { keys, values } = source.translations[position];
    const linked = values[keys.indexOf(number)] ?? 0;
    return BY_LINK * linked + (piece.isMark[position] ? 0 : BY_STEM * likeness ** 3 + BY_CHANCE * chance);
  });
  // A comma does not stand for the final mark while the sentence goes on.
  if (source.hasFinalMark && !typed.endsSentence) alone[source.length - 1] = 0;
  const inserted = chance * (typed.unigram > COMMON_UNIGRAM ? COMMON_INSERTION : RARE_INSERTION);
  const found = new Map<number, Alignment & { own: number }>();
  let least = 0;
  const add = (
    previous: Alignment,
    own: number,
    option: Option | undefined,
    done: number,
    position: number,
  ): void => {
    // A phrase may yet fail at its next word, so it does not push out the alignments that would be left.
    const isOpen = option !== undefined && done < option.words.length;
    if (own < least) return;
    if (!isOpen) least = Math.max(least, own * BEAM_THRESHOLD);
    const start = done === 1 ? (option as Option).start : position;
    const end = option?.end ?? (position < 0 ? previous.end : position + 1);
    let { hash } = previous;
    for (let at = start; at >= 0 && at < end; at++) hash ^= mixBits(at + 1);
    let key = hash ^ Math.imul(end, 0x2c1b3c6d);
    for (let at = done; isOpen && at < option.numbers.length; at++)
      key = mixBits(key + option.numbers[at] + 1);
    // Alignments that nothing can tell apart from here on are summed, and the likeliest stands for them.
    const same = found.get(key >> 2);
    const probability = own + (same?.probability ?? 0);
    if (same !== undefined && same.own >= own) same.probability = probability;
    else
      found.set(key >> 2, {
        previous,
        word: typed.word,
        option,
        done,
        position,
        end,
        covered: previous.covered,
        hash,
        probability,
        starts: undefined,
        own,
      });
  };
  for (const previous of beam) {
    const { probability, option, done, covered } = previous;
    if (isInPhrase(previous)) {
      if (option?.numbers[done] === number) add(previous, probability, option, done + 1, -1);
      continue;
    }
    const starts = startsAfter(previous, piece);
    for (const next of source.startingWith.get(number) ?? []) {
      let free = next.start;
      while (free < next.end && !covered[free]) free++;
      if (free === next.end) add(previous, probability * starts[next.start] * next.probability, next, 1, -1);
    }
    add(previous, probability * inserted, undefined, 0, -1);
    for (let position = 0; position < starts.length; position++)
      if (starts[position] * alone[position] > 0)
        add(previous, probability * starts[position] * alone[position], undefined, 0, position);
  }
  return pruned([...found.values()]);
}

function pruned(all: Alignment[]): Alignment[] {
  const counts = [0, 0];
  const beam = all
    .sort((one, other) => other.probability - one.probability)
    .filter(
      (alignment) => counts[Number(isInPhrase(alignment))]++ < (isInPhrase(alignment) ? 2 * BEAM : BEAM),
    );
  const total = beam.reduce((sum, { probability }) => sum + probability, 0);
  for (const alignment of beam) {
    const { option, done, position, end, covered } = alignment;
    alignment.probability /= total;
    const start = done === 1 ? (option as Option).start : position;
    if (start >= 0) alignment.covered = covered.slice().fill(true, start, end);
  }
  return beam;
}
