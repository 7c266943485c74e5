/**
 * A respelling is written in steps: a prefix, a casing, a chunk for each source letter, a suffix. Each step is
 * a log-linear choice that sees the source word on both sides and the chunks so far:
 * p(choice) ∝ exp Σ weight(feature, choice).
 */
import { hashPair } from "@phrasemill/runtime/portable";
import * as v from "valibot";
import { hashFeature, hashSpelling } from "../spelling-features.js";
import { foldedLetters, isCapital } from "./letters.js";

export interface RespellingModel {
  prefixes: string[];
  suffixes: string[];
  /** By lower-case letter: the chunks that it may become. The first is the letter itself. */
  chunks: Record<string, string[]>;
  /** One byte each. A feature's hash is where its weights start, one for each choice. */
  weights: Uint8Array;
}

const WEIGHT_UNIT = 1 / 24;
const ZERO_WEIGHT = 128;
/** Where the corpus says little, a word stays as it is. */
const COPY_BIAS = 3;
/** With the choice that stands for all those too rare to list, a step has one more. */
export const MOST_CHOICES = 40;

const choices = v.pipe(v.array(v.string()), v.minLength(1), v.maxLength(MOST_CHOICES));

export const respellingSchema: v.GenericSchema<unknown, RespellingModel> = v.object({
  prefixes: choices,
  suffixes: choices,
  chunks: v.record(v.string(), choices),
  weights: v.pipe(
    v.instance(Uint8Array),
    v.check(({ length }) => length > MOST_CHOICES, "too few weights"),
  ),
});

export function roundWeights(weights: Float32Array): Uint8Array {
  return new Uint8Array(Uint8ClampedArray.from(weights, (weight) => ZERO_WEIGHT + weight / WEIGHT_UNIT));
}

export function weightsOf({ weights }: RespellingModel): Float32Array {
  return new Float32Array(weights).map((byte) => (byte - ZERO_WEIGHT) * WEIGHT_UNIT);
}

/** Hashes. Those in `ofCopying` have one weight, for the first choice, which all letters share. */
export interface Features {
  ofChoice: number[];
  ofCopying: number[];
}

/** The source words on each side of a word, if it has any. Affixes depend on them: "in Durban", "eDurban". */
export interface Neighbours {
  before?: string;
  after?: string;
}

/** What a step knows of the chunks before it. */
export interface History {
  /** Hashes of the last two chunks. */
  last: number;
  beforeLast: number;
  /** How many letters were changed since the first was written, up to 2; −1 before that. */
  changes: number;
  /** How many letters in a row were dropped, up to 3. */
  dropped: number;
}

export const NO_HISTORY: History = { last: 0, beforeLast: 0, changes: -1, dropped: 0 };

function shapeOf(letter: string): string {
  if (isCapital(letter)) return "A";
  return /\p{N}/u.test(letter) ? "0" : /[\p{L}\p{M}]/u.test(letter) ? "a" : "-";
}

/** A source word, and the features of each step of respelling it. */
export class WordSteps {
  readonly letters: string[];
  readonly folded: string[];
  private readonly codes: number[];
  private readonly shapes: string;
  /** Capitals, small letters, digits and marks, with runs cut short: "Aaa", "a-AA". */
  private readonly shape: number;

  constructor(word: string) {
    this.letters = [...word];
    this.folded = foldedLetters(word);
    this.codes = this.folded.map((letter) => letter.codePointAt(0) ?? 0);
    this.shapes = this.letters.map(shapeOf).join("");
    this.shape = hashSpelling(this.shapes.replace(/([^0])\1+/g, "$1$1").slice(0, 6));
  }

  ofPrefix(neighbours: Neighbours | undefined): Features {
    return { ofChoice: [...this.ofWord(1), ...this.ofNeighbours(26, neighbours)], ofCopying: [] };
  }

  ofCasing(prefix: string): Features {
    return { ofChoice: [...this.ofWord(2), hashFeature(3, hashSpelling(prefix), this.shape)], ofCopying: [] };
  }

