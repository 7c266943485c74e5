/**
 * Chooses among several views' translations by minimum Bayes risk, with an F-score of word n-grams (González-Rubio,
 * Juan and Casacuberta 2011). The best is then improved by hill-climbing: where two have translated the same beginning
 * of the source, one may go on as the other does. So the result may take each clause from another view, and is
 * still a valid derivation.
 */

import { SENTENCE_END, SENTENCE_START, type Vocabulary } from "@phrasemill/corpus/portable";
import type { DerivationPhrase } from "@phrasemill/decoder";
import { hashPair, mixBits } from "@phrasemill/runtime/portable";
import type { CombinationSettings } from "../model/settings.js";
import { type CorpusEvidence, NgramEvidence, ngramInputs, type WeightedText } from "./ngram-evidence.js";
import { WordIds } from "./ngrams.js";

type Phrases = readonly DerivationPhrase[];

/** The rules say what no translation may do, however well it scores. */
export interface CombinationRules {
  vocabulary: Vocabulary;
  /** A phrase that is not allowed still counts as evidence for its words. */
  allows(phrase: DerivationPhrase): boolean;
  /** Counts the words that a translation must keep but loses. */
  losses(phrases: Phrases): number;
}

export interface Combined {
  phrases: DerivationPhrase[];
  /** The gain is the expected F-score, from 0 to about 1. */
  gain: number;
}

/** A segment's phrases translate, in any order, the source from the end of the segment before up to `end`. */
interface Segment {
  phrases: Phrases;
  end: number;
  words: number[];
  isAllowed: boolean;
}

interface Judged {
  path: readonly Segment[];
  gain: number;
}

const MOST_SWEEPS = 2;
const BEYOND_THE_END = 2 ** 29;
/** Longer n-grams are matched less often, so each match counts for a little more. */
const ORDER_WEIGHTS = [0.3, 0.35, 0.35];

/** `flatMap` takes several times as long. */
function phrasesOf(path: readonly Segment[]): DerivationPhrase[] {
  const phrases: DerivationPhrase[] = [];
  for (const segment of path) for (const phrase of segment.phrases) phrases.push(phrase);
  return phrases;
}

/** Returns a path's words between the two end marks. */
function textOf(path: readonly Segment[]): number[] {
  const text = [SENTENCE_START];
  for (const segment of path) for (const word of segment.words) text.push(word);
  text.push(SENTENCE_END);
  return text;
}

/** Hashes the words of a run of segments to 53 bits, which tells a sentence's translations apart far faster than strings do. */
function keyOf(path: readonly Segment[], first = 0, end: number = path.length, seed = 0): number {
  let low = seed;
  let high = 0;
  for (let at = first; at < end; at++) {
    for (const word of path[at].words) {
      low = hashPair(low + 1, word);
      high = mixBits((high + low) | 0);
    }
  }
  return (high >> 11) * 2 ** 32 + (low >>> 0);
}

export class Combination {
  readonly evidence: NgramEvidence;
  private readonly paths: Segment[][] = [];
  private readonly inputs: string[];
  private readonly knownLosses = new Map<readonly Segment[], number>();
  private readonly sourceLength: number;
  /** The mean length of a word is taken from the first sample. */
  private readonly wordLength: number;

  /** `samples` has at least one translation for each view. The rules must allow all phrases of at least one sample. */
  constructor(
    sentence: readonly string[],
    samples: readonly (readonly Phrases[])[],
    corpus: CorpusEvidence,
    private readonly rules: CombinationRules,
  ) {
    const ids = new WordIds(rules.vocabulary);
    const alone = new Map<DerivationPhrase, Segment>();
    const segmentOf = (phrase: DerivationPhrase): Segment => {
      const known = alone.get(phrase);
      if (known !== undefined) return known;
      const segment = {
        phrases: [phrase],
        end: phrase.end,
        words: phrase.words.map((word) => ids.of(word)),
        isAllowed: rules.allows(phrase),
      };
      alone.set(phrase, segment);
      return segment;
    };
    const texts = new Map<number, WeightedText>();
    for (const [view, own] of samples.entries()) {
      for (const phrases of own) {
        const path = segmentsOf(phrases, segmentOf);
        const key = keyOf(path);
        if (!texts.has(key)) {
          this.paths.push(path);
          texts.set(key, { text: textOf(path), shares: samples.map(() => 0) });
        }
        (texts.get(key) as WeightedText).shares[view] += 1 / own.length;
      }
    }
    this.inputs = ngramInputs(samples.length);
    this.sourceLength = sentence.length;
    const written = samples[0][0].flatMap(({ words }) => words);
    this.wordLength = (written.join("").length + 1) / (written.length + 1);
    this.evidence = new NgramEvidence([...texts.values()], sentence, ids, corpus);
  }

