/** Translates by several views of one corpus, words and units below the word, and combines what they give. */

import type { Vocabulary } from "@phrasemill/corpus/portable";
import {
  CONSENSUS,
  type Constraint,
  type Decoder,
  type Derivation,
  type DerivationPhrase,
  type Guidance,
  type SentenceDecoder,
  sumValues,
  withConsensus,
} from "@phrasemill/decoder";
import type { CombinationSettings } from "../model/settings.js";
import { Combination, type Combined } from "./combination.js";
import type { Guesses } from "./guesses.js";
import type { CorpusEvidence } from "./ngram-evidence.js";
import { type NameRespelling, respelling } from "./respelt-copies.js";
import { inWholeWords } from "./whole-words.js";

export interface Views {
  words: Decoder;
  units: readonly Decoder[];
  cooccurrence: CorpusEvidence["cooccurrence"];
  targetVocabulary: Vocabulary;
  guesses: Pick<Guesses, "mayGuess" | "allows">;
  respelling?: NameRespelling;
  /** Says whether only a correction or a word list gave this pair. If the view in words takes it, all views must. */
  isTaught(phrase: DerivationPhrase): boolean;
}

const spell = (words: readonly string[]): string => ` ${words.join(" ")} `;

const SAMPLES = 24;
/** From this similarity on, a fuzzy match says more than the other views. */
const CLOSE_MATCH = 0.6;

/** Draws samples of a sentence's translations from each view, unless the view in words must translate it alone. */
export function combinationOf(
  views: Views,
  sentence: readonly string[],
  guidance: Guidance,
): Combination | undefined {
  const { constraints = [], matches = [] } = guidance;
  const isImposed = constraints.some(({ start, end }) => end - start === sentence.length);
  if (sentence.length === 0 || isImposed) return undefined;
  const sample = (view: Decoder, imposed: readonly Constraint[]): DerivationPhrase[][] => {
    const drawn = view.decode(sentence, 1, { ...guidance, constraints: imposed, samples: SAMPLES });
    const inWords = view === views.words ? drawn : drawn.map(inWholeWords(sentence, views.targetVocabulary));
    return inWords.map(({ phrases }) => phrases);
  };
  let own = sample(views.words, constraints);
  if (own.length === 0) return undefined;
  const taught = own[0].filter(
    (phrase) =>
      views.isTaught(phrase) &&
      spell(phrase.source) === spell(sentence.slice(phrase.start, phrase.end)) &&
      constraints.every(({ start, end }) => end <= phrase.start || start >= phrase.end),
  );
  const imposed = [...constraints, ...taught.map((phrase) => ({ ...phrase, allowsLonger: false }))];
  if (taught.length > 0) own = sample(views.words, imposed);
  // A word that is not to be guessed at stays whole, so that the views still agree on the words around it.
  const copies = own[0].filter(
    ({ isCopy, start, source }) =>
      isCopy &&
      source[0] === sentence[start] &&
      !views.guesses.mayGuess(sentence, start) &&
      // A constraint on a bracket or a placeholder would pin it to its place.
      !guidance.structure?.marks.some(({ position }) => position === start) &&
      imposed.every((constraint) => constraint.end <= start || constraint.start > start),
  );
  const settled = [...taught, ...copies];
  const binding = [...imposed, ...copies.map((phrase) => ({ ...phrase, allowsLonger: false }))];
  const others = views.units.map((view) => {
    if (matches[0]?.similarity >= CLOSE_MATCH) return [];
    const convert = inLayoutOf(views.words.featureNames, view.featureNames);
    return sample(view, binding)
      .filter((phrases) => binding.every((constraint) => obeys(phrases, constraint, binding)))
      .map((phrases) =>
        phrases.map((phrase) => settled.find(({ start }) => start === phrase.start) ?? convert(phrase)),
      );
  });
  const { keptWords } = views.words;
  const isImposedOn = ({ start, end }: DerivationPhrase): boolean =>
    binding.some((constraint) => constraint.start === start && constraint.end === end);
  // A view that has no say, or cannot keep to the constraints, agrees with the view in words.
  return new Combination(
    sentence,
    [own, ...others.map((samples) => (samples.length > 0 ? samples : own))],
    { cooccurrence: views.cooccurrence, matches },
    {
      vocabulary: views.targetVocabulary,
      allows: (phrase) =>
        phrase.units === undefined || isImposedOn(phrase) || views.guesses.allows(sentence, phrase),
      losses: (phrases) => keptWords?.lost(sentence, phrases, binding).length ?? 0,
    },
  );
}

