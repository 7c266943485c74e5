/**
 * Joins two neighbouring words of a translation where the target language writes them as one: "Benutzer Forum"
 * becomes "Benutzerforum", and "JPEG Vorschau" becomes "JPEG-Vorschau" (after Stymne and Cancedda 2011).
 */
import * as v from "valibot";
import { hashedProbability } from "../hashed-regression.js";
import { hashFeature, hashSpelling } from "../spelling-features.js";

export interface CompoundModel {
  /** The regressions that say whether two words are joined, and then whether by a hyphen. */
  joins: Uint8Array;
  hyphens: Uint8Array;
  /** By word: how it is written as a compound's first part, as "Farb" for "Farbe". */
  forms: Record<string, string>;
  /** By the last letters of any other word: the letters that link it to the next part. */
  linkers: Record<string, string>;
  /** The words under SHORTEST_HEAD letters that end several compounds. */
  shortHeads: string[];
}

export const COMPOUND_WEIGHTS: number = 1 << 15;
const weights = v.pipe(v.instance(Uint8Array), v.length(COMPOUND_WEIGHTS));
const texts = v.record(v.string(), v.string());
export const compoundSchema: v.GenericSchema<unknown, CompoundModel> = v.object({
  joins: weights,
  hyphens: weights,
  forms: texts,
  linkers: texts,
  shortHeads: v.array(v.string()),
});

/** Two target words as they are written on their own, and the two neighbouring source words that they translate. */
export interface CompoundParts {
  first: string;
  second: string;
  sourceFirst: string;
  sourceSecond: string;
}

export const ENDING_LENGTH = 3;
const LEAST_PROBABILITY = 0.6;
/** A longer compound is hard to read without a hyphen. */
const LONGEST_CLOSED = 28;
export const SHORTEST_HEAD = 4;
const PART = /^[\p{L}\d][\p{L}\p{M}\d-]*[\p{L}\p{M}\d]$/u;

export const mayBePart = (word: string): boolean => PART.test(word) && /\p{L}/u.test(word);

const isCapitalized = (word: string): boolean => /^\p{Lu}\p{Ll}/u.test(word);

const shapeOf = (word: string): number =>
  [/\d/, /-/, /^\P{Ll}+$/u, /^.+\p{Lu}/u, /^\p{Lu}/u, /^/].findIndex((shape) => shape.test(word));

export function compoundFeatures({ first, second, sourceFirst, sourceSecond }: CompoundParts): number[][] {
  const [one, two] = [shapeOf(first), shapeOf(second)];
  const [isFirstCopy, isSecondCopy] = [
    [first, sourceFirst],
    [second, sourceSecond],
  ].map(([word, source]) => Number(word.toLowerCase() === source.toLowerCase()));
  const general = [
    hashFeature(1, 0),
    hashFeature(2, one),
    hashFeature(3, two),
    hashFeature(4, one, two),
    hashFeature(5, isFirstCopy, one),
    hashFeature(6, isSecondCopy, two),
    hashFeature(7, 2 * isFirstCopy + isSecondCopy, one, two),
    hashFeature(8, shapeOf(sourceFirst), shapeOf(sourceSecond), isSecondCopy),
    hashFeature(9, Math.min(6, (first.length + second.length) >> 2)),
  ];
  const words = [first, second, sourceFirst, sourceSecond].map((word) => word.toLowerCase());
  const particular = words.flatMap((word, role) => [
    hashFeature(10, role, hashSpelling(word)),
    hashFeature(11, role, hashSpelling(word.slice(-2))),
  ]);
  return [general, particular];
}

/** The two words as one, or nothing if they stay apart. */
export function joinedWord(model: CompoundModel, parts: CompoundParts): string | undefined {
  const { first, second } = parts;
  if (!mayBePart(first) || !mayBePart(second) || first.toLowerCase() === second.toLowerCase())
    return undefined;
  // Two words that were copied with their capitals are a name.
  if (first === parts.sourceFirst && second === parts.sourceSecond && [first, second].every(isCapitalized))
    return undefined;
  // So short a word is rather a pronoun or an article, unless the corpus has compounds that end in it.
  if (second.length < SHORTEST_HEAD && /\p{Ll}/u.test(second) && !model.shortHeads.includes(second))
    return undefined;
  const features = compoundFeatures(parts);
  if (hashedProbability(model.joins, features) < LEAST_PROBABILITY) return undefined;
  const ending = first.slice(-ENDING_LENGTH);
  const linker = Object.hasOwn(model.linkers, ending) ? model.linkers[ending] : undefined;
  const form = Object.hasOwn(model.forms, first) ? model.forms[first] : undefined;
  // Capitals and digits would be lost inside a word, and a wrong link would make a word that does not exist.
  const mayClose = [first, second].every((word) => /^\p{L}[\p{Ll}\p{Lo}\p{M}]+$/u.test(word));
  const isTooLong = first.length + second.length > LONGEST_CLOSED;
  if (
    !mayClose ||
    isTooLong ||
    (form ?? linker) === undefined ||
    hashedProbability(model.hyphens, features) > 0.5
  )
    return `${first}${linker ?? ""}-${second}`;
  return (form ?? first + linker) + second.toLowerCase();
}
