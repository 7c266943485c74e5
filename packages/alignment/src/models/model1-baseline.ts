/**
 * Model 1's perplexity on the words that the lexicon is scored on: p = Σ_i t(target | source_i) / (length
 * + 1).
 */
import {
  type ParallelCorpus,
  type SentencePairs,
  sentenceAt,
  sentenceCount,
  UNKNOWN_WORD,
} from "@phrasemill/corpus/portable";
import { checkpoint, type RunOptions } from "@phrasemill/runtime/portable";
import { Random } from "@phrasemill/statistics";
import { type CellIndex, findCell } from "../em/cell-index.js";
import { Direction } from "../em/direction.js";
import { TranslationTable } from "../em/translation-table.js";
import { Likelihood, type Perplexity } from "../lexicon/perplexity.js";
import { indexCorpus } from "../lexicon/training/train.js";
import { Ibm1 } from "./classic/ibm1.js";

export interface Model1Baseline {
  iterations: number;
  /** The weight of the target words' frequencies in every t. */
  unigramShare: number;
  dev: Perplexity;
  test: Perplexity;
}

const MAX_ITERATIONS = 20;
const UNIGRAM_SHARES = [0.01, 0.02, 0.05, 0.1, 0.2];

/** Model 1 as it is, and mixed with a unigram model, each with the settings that suit `dev` best. */
export async function model1Baselines(
  corpus: ParallelCorpus,
  dev: SentencePairs,
  test: SentencePairs,
  options: RunOptions = {},
): Promise<{ plain: Model1Baseline; smoothed: Model1Baseline }> {
  const indexed = await indexCorpus(corpus, options.signal);
  const direction = new Direction(indexed, false);
  const table = new TranslationTable(direction);
  const model = new Ibm1({ direction, table, previous: undefined, hardEm: false, random: new Random(1) });
  const unigram = new Float64Array(direction.targetVocabularySize);
  for (const word of corpus.target.tokens) unigram[word] += 1 / corpus.target.tokens.length;

  const score = (pairs: SentencePairs, unigramShare: number): Perplexity => {
    const likelihood = new Likelihood();
    for (let pair = 0; pair < sentenceCount(pairs.source); pair++) {
      const source = sentenceAt(pairs.source, pair);
      for (const word of sentenceAt(pairs.target, pair)) {
        if (unigram[word] === 0) {
          likelihood.unknownWords++;
          continue;
        }
        const translations = Array.from(source, (from) =>
          from === UNKNOWN_WORD ? unigram[word] : translation(indexed.index, table, from, word),
        );
        const links = [table.probabilities[direction.firstNullCell + word], ...translations].map(
          (probability) =>
            ((1 - unigramShare) * probability + unigramShare * unigram[word]) / (source.length + 1),
        );
        likelihood.add(
          links.reduce((sum, link) => sum + link),
          Math.max(...links),
        );
      }
    }
    return likelihood.perplexity();
  };

  const candidates: Model1Baseline[] = [];
  for (let iterations = 1; iterations <= MAX_ITERATIONS; iterations++) {
    for (let number = 0; number < direction.pairCount; number++) {
      if (number % 1000 === 0) await checkpoint(options.signal);
      const pair = direction.load(number);
      if (pair !== undefined) model.expect(pair);
    }
    model.maximize();
    for (const unigramShare of [0, ...UNIGRAM_SHARES]) {
      candidates.push({
        iterations,
        unigramShare,
        dev: score(dev, unigramShare),
        test: score(test, unigramShare),
      });
    }
  }
  candidates.sort((one, other) => one.dev.summed - other.dev.summed);
  return {
    plain: candidates.filter(({ unigramShare }) => unigramShare === 0)[0],
    smoothed: candidates.filter(({ unigramShare }) => unigramShare > 0)[0],
  };
}

function translation(index: CellIndex, table: TranslationTable, source: number, target: number): number {
  const cell = findCell(index, source, target);
  return index.cellSources[cell] === source && index.cellTargets[cell] === target
    ? table.probabilities[cell]
    : 0;
}