export class CombinedDecoder implements SentenceDecoder {
  readonly featureNames: readonly string[];
  readonly weights: Float64Array;
  readonly weightSize: number;
  readonly keptWords: SentenceDecoder["keptWords"];

  constructor(
    private readonly views: Views,
    private readonly settings: CombinationSettings,
  ) {
    this.featureNames = views.words.featureNames;
    this.weights = views.words.weights;
    this.weightSize = views.words.weightSize;
    this.keptWords = views.words.keptWords;
  }

  decode(sentence: readonly string[], count = 1, guidance: Guidance = {}): Derivation[] {
    const words = withConsensus(this.views.words);
    const ranked = combinationOf(this.views, sentence, guidance)?.ranked(this.settings, count);
    if (ranked === undefined) return words.decode(sentence, count, guidance);
    if (ranked.length < count) {
      const textOf = (phrases: readonly DerivationPhrase[]): string =>
        spell(phrases.flatMap(({ words }) => words));
      const seen = new Set(ranked.map(({ phrases }) => textOf(phrases)));
      const { gain } = ranked[ranked.length - 1];
      for (const { phrases } of words.decode(sentence, count, guidance))
        if (ranked.length < count && !seen.has(textOf(phrases))) ranked.push({ phrases, gain });
    }
    const respell = this.views.respelling && respelling(this.views.respelling, sentence);
    return this.scored(
      respell ? ranked.map(({ phrases, gain }) => ({ phrases: phrases.map(respell), gain })) : ranked,
    );
  }

  /**
   * The expected gain alone ranks. The winner's score is that of its features, and the others' consensus is what
   * puts them as far behind it as their gain is.
   */
  private scored(ranked: readonly Combined[]): Derivation[] {
    const { weights } = this;
    const consensus = this.featureNames.indexOf(CONSENSUS.name);
    const ownScore = (phrases: DerivationPhrase[]): number =>
      sumValues({ phrases, score: 0 }, new Float64Array(weights.length)).reduce(
        (sum, value, feature) => (feature === consensus ? sum : sum + value * weights[feature]),
        0,
      );
    const best = ownScore(ranked[0].phrases);
    return ranked.map(({ phrases, gain }, rank) => {
      const score =
        rank === 0 || gain === 0 ? best : best + weights[consensus] * Math.log(gain / ranked[0].gain);
      const last = phrases[phrases.length - 1];
      if (last.values.length === 0) return { phrases, score, expectedGain: gain };
      const values = last.values.with(consensus, (score - ownScore(phrases)) / weights[consensus]);
      return { phrases: phrases.with(-1, { ...last, values }), score, expectedGain: gain };
    });
  }
}

/** Joining units into words can take a constraint's phrase together with its neighbours. */
function obeys(
  phrases: readonly DerivationPhrase[],
  constraint: Constraint,
  all: readonly Constraint[],
): boolean {
  const holder = phrases.find(({ start, end }) => start <= constraint.start && constraint.end <= end);
  if (holder === undefined) return false;
  const isLonger = holder.end - holder.start > constraint.end - constraint.start;
  if (!isLonger) return spell(holder.words) === spell(constraint.words);
  const isAlone = all.every(
    (other) => other === constraint || other.end <= holder.start || other.start >= holder.end,
  );
  return constraint.allowsLonger && isAlone && spell(holder.words).includes(spell(constraint.words));
}

/** Returns a function that moves a phrase's values to the places that their names have in `names`. */
function inLayoutOf(
  names: readonly string[],
  ownNames: readonly string[],
): (phrase: DerivationPhrase) => DerivationPhrase {
  const places = names.map((name) => ownNames.indexOf(name));
  const moved = new Map<DerivationPhrase, DerivationPhrase>();
  return (phrase) => {
    if (phrase.values.length === 0) return phrase;
    if (!moved.has(phrase))
      moved.set(phrase, {
        ...phrase,
        values: Float64Array.from(places, (place) => phrase.values[place] ?? 0),
      });
    return moved.get(phrase) as DerivationPhrase;
  };
}
