/** What speaks for and against the words of a translation (after Ueffing and Ney 2007). */
import {
  type Derivation,
  EVIDENCE_SIZE,
  type FuzzyMatch,
  posteriors,
  type SentenceDecoder,
  sumValues,
} from "@phrasemill/decoder";

/** The inputs of the two regressions in calibration.ts. */
export interface Evidence {
  words: number[][];
  /** In characters, which is how chrF weighs them. */
  lengths: number[];
  sentence: number[];
}

const wordsOf = ({ phrases }: Derivation): string[] => phrases.flatMap(({ words }) => words);
const bigramsOf = (words: readonly string[]): string[] =>
  [...words, ""].map((word, at) => `${words[at - 1] ?? ""} ${word}`);

/** A sentence's likeliest translations, against which each of them is judged. */
export class EvidenceSpace {
  /** By word or bigram: the posterior of the translations that have it, and their plain share. */
  private readonly support = new Map<string, [number, number]>();
  private readonly bestPosterior: number;

  constructor(
    private readonly decoder: SentenceDecoder,
    private readonly source: readonly string[],
    derivations: readonly Derivation[],
    private readonly matches: readonly FuzzyMatch[],
  ) {
    const likeliest = derivations.slice(0, EVIDENCE_SIZE);
    const shares = posteriors(likeliest, decoder.featureNames, decoder.weights);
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

  evidenceFor(derivation: Derivation, omitted: number): Evidence {
    const { decoder, source, matches } = this;
    const perWord = (values: Float64Array, name: string, words = 1): number =>
      Math.max(-12, (values[decoder.featureNames.indexOf(name)] ?? 0) / words) / 4;
    const words = wordsOf(derivation);
    const bigrams = bigramsOf(words).map((key) => this.support.get(key)?.[0] ?? 0);
    const similarity = matches[0]?.similarity ?? 0;
    const rows: number[][] = [];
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
        rows.push([
          1,
          posterior,
          posterior ** 8,
          share,
          (bigrams[rows.length] + bigrams[rows.length + 1]) / 2,
          perWord(values, "target-given-source"),
          perWord(values, "source-given-target"),
          perWord(values, "lexical-target-given-source", ids.length),
          perWord(values, "language-model", ids.length),
          perWord(values, "word-choice", ids.length),
          perWord(values, "pair-rarity"),
          Number(isCopy),
          Number(isRepaired),
          Number(links.some(([, target]) => target === index)),
          Number(source.includes(word)),
          Number(/\p{L}/u.test(word)),
          Math.log(end - start),
          similarity,
          inMatches[0] ?? 0,
          inMatches.reduce((sum, value) => sum + value, 0) / 4,
        ]);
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
    const sentence = [
      similarity,
      similarity ** 4,
      Math.log(sources) / 2,
      1 / sources,
      derivation.phrases.length / sources,
      Number(derivation.phrases.length === 1),
      copies / sources,
      Math.min(1, omitted),
      this.bestPosterior,
      bigrams.reduce((sum, value) => sum + value) / bigrams.length,
      perWord(totals, "lexical-source-given-target", sources),
      perWord(totals, "language-model", targets + 1),
      perWord(totals, "dropped-words", sources / 4),
      perWord(totals, "distortion", sources),
      Math.log(targets / sources),
      agreements[0] ?? 0,
      agreements.reduce((sum, value) => sum + value, 0) / 4,
      perWord(totals, "target-given-source") / 3,
      perWord(totals, "lexical-target-given-source", targets),
      Math.log(Math.max(1, words.join("").length) / source.join("").length),
      words.filter((word) => source.includes(word)).length / targets,
      Number(derivation.expectedChrf !== undefined),
      4 * (derivation.expectedChrf ?? 0),
    ];
    return { words: rows, lengths: words.map(({ length }) => length), sentence };
  }
}