  /** Returns for each slot the probability that the reference has it, times what a match of it is worth. */
  expectedMatches({ coefficients, letterWeight }: CombinationSettings): Float64Array {
    const byOrder = coefficients.map((named) => this.inputs.map((name) => named[name] ?? 0));
    const matches = new Float64Array(this.evidence.slotCount);
    this.evidence.forEachRow((slot, order, row, letters) => {
      const own = byOrder[order - 1];
      let sum = 0;
      for (let at = 0; at < row.length; at++) sum += own[at] * row[at];
      const worth = ORDER_WEIGHTS[order - 1] * (letters / order / this.wordLength) ** letterWeight;
      matches[slot] = worth / (1 + Math.exp(-sum));
    });
    return matches;
  }

  /** Returns up to `count` texts: the improved translation, and then the samples that keep to the rules, best first. */
  ranked(
    settings: CombinationSettings,
    count: number,
    matches: Float64Array = this.expectedMatches(settings),
  ): Combined[] {
    const { recallWeight, lengthRatio } = settings;
    const { evidence, rules } = this;
    const judge = (path: readonly Segment[]): Judged => {
      const text = textOf(path);
      const wanted = recallWeight * lengthRatio * this.sourceLength;
      return {
        path,
        gain: ((1 + recallWeight) * evidence.sumFor(text, matches)) / (wanted + text.length - 2),
      };
    };
    const all = this.paths.map(judge).sort((one, other) => other.gain - one.gain);
    const allowed = all.filter(({ path }) => path.every(({ isAllowed }) => isAllowed));
    // The best translation seldom loses a word, and then no other need be checked yet.
    let fewest = Infinity;
    for (let rank = 0; rank < allowed.length && fewest > 0; rank++)
      fewest = Math.min(fewest, this.lossesOf(allowed[rank].path));
    const isFaithful = ({ path }: Judged): boolean => this.lossesOf(path) === fewest;
    const keepsMeaning = (path: readonly Segment[]): boolean => rules.losses(phrasesOf(path)) <= fewest;
    const ranking = [climb(allowed.find(isFaithful) as Judged, all, judge, keepsMeaning)];
    const key = keyOf(ranking[0].path);
    for (const other of allowed)
      if (ranking.length < count && isFaithful(other) && keyOf(other.path) !== key) ranking.push(other);
    return ranking.map(({ path, gain }) => ({ phrases: phrasesOf(path), gain }));
  }

  private lossesOf(path: readonly Segment[]): number {
    const losses = this.knownLosses.get(path) ?? this.rules.losses(phrasesOf(path));
    this.knownLosses.set(path, losses);
    return losses;
  }
}

/** Improves a translation with each run of another's segments that is allowed and raises the gain. */
function climb(
  start: Judged,
  others: readonly Judged[],
  judge: (path: readonly Segment[]) => Judged,
  keepsMeaning: (path: readonly Segment[]) => boolean,
): Judged {
  let best = start;
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const before = best;
    const tried = new Set<number>();
    for (const { path: other } of others) {
      for (let first = 0, otherFirst = 0; first < best.path.length; ) {
        // The loop finds the shortest two runs that end at the same source word.
        const { path } = best;
        let last = first;
        let otherLast = otherFirst;
        while (path[last].end !== other[otherLast].end) {
          if (path[last].end < other[otherLast].end) last++;
          else otherLast++;
        }
        const isSame = otherFirst === otherLast && first === last && other[otherFirst] === path[first];
        const span = isSame ? 0 : hashPair(first === 0 ? 0 : path[first - 1].end, path[last].end);
        const key = isSame ? 0 : keyOf(other, otherFirst, otherLast + 1, span);
        const run = isSame || tried.has(key) ? undefined : other.slice(otherFirst, otherLast + 1);
        if (run?.every(({ isAllowed }) => isAllowed)) {
          tried.add(key);
          const changed = judge(path.toSpliced(first, last + 1 - first, ...run));
          if (changed.gain > best.gain + 1e-9 && keepsMeaning(changed.path))
            [best, last] = [changed, first + run.length - 1];
        }
        first = last + 1;
        otherFirst = otherLast + 1;
      }
    }
    if (best === before) break;
  }
  return best;
}

/** The parts of a compound are phrases of one source word, which no cut may part. */
function segmentsOf(phrases: Phrases, segmentOf: (phrase: DerivationPhrase) => Segment): Segment[] {
  const laterStarts = phrases.map(() => BEYOND_THE_END);
  for (let index = phrases.length - 2; index >= 0; index--)
    laterStarts[index] = Math.min(laterStarts[index + 1], phrases[index + 1].start);
  const segments: Segment[] = [];
  let open: Segment | undefined;
  for (let index = 0; index < phrases.length; index++) {
    const phrase = phrases[index];
    const next = segmentOf(phrase);
    open =
      open === undefined
        ? next
        : {
            phrases: [...open.phrases, phrase],
            end: Math.max(open.end, next.end),
            words: [...open.words, ...next.words],
            isAllowed: open.isAllowed && next.isAllowed,
          };
    if (laterStarts[index] < open.end) continue;
    segments.push(open);
    open = undefined;
  }
  return segments;
}