  ofLetter(at: number, { last, beforeLast, changes, dropped }: History): Features {
    const { shape, shapes } = this;
    const letter = this.codes[at];
    const [next, nextTwo, before] = [this.span(at + 1, 1), this.span(at + 1, 2), this.span(at - 1, 1)];
    const left = Math.min(this.codes.length - at, 5);
    // A capital or a hyphen further on marks the end of a source prefix: "uTrump", "e-Alicante".
    const place = hashSpelling(shapes[at] + (/a-?A|-/.exec(shapes.slice(at, at + 8))?.[0] ?? ""));
    return {
      ofChoice: [
        hashFeature(4, letter),
        hashFeature(5, letter, next),
        hashFeature(6, letter, nextTwo),
        hashFeature(7, letter, this.span(at + 1, 3)),
        hashFeature(8, letter, before, last),
        hashFeature(9, letter, before, next),
        hashFeature(10, letter, this.span(at - 2, 2)),
        hashFeature(11, letter, this.span(at - 2, 2), nextTwo),
        hashFeature(12, letter, last),
        hashFeature(13, letter, last, beforeLast),
        hashFeature(14, letter, changes, dropped),
        hashFeature(15, letter, shape),
        hashFeature(16, letter, place, Number(changes < 0)),
        hashFeature(17, letter, left, dropped),
      ],
      ofCopying: [
        hashFeature(18, 0),
        hashFeature(19, changes, shape),
        hashFeature(20, place, Number(changes < 0)),
        hashFeature(21, dropped, Number(changes < 0), left),
      ],
    };
  }

  ofSuffix({ last, beforeLast, changes, dropped }: History, neighbours: Neighbours | undefined): Features {
    const ofChunks = [
      hashFeature(22, last),
      hashFeature(23, last, beforeLast),
      hashFeature(24, changes, dropped),
    ];
    return {
      ofChoice: [...this.ofWord(25), ...ofChunks, ...this.ofNeighbours(27, neighbours)],
      ofCopying: [],
    };
  }

  after({ last, changes, dropped }: History, at: number, chunk: string): History {
    const isChanged = chunk !== this.folded[at];
    return {
      last: hashSpelling(chunk),
      beforeLast: last,
      changes: changes < 0 && chunk === "" ? -1 : Math.min(2, Math.max(0, changes) + Number(isChanged)),
      dropped: chunk === "" ? Math.min(3, dropped + 1) : 0,
    };
  }

  private ofWord(kind: number): number[] {
    const { length } = this.codes;
    const ends = [1, 2, 3].flatMap((count) => [this.span(0, count), this.span(length - count, count)]);
    return [0, this.shape, Math.min(length, 9), ...ends].map((value, index) =>
      hashFeature(kind, index, value),
    );
  }

  private ofNeighbours(kind: number, neighbours: Neighbours | undefined): number[] {
    if (neighbours === undefined) return [hashFeature(kind, 0)];
    const { before = "", after = "" } = neighbours;
    const [shapeBefore, shapeAfter] = [before, after].map((word) => hashSpelling(word && shapeOf(word[0])));
    return [
      hashFeature(kind, 1, hashSpelling(before.toLowerCase())),
      hashFeature(kind, 2, hashSpelling(after.toLowerCase())),
      hashFeature(kind, 3, shapeBefore),
      hashFeature(kind, 4, shapeBefore, hashSpelling(this.shapes[0])),
      hashFeature(kind, 5, shapeAfter, hashSpelling(this.shapes[0])),
      hashFeature(kind, 6, shapeBefore, this.codes[0]),
    ];
  }

  private span(start: number, length: number): number {
    let hash = 0;
    for (let at = start; at < start + length; at++)
      hash = hashPair(hash + 1, at >= 0 && at < this.codes.length ? this.codes[at] : 0);
    return hash;
  }
}

export function weightsAt(feature: number, weights: ArrayLike<number>): number {
  return (feature >>> 1) % (weights.length - MOST_CHOICES);
}

/** Writes the probabilities of a step's first `count` choices to `out`. */
export function choiceProbabilities(
  { ofChoice, ofCopying }: Features,
  weights: Float32Array,
  count: number,
  out: Float64Array,
): void {
  for (let choice = 0; choice < count; choice++) out[choice] = 0;
  out[0] = COPY_BIAS;
  for (const feature of ofChoice) {
    const start = weightsAt(feature, weights);
    for (let choice = 0; choice < count; choice++) out[choice] += weights[start + choice];
  }
  for (const feature of ofCopying) out[0] += weights[weightsAt(feature, weights)];
  let total = 0;
  for (let choice = 0; choice < count; choice++) {
    out[choice] = Math.exp(out[choice]);
    total += out[choice];
  }
  for (let choice = 0; choice < count; choice++) out[choice] /= total;
}
