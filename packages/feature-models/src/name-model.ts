/**
 * Tells whether an unknown word is a name, or anything else that a translator leaves as it is. The words that
 * the corpus has once stand in for unknown ones, and their translations say which of them were copied. A logistic
 * regression learns that from the words on each side and from the spelling.
 */
import { type ParallelCorpus, sentenceAt, sentenceCount, wordCounts } from "@phrasemill/corpus/portable";
import { Random } from "@phrasemill/statistics";
import * as v from "valibot";
import { type HashedExample, hashedProbability, trainHashed } from "./hashed-regression.js";
import { hashFeature, hashSpelling } from "./spelling-features.js";

export interface NameModel {
  /** By a feature's hash. */
  weights: Uint8Array;
}

const WEIGHTS = 1 << 15;

export const nameModelSchema: v.GenericSchema<unknown, NameModel> = v.object({
  weights: v.pipe(v.instance(Uint8Array), v.length(WEIGHTS)),
});

/** Of the copied words, and of the others. */
const FEWEST_EXAMPLES = 20;
const MOST_EXAMPLES = 12_000;
const CONTEXT_RATE = 0.2;
/** Slower, since a corpus's names are spelt less like new ones than they are placed like them. */
const SPELLING_RATE = 0.05;
const LETTERS = /^[\p{L}\p{M}-]+$/u;

function shapeOf(word: string): number {
  return [/^$/, /^\p{Lu}+$/u, /^\p{Lu}/u, /^\p{L}/u].findIndex((shape) => shape.test(word));
}

function featuresOf(sentence: readonly string[], at: number, isKnown: (word: string) => boolean): number[][] {
  const [before, word, after] = [sentence[at - 1] ?? "", sentence[at], sentence[at + 1] ?? ""];
  const [shapeBefore, shape, shapeAfter] = [before, word, after].map(shapeOf);
  const [wordBefore, wordAfter] = [before, after].map((other) =>
    isKnown(other) ? hashSpelling(other) : shapeOf(other),
  );
  const ofContext = [
    hashFeature(1, 0),
    hashFeature(2, shape),
    hashFeature(3, Math.min(word.length, 14)),
    hashFeature(4, wordBefore),
    hashFeature(5, wordAfter),
    hashFeature(6, shapeBefore, shape),
    hashFeature(7, shapeAfter, shape),
    hashFeature(8, wordBefore, shapeAfter),
    hashFeature(9, hashSpelling(before.slice(-2))),
    hashFeature(10, hashSpelling(after.slice(-1)), shapeBefore),
  ];
  const padded = ` ${word.toLowerCase()} `;
  const trigrams = Array.from({ length: padded.length - 1 }, (_, start) => padded.slice(start, start + 3));
  return [ofContext, trigrams.map(hashSpelling)];
}

/** The probability that the unknown word at `position` is to be copied. */
export function nameProbability(
  { weights }: NameModel,
  sentence: readonly string[],
  position: number,
  isKnown: (word: string) => boolean,
): number {
  return hashedProbability(weights, featuresOf(sentence, position, isKnown));
}

/** Undefined if the corpus has too few rare words that are copied, or too few that are not. */
export function trainNameModel(corpus: ParallelCorpus): NameModel | undefined {
  const random = new Random(1);
  const examples = rareWordExamples(corpus, random);
  const copied = examples.filter(({ label }) => label).length;
  if (Math.min(copied, examples.length - copied) < FEWEST_EXAMPLES) return undefined;
  return { weights: trainHashed(examples, WEIGHTS, [CONTEXT_RATE, SPELLING_RATE], random) };
}

function rareWordExamples(
  { source, target, sourceVocabulary, targetVocabulary }: ParallelCorpus,
  random: Random,
): HashedExample[] {
  const counts = wordCounts(source, sourceVocabulary.size);
  const isKnown = (word: string): boolean => counts[sourceVocabulary.idOf(word)] > 1;
  const examples: HashedExample[] = [];
  for (const pair of random.permutation(sentenceCount(source))) {
    if (examples.length >= MOST_EXAMPLES) break;
    const ids = sentenceAt(source, pair);
    if (!ids.some((id) => counts[id] === 1)) continue;
    const words = Array.from(ids, (id) => sourceVocabulary.words[id]);
    const translation = Array.from(sentenceAt(target, pair), (id) =>
      targetVocabulary.words[id].toLowerCase(),
    );
    for (const [at, word] of words.entries()) {
      if (counts[ids[at]] === 1 && LETTERS.test(word))
        examples.push({
          features: featuresOf(words, at, isKnown),
          label: translation.includes(word.toLowerCase()),
        });
    }
  }
  return examples;
}
