/**
 * Minimum Bayes risk by chrF over several systems' translations (González-Rubio, Juan and Casacuberta 2011). The best
 * of them is then improved by hill-climbing: where two have translated the same beginning of the source, one may go on
 * as the other does. So the result may take each clause from another system, and is still a valid derivation.
 */
import type { DerivationPhrase } from "../nbest/derivation.js";
import { ExpectedMatches } from "./expected-matches.js";
import { type CorpusEvidence, NgramEvidence, type WeightedText } from "./ngram-evidence.js";
import { ORDERS, reachOf, spell } from "./ngrams.js";

type Phrases = readonly DerivationPhrase[];

/** What is learnt on the dev set. */
export interface CombinationSettings {
  /** By n-gram order, the coefficients of the regression whose inputs `NgramEvidence` gives. */
  coefficients: number[][];
  /** β² of the F-score: a higher one gives longer translations. */
  recallWeight: number;
  /** Target characters for each of the source. */
  lengthRatio: number;
}

export interface Combined {
  phrases: DerivationPhrase[];
  /** The expected chrF, from 0 to 1. */
  gain: number;
}

/** Phrases that translate the source from the end of the segment before up to `end`, in any order. */
interface Segment {
  phrases: Phrases;
  end: number;
  text: string;
}

type Gain = (matches: number, length: number) => number;

const MOST_SWEEPS = 2;

/** Short common words are safe bets, and would crowd out the others if each did not count for some more characters. */
const WORD_COST = 3;

function sizeOf(text: string): number {
  let size = text.length;
  for (let at = text.indexOf(" "); at >= 0; at = text.indexOf(" ", at + 1)) size += WORD_COST;
  return size;
}

const textOf = (segments: readonly Segment[]): string =>
  segments.reduce((text, segment) => text + segment.text, " ");

export class Combination {
  readonly evidence: NgramEvidence;
  private readonly paths: Segment[][] = [];
  private readonly texts: WeightedText[];
  private readonly sourceLength: number;

  /** `samples` go by view, and none is without. */
  constructor(sentence: readonly string[], samples: readonly (readonly Phrases[])[], corpus: CorpusEvidence) {
    const spellings = new Map<DerivationPhrase, string>();
    const spellOnce = (phrase: DerivationPhrase): string => {
      if (!spellings.has(phrase)) spellings.set(phrase, spell(phrase.words).slice(1));
      return spellings.get(phrase) as string;
    };
    const texts = new Map<string, WeightedText>();
    for (const [view, own] of samples.entries()) {
      for (const phrases of own) {
        const path = segmentsOf(phrases, spellOnce);
        const text = textOf(path);
        if (!texts.has(text)) {
          this.paths.push(path);
          texts.set(text, { text, shares: samples.map(() => 0) });
        }
        (texts.get(text) as WeightedText).shares[view] += 1 / own.length;
      }
    }
    this.sourceLength = sizeOf(spell(sentence));
    this.texts = [...texts.values()];
    this.evidence = new NgramEvidence(this.texts, sentence, corpus);
  }

  /** By slot: that the reference has it. */
  probabilities(coefficients: CombinationSettings["coefficients"]): Float64Array {
    const { evidence } = this;
    const probabilities = new Float64Array(evidence.offsets[evidence.ngrams.size]);
    evidence.forEachRow((slot, order, row) => {
      const own = coefficients[order - 1];
      let sum = 0;
      for (let at = 0; at < row.length; at++) sum += own[at] * row[at];
      probabilities[slot] = 1 / (1 + Math.exp(-sum));
    });
    return probabilities;
  }

  /** The improved translation, then the samples, best first and each text once. */
  ranked(
    { coefficients, recallWeight, lengthRatio }: CombinationSettings,
    probabilities: Float64Array = this.probabilities(coefficients),
  ): Combined[] {
    const { paths, texts, evidence } = this;
    const referenceLength = lengthRatio * this.sourceLength;
    const gainOf: Gain = (matches, length) =>
      ((1 + recallWeight) * matches) / ORDERS / (recallWeight * referenceLength + length);
    const ranking = paths
      .map((path, index) => ({
        path,
        gain: gainOf(evidence.sumFor(index, probabilities), sizeOf(texts[index].text)),
      }))
      .sort((one, other) => other.gain - one.gain);
    const climbed = climb(
      ranking.map(({ path }) => path),
      new ExpectedMatches(evidence, probabilities),
      gainOf,
    );
    const text = textOf(climbed.path);
    return [climbed, ...ranking.filter(({ path }) => textOf(path) !== text)].map(({ path, gain }) => ({
      phrases: path.flatMap(({ phrases }) => phrases),
      gain,
    }));
  }
}

/** Starts from the first path, and takes each run of another's segments that raises the gain. */
function climb(
  paths: readonly Segment[][],
  matches: ExpectedMatches,
  gainOf: Gain,
): { path: Segment[]; gain: number } {
  const path = [...paths[0]];
  let text = textOf(path);
  matches.replace("", "", text, "");
  let size = sizeOf(text);
  let gain = gainOf(matches.value, size);
  /** By the run's first segment: the replacements that did not pay. */
  const tried = new Map<Segment, Set<string>>();
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    for (const other of paths) {
      for (let first = 0, otherFirst = 0, offset = 1; first < path.length; ) {
        // The shortest runs that end at the same source word.
        let last = first;
        let otherLast = otherFirst;
        let old = path[first].text;
        let replacement = other[otherFirst].text;
        while (path[last].end !== other[otherLast].end) {
          if (path[last].end < other[otherLast].end) old += path[++last].text;
          else replacement += other[++otherLast].text;
        }
        if (old !== replacement && !tried.get(path[first])?.has(replacement)) {
          const end = offset + old.length;
          matches.replace(
            text.slice(Math.max(0, offset - ORDERS + 1), offset),
            old,
            replacement,
            text.slice(end, reachOf(text, end - 1)),
          );
          const changedSize = size - sizeOf(old) + sizeOf(replacement);
          const changed = gainOf(matches.value, changedSize);
          if (changed > gain + 1e-9) {
            path.splice(first, last + 1 - first, ...other.slice(otherFirst, otherLast + 1));
            text = text.slice(0, offset) + replacement + text.slice(end);
            [last, old, gain, size] = [first + otherLast - otherFirst, replacement, changed, changedSize];
          } else {
            matches.undo();
            tried.set(path[first], (tried.get(path[first]) ?? new Set<string>()).add(replacement));
          }
        }
        offset += old.length;
        first = last + 1;
        otherFirst = otherLast + 1;
      }
    }
  }
  return { path, gain };
}

/** The parts of a compound are phrases of one source word, which no cut may part. */
function segmentsOf(phrases: Phrases, spellOnce: (phrase: DerivationPhrase) => string): Segment[] {
  const laterStarts = phrases.map(() => Infinity);
  for (let index = phrases.length - 2; index >= 0; index--)
    laterStarts[index] = Math.min(laterStarts[index + 1], phrases[index + 1].start);
  const segments: Segment[] = [];
  let [first, end, text] = [0, 0, ""];
  for (const [index, phrase] of phrases.entries()) {
    end = Math.max(end, phrase.end);
    text += spellOnce(phrase);
    if (laterStarts[index] < end) continue;
    segments.push({ phrases: phrases.slice(first, index + 1), end, text });
    [first, text] = [index + 1, ""];
  }
  return segments;
}
