/**
 * Finds the names and loans among linked words without supervision (Sajjad et al. 2012, Durrani et al. 2014):
 * p(target | source) = λ · characterModel(target | source) + (1 − λ) · noise(target), fitted by EM. The noise
 * is a length and letter bigrams. Each kind of pair has its own λ. EM starts on the capitalised pairs with
 * sure links alone: where the scripts differ, it would not find the few names among all the rest.
 */
import { CharacterModel, type SpeltPair } from "./character-model.js";
import { CASINGS, type Casing, foldedLetters, joinInCase } from "./letters.js";
import type { Neighbours } from "./model.js";
import type { WordPair } from "./word-pairs.js";

/** How a source word became a target word. */
export interface Derivation {
  source: string;
  neighbours: Neighbours;
  prefix: string;
  casing: Casing;
  /** What each letter of the source became, in lower case. */
  chunks: string[];
  suffix: string;
  weight: number;
  isCopy: boolean;
}

interface Candidate extends SpeltPair {
  words: WordPair;
  /** Which λ it has. */
  kind: number;
  posterior: number;
}

const WARM_UP_ITERATIONS = 8;
const ITERATIONS = 4;
/** By kind: ordinary, capitalised, sure, sure and capitalised. */
const FIRST_SHARES = [0.02, 0.1, 0.02, 0.9];
const LIKELY_NAME = 3;
const MOST_LETTERS = 400;
const NEGLIGIBLE = 1e-3;
const LEAST_POSTERIOR = 0.8;
/** Of the shorter word's length. */
const LEAST_MATCHED = 0.7;

export function mineDerivations(pairs: readonly WordPair[]): Derivation[] {
  const { candidates, alphabetSize } = spell(pairs);
  const { letterShares, lengthShares } = fitNoise(candidates, alphabetSize);
  const model = new CharacterModel(letterShares);
  const iterate = (pairs: readonly Candidate[], shares: readonly number[]): number[] => {
    const [mined, all] = [[...shares], shares.map(() => 1)];
    for (const pair of pairs) {
      const ratio = model.likelihoodRatio(pair);
      const respelt = shares[pair.kind] * ratio;
      pair.posterior = respelt / (respelt + (1 - shares[pair.kind]) * lengthShares[pair.target.length]);
      if (pair.posterior > NEGLIGIBLE) model.count(pair, pair.posterior / ratio);
      mined[pair.kind] += pair.posterior;
      all[pair.kind]++;
    }
    model.maximize();
    return mined.map((count, kind) => count / all[kind]);
  };
  const likelyNames = candidates.filter(({ kind }) => kind === LIKELY_NAME);
  for (let iteration = 0; iteration < WARM_UP_ITERATIONS; iteration++) iterate(likelyNames, FIRST_SHARES);
  let shares = FIRST_SHARES;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) shares = iterate(candidates, shares);
  return candidates.flatMap((pair) => (pair.posterior > LEAST_POSTERIOR && derive(pair, model)) || []);
}

/** The tables grow with the square of the alphabet, so words with its rarest letters are left out. */
function spell(pairs: readonly WordPair[]): { candidates: Candidate[]; alphabetSize: number } {
  const words = [...new Set(pairs.flatMap(({ source, target }) => [source, target]))];
  const spellings = words.map(foldedLetters);
  const counts = new Map<string, number>();
  for (const letters of spellings)
    for (const letter of letters) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  const alphabet = [...counts].sort((one, other) => other[1] - one[1]).slice(0, MOST_LETTERS);
  const letterIds = new Map(alphabet.map(([letter], index) => [letter, index + 1]));
  const spelt = new Map(
    words.map((word, index) => [word, spellings[index].map((letter) => letterIds.get(letter) ?? 0)]),
  );
  const candidates: Candidate[] = [];
  for (const words of pairs) {
    const [source = [], target = []] = [spelt.get(words.source), spelt.get(words.target)];
    if (source.includes(0) || target.includes(0)) continue;
    const kind = Number(words.isCapitalized) + 2 * Number(words.isSure);
    candidates.push({ words, source, target, inverseNoise: [], kind, posterior: 0 });
  }
  return { candidates, alphabetSize: alphabet.length + 1 };
}

/** Also fills in each candidate's `inverseNoise`. */
function fitNoise(
  candidates: readonly Candidate[],
  size: number,
): { letterShares: Float64Array; lengthShares: number[] } {
  const letters = new Float64Array(size);
  const bigrams = new Float64Array(size * size);
  const contexts = new Float64Array(size);
  const lengthShares: number[] = [];
  let total = 0;
  for (const { target } of candidates) {
    lengthShares[target.length] = (lengthShares[target.length] ?? 0) + 1 / candidates.length;
    total += target.length;
    let before = 0;
    for (const letter of target) {
      letters[letter]++;
      contexts[before]++;
      bigrams[before * size + letter]++;
      before = letter;
    }
  }
  const letterShares = letters.map((count) => count / total);
  for (const pair of candidates) {
    pair.inverseNoise = pair.target.map((letter, at) => {
      const before = at === 0 ? 0 : pair.target[at - 1];
      // With bigrams alone, any foreign word would fit the noise badly, and so be mined.
      return 2 / (bigrams[before * size + letter] / contexts[before] + letterShares[letter]);
    });
  }
  return { letterShares, lengthShares };
}

function derive(pair: Candidate, model: CharacterModel): Derivation | undefined {
  const { source, target, share, neighbours } = pair.words;
  const [letters, written, folded] = [[...source], [...target], foldedLetters(target)];
  const cuts = model.align(pair);
  const [stemStart, stemEnd] = [cuts[0], cuts[letters.length]];
  const chunks = letters.map((_, at) => folded.slice(cuts[at], cuts[at + 1]).join(""));
  // Two words that share only a few letters are not one word.
  const matched = chunks.filter((chunk) => chunk !== "").length;
  if (matched < LEAST_MATCHED * Math.min(letters.length, written.length)) return undefined;
  const stem = written.slice(stemStart, stemEnd).join("");
  const casing = CASINGS.find((casing) => joinInCase(letters, chunks, casing) === stem);
  if (casing === undefined) return undefined;
  const [prefix, suffix] = [written.slice(0, stemStart).join(""), written.slice(stemEnd).join("")];
  return {
    source,
    neighbours,
    prefix,
    casing,
    chunks,
    suffix,
    weight: share * pair.posterior,
    isCopy: source === target,
  };
}
