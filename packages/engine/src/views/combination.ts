/**
 * Chooses among several views' translations by minimum Bayes risk, with an F-score of word n-grams (González-Rubio,
 * Juan and Casacuberta 2011). The best is then improved by hill-climbing: where two have translated the same beginning
 * of the source, one may go on as the other does. So the result may take each clause from another view, and is
 * still a valid derivation.
 */

import type { Vocabulary } from "@phrasemill/corpus/portable";
import type { DerivationPhrase } from "@phrasemill/decoder";
import type { CombinationSettings } from "../model/settings.js";
import { type CorpusEvidence, NgramEvidence, ngramInputs, type WeightedText } from "./ngram-evidence.js";
import { WordIds, withEnds } from "./ngrams.js";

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
/** Longer n-grams are matched less often, so each match counts for a little more. */
const ORDER_WEIGHTS = [0.3, 0.35, 0.35];

const phrasesOf = (path: readonly Segment[]): DerivationPhrase[] => path.flatMap(({ phrases }) => phrases);

function wordsOf(path: readonly Segment[]): number[] {
  const words: number[] = [];
  for (const segment of path) for (const word of segment.words) words.push(word);
  return words;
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
      const segment = alone.get(phrase) ?? {
        phrases: [phrase],
        end: phrase.end,
        words: phrase.words.map((word) => ids.of(word)),
        isAllowed: rules.allows(phrase),
      };
      alone.set(phrase, segment);
      return segment;
    };
    const texts = new Map<string, WeightedText>();
    for (const [view, own] of samples.entries()) {
      for (const phrases of own) {
        const path = segmentsOf(phrases, segmentOf);
        const words = wordsOf(path);
        const key = words.join();
        if (!texts.has(key)) {
          this.paths.push(path);
          texts.set(key, { text: withEnds(words), shares: samples.map(() => 0) });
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

  /** Returns the improved translation, then the samples that keep to the rules, best first and each text once. */
  ranked(settings: CombinationSettings, matches: Float64Array = this.expectedMatches(settings)): Combined[] {
    const { recallWeight, lengthRatio } = settings;
    const { evidence, rules } = this;
    const judge = (path: readonly Segment[]): Judged => {
      const words = wordsOf(path);
      const expected = evidence.sumFor(withEnds(words), matches);
      return {
        path,
        gain:
          ((1 + recallWeight) * expected) / (recallWeight * lengthRatio * this.sourceLength + words.length),
      };
    };
    const all = this.paths.map(judge).sort((one, other) => other.gain - one.gain);
    const allowed = all.filter(({ path }) => path.every(({ isAllowed }) => isAllowed));
    const losses = allowed.map(({ path }) => this.lossesOf(path));
    const fewest = Math.min(...losses);
    const ranking = allowed.filter((_, rank) => losses[rank] === fewest);
    const climbed = climb(ranking[0], all, judge, (path) => rules.losses(phrasesOf(path)) <= fewest);
    const key = wordsOf(climbed.path).join();
    return [climbed, ...ranking.filter(({ path }) => wordsOf(path).join() !== key)].map(({ path, gain }) => ({
      phrases: phrasesOf(path),
      gain,
    }));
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
    const tried = new Set<string>();
    for (const { path: other } of others) {
      for (let first = 0, otherFirst = 0; first < best.path.length; ) {
        // The loop finds the shortest two runs that end at the same source word.
        const { path } = best;
        let [last, otherLast] = [first, otherFirst];
        while (path[last].end !== other[otherLast].end) {
          if (path[last].end < other[otherLast].end) last++;
          else otherLast++;
        }
        const run = other.slice(otherFirst, otherLast + 1);
        const isSame = run.length === 1 && first === last && run[0] === path[first];
        const key = isSame ? "" : `${path[first - 1]?.end} ${path[last].end} ${wordsOf(run)}`;
        if (!isSame && !tried.has(key) && run.every(({ isAllowed }) => isAllowed)) {
          tried.add(key);
          const changed = judge(path.toSpliced(first, last + 1 - first, ...run));
          if (changed.gain > best.gain + 1e-9 && keepsMeaning(changed.path))
            [best, last] = [changed, first + run.length - 1];
        }
        [first, otherFirst] = [last + 1, otherLast + 1];
      }
    }
    if (best === before) break;
  }
  return best;
}

/** The parts of a compound are phrases of one source word, which no cut may part. */
function segmentsOf(phrases: Phrases, segmentOf: (phrase: DerivationPhrase) => Segment): Segment[] {
  const laterStarts = phrases.map(() => Infinity);
  for (let index = phrases.length - 2; index >= 0; index--)
    laterStarts[index] = Math.min(laterStarts[index + 1], phrases[index + 1].start);
  const segments: Segment[] = [];
  let open: Segment | undefined;
  for (const [index, phrase] of phrases.entries()) {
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
