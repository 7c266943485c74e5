import type { CorpusLinks } from "@phrasemill/alignment/portable";
import type { ParallelCorpus } from "@phrasemill/corpus/portable";
import { Random } from "@phrasemill/statistics";
import { CASINGS } from "./letters.js";
import { type Derivation, mineDerivations } from "./mine.js";
import {
  choiceProbabilities,
  type Features,
  MOST_CHOICES,
  NO_HISTORY,
  type RespellingModel,
  roundWeights,
  WordSteps,
  weightsAt,
} from "./model.js";
import { findWordPairs } from "./word-pairs.js";

/** Of the mined pairs that are no plain copies. */
const FEWEST_RESPELT = 30;
const LEAST_RESPELT_SHARE = 0.05;
const MOST_DERIVATIONS = 4000;
const LEAST_SIGHTINGS = 2;
const WEIGHTS_PER_DERIVATION = 64;
const MOST_WEIGHTS = 1 << 17;
const EPOCHS = 2;
const LEARNING_RATE = 0.1;
/** Added to AdaGrad's sum of squares, so that a feature's first sighting does not take a whole step. */
const DAMPING = 0.3;

type Choices = Omit<RespellingModel, "weights">;

interface Example {
  features: Features;
  choices: number;
  chosen: number;
  weight: number;
}

/** Learns how names and loans are written in the target language, unless the corpus has few or only copies them. */
export function trainRespelling(corpus: ParallelCorpus, links: CorpusLinks): RespellingModel | undefined {
  const mined = mineDerivations(findWordPairs(corpus, links)).filter(keepsDigits);
  const sample = new Random(1).permutation(mined.length).subarray(0, MOST_DERIVATIONS);
  const derivations = Array.from(sample, (index) => mined[index]);
  const respelt = derivations.filter(({ isCopy }) => !isCopy).length;
  if (respelt < Math.max(FEWEST_RESPELT, LEAST_RESPELT_SHARE * derivations.length)) return undefined;
  const choices = listChoices(derivations);
  const weights = fitWeights(
    derivations.flatMap((derivation) => examplesOf(derivation, choices)),
    Math.min(MOST_WEIGHTS, WEIGHTS_PER_DERIVATION * derivations.length),
  );
  return { ...choices, weights: roundWeights(weights) };
}

/** A respelling never changes a number, so no choice may add, drop or replace a digit. */
function keepsDigits({ source, prefix, chunks, suffix }: Derivation): boolean {
  const digit = /\p{N}/u;
  return (
    !digit.test(prefix + suffix) &&
    [...source].every((letter, at) => chunks[at] === letter || !digit.test(letter + chunks[at]))
  );
}

function listChoices(derivations: readonly Derivation[]): Choices {
  const byLetter = new Map<string, string[]>();
  for (const { source, chunks } of derivations) {
    for (const [at, letter] of new WordSteps(source).folded.entries()) {
      const seen = byLetter.get(letter) ?? [];
      seen.push(chunks[at]);
      byLetter.set(letter, seen);
    }
  }
  const chunks = [...byLetter].map(([letter, seen]) => [letter, commonest(letter, seen)] as const);
  const [prefixes, suffixes] = (["prefix", "suffix"] as const).map((affix) =>
    commonest(
      "",
      derivations.map((derivation) => derivation[affix]),
    ),
  );
  return { prefixes, suffixes, chunks: Object.fromEntries(chunks.filter(([, listed]) => listed.length > 1)) };
}

function commonest(first: string, seen: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const text of seen) if (text !== first) counts.set(text, (counts.get(text) ?? 0) + 1);
  // A letter of another script is better guessed from one sighting than copied.
  const least = seen.includes(first) ? LEAST_SIGHTINGS : 1;
  const others = [...counts].filter(([, count]) => count >= least).sort((a, b) => b[1] - a[1]);
  return [first, ...others.map(([text]) => text)].slice(0, MOST_CHOICES);
}

function examplesOf(derivation: Derivation, { prefixes, suffixes, chunks }: Choices): Example[] {
  const examples: Example[] = [];
  const add = (features: Features, listed: readonly string[] | undefined, text: string): void => {
    if (listed === undefined || listed.length === 1) return;
    const chosen = listed.includes(text) ? listed.indexOf(text) : listed.length;
    examples.push({ features, choices: listed.length + 1, chosen, weight: derivation.weight });
  };
  const word = new WordSteps(derivation.source);
  add(word.ofCasing(derivation.prefix), CASINGS, derivation.casing);
  let history = NO_HISTORY;
  for (const [at, chunk] of derivation.chunks.entries()) {
    add(word.ofLetter(at, history), chunks[word.folded[at]], chunk);
    history = word.after(history, at, chunk);
  }
  // A caller may or may not say what stands around the word.
  for (const neighbours of [derivation.neighbours, undefined]) {
    add(word.ofPrefix(neighbours), prefixes, derivation.prefix);
    add(word.ofSuffix(history, neighbours), suffixes, derivation.suffix);
  }
  return examples;
}

/** Maximum likelihood by AdaGrad, stopped early. */
function fitWeights(examples: Example[], size: number): Float32Array {
  const weights = new Float32Array(size);
  const squares = new Float32Array(size).fill(DAMPING);
  const errors = new Float64Array(MOST_CHOICES + 1);
  const update = (at: number, gradient: number): void => {
    squares[at] += gradient * gradient;
    weights[at] -= (LEARNING_RATE * gradient) / Math.sqrt(squares[at]);
  };
  const random = new Random(1);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const index of random.permutation(examples.length)) {
      const { features, choices, chosen, weight } = examples[index];
      choiceProbabilities(features, weights, choices, errors);
      errors[chosen] -= 1;
      for (const feature of features.ofChoice) {
        const start = weightsAt(feature, weights);
        for (let choice = 0; choice < choices; choice++) update(start + choice, weight * errors[choice]);
      }
      for (const feature of features.ofCopying) update(weightsAt(feature, weights), weight * errors[0]);
    }
  }
  return weights;
}
