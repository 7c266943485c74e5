/** Gathers what speaks for and against the words of a translation (after Ueffing and Ney 2007). */

import {
  type Derivation,
  EVIDENCE_SIZE,
  type FuzzyMatch,
  posteriors,
  type SentenceDecoder,
  sumValues,
} from "@phrasemill/decoder";
import type { Inputs } from "../model/settings.js";
import type { Translation } from "../translation.js";

/** The evidence holds the inputs of the two regressions in calibration.ts. */
export interface Evidence {
  words: Inputs[];
  /** The words' lengths are in characters, which is how chrF weighs them. */
  lengths: number[];
  sentence: Inputs;
}

const wordsOf = ({ phrases }: Derivation): string[] => phrases.flatMap(({ words }) => words);
const bigramsOf = (words: readonly string[]): string[] =>
  [...words, ""].map((word, at) => `${words[at - 1] ?? ""} ${word}`);

/** Holds a sentence's likeliest translations, against which each of them is judged. */
export class EvidenceSpace {
  /** Each word or bigram maps to the posterior of the translations that have it, and to their plain share. */
  private readonly support = new Map<string, [number, number]>();
  private readonly bestPosterior: number;

  constructor(
    private readonly decoder: SentenceDecoder,
    private readonly source: readonly string[],
    derivations: readonly Derivation[],
    private readonly matches: readonly FuzzyMatch[],
  ) {
    const likeliest = derivations.slice(0, EVIDENCE_SIZE);
    const shares = posteriors(likeliest, decoder);
    this.bestPosterior = Math.max(...shares);
    for (const [rank, derivation] of likeliest.entries()) {
      const words = wordsOf(derivation);
      for (const key of new Set([...words, ...bigramsOf(words)])) {
        const support = this.support.get(key) ?? [0, 0];
        support[0] += shares[rank];
        support[1] += 1 / likeliest.length;
        this.support.set(key, support);
      }
    }
  }

  evidenceFor(
    derivation: Derivation,
    omitted: number,
    { built, guessed }: Pick<Translation, "built" | "guessed">,
  ): Evidence {
    const { decoder, source, matches } = this;
    const perWord = (values: Float64Array, name: string, words = 1): number =>
      Math.max(-12, (values[decoder.featureNames.indexOf(name)] ?? 0) / words) / 4;
    const words = wordsOf(derivation);
    const bigrams = bigramsOf(words).map((key) => this.support.get(key)?.[0] ?? 0);
    const similarity = matches[0]?.similarity ?? 0;
    const rows: Inputs[] = [];
    let copies = 0;
    for (const { ids, values, links, isCopy, start, end, source: lookedUp } of derivation.phrases) {
      const isRepaired = lookedUp.join(" ") !== source.slice(start, end).join(" ");
      copies += isCopy || isRepaired ? 1 : 0;
      for (const [index, id] of ids.entries()) {
        const word = words[rows.length];
        const [posterior, share] = this.support.get(word) ?? [0, 0];
        const inMatches = matches.map(({ target, similarity }) =>
          Array.prototype.includes.call(target, id) ? similarity : 0,
        );
        rows.push({
          bias: 1,
          posterior: posterior,
          "sharp-posterior": posterior ** 8,
          share: share,
          "bigram-posterior": (bigrams[rows.length] + bigrams[rows.length + 1]) / 2,
          "target-given-source": perWord(values, "target-given-source"),
          "source-given-target": perWord(values, "source-given-target"),
          "lexical-target-given-source": perWord(values, "lexical-target-given-source", ids.length),
          "language-model": perWord(values, "language-model", ids.length),
          "word-choice": perWord(values, "word-choice", ids.length),
          "pair-rarity": perWord(values, "pair-rarity"),
          copied: Number(isCopy),
          repaired: Number(isRepaired),
          linked: Number(links.some(([, target]) => target === index)),
          "in-source": Number(source.includes(word)),
          "has-letters": Number(/\p{L}/u.test(word)),
          "phrase-length": Math.log(end - start),
          similarity: similarity,
          "in-best-match": inMatches[0] ?? 0,
          "in-matches": inMatches.reduce((sum, value) => sum + value, 0) / 4,
          built: Number(
            built.some(({ targetSpan: [first, end] }) => first <= rows.length && rows.length < end),
          ),
          guessed: Number(links.some(([source, target]) => target === index && guessed.includes(source))),
        });
      }
    }
    const pairsOf = (ids: ArrayLike<number>): string[] => bigramsOf(Array.from(ids, String));
    const own = new Set(pairsOf(derivation.phrases.flatMap(({ ids }) => ids)));
    const agreements = matches.map(
      ({ target, similarity }) =>
        (similarity * pairsOf(target).filter((pair) => own.has(pair)).length) /
        Math.max(own.size, target.length + 1),
    );
    const totals = sumValues(derivation, new Float64Array(decoder.featureNames.length));
    const [sources, targets] = [source.length, Math.max(1, words.length)];
    const sentence = {
      similarity: similarity,
      "sharp-similarity": similarity ** 4,
      length: Math.log(sources) / 2,
      "inverse-length": 1 / sources,
      phrases: derivation.phrases.length / sources,
      "one-phrase": Number(derivation.phrases.length === 1),
      "unknown-words": copies / sources,
      omits: Math.min(1, omitted),
      "best-posterior": this.bestPosterior,
      "bigram-posterior": bigrams.reduce((sum, value) => sum + value) / bigrams.length,
      "lexical-source-given-target": perWord(totals, "lexical-source-given-target", sources),
      "language-model": perWord(totals, "language-model", targets + 1),
      "dropped-words": perWord(totals, "dropped-words", sources / 4),
      distortion: perWord(totals, "distortion", sources),
      "word-ratio": Math.log(targets / sources),
      "like-best-match": agreements[0] ?? 0,
      "like-matches": agreements.reduce((sum, value) => sum + value, 0) / 4,
      "target-given-source": perWord(totals, "target-given-source") / 3,
      "lexical-target-given-source": perWord(totals, "lexical-target-given-source", targets),
      "character-ratio": Math.log(Math.max(1, words.join("").length) / source.join("").length),
      "in-source": words.filter((word) => source.includes(word)).length / targets,
      combined: Number(derivation.expectedGain !== undefined),
      "expected-gain": 4 * (derivation.expectedGain ?? 0),
      "builds-or-guesses": Math.min(1, built.length + guessed.length),
    };
    return { words: rows, lengths: words.map(({ length }) => length), sentence };
  }
}
