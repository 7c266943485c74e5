/**
 * Linear interpolation, p(w | h) = Σ λₖ pₖ(w | h), as one back-off model: every n-gram that any of the models
 * lists has exactly that probability, and the back-off weights make each distribution sum to 1.
 */
import {
  SENTENCE_END,
  SENTENCE_START,
  type Sentences,
  sentenceAt,
  sentenceCount,
} from "@phrasemill/corpus/portable";
import { checkpoint, PhrasemillError, type RunOptions, UsageError } from "@phrasemill/runtime/portable";
import { LanguageModel } from "../query/language-model.js";
import { EMPTY_STATE, type LanguageModelTables } from "../query/layout.js";
import { pack } from "../query/pack.js";
import { unpack } from "../query/unpack.js";
import { TrieBuilder } from "../trie/builder.js";
import { type ModelLevel, toLog10 } from "../trie/levels.js";

const MAX_ITERATIONS = 1000;
const WEIGHT_TOLERANCE = 1e-6;

/** A model over the words of all the models: those that it lacks share its unknown word's probability evenly. */
class Component {
  readonly model: LanguageModel;
  private readonly unknownShare: number;

  constructor(tables: LanguageModelTables, allWords: number) {
    this.model = new LanguageModel(tables);
    const ownWords = tables.ngramCounts[0] - Number(this.model.knows(SENTENCE_START));
    this.unknownShare = 1 / (1 + allWords - ownWords);
  }

  probability(state: number, word: number): number {
    const probability = Math.exp(this.model.score(state, word) * Math.LN10);
    if (word === SENTENCE_START) return 0;
    return this.model.knows(word) ? probability : probability * this.unknownShare;
  }
}

function componentsOf(models: readonly LanguageModelTables[]): Component[] {
  const queries = models.map((tables) => new LanguageModel(tables));
  let allWords = 1;
  for (let word = SENTENCE_END; word < vocabularySizeOf(models); word++) {
    if (queries.some((model) => model.knows(word))) allWords++;
  }
  return models.map((tables) => new Component(tables, allWords));
}

function vocabularySizeOf(models: readonly LanguageModelTables[]): number {
  return Math.max(...models.map((tables) => tables.vocabularySize));
}

/** The maximum-likelihood weights on held-out text, by EM. Words that no model knows are left out. */
export async function fitMixtureWeights(
  models: readonly LanguageModelTables[],
  text: Sentences,
  options: RunOptions = {},
): Promise<number[]> {
  const components = componentsOf(models);
  const probabilitiesByModel = components.map(
    () => new Float64Array(text.tokens.length + sentenceCount(text)),
  );
  let tokenCount = 0;
  for (let sentence = 0; sentence < sentenceCount(text); sentence++) {
    const states = components.map(({ model }) => model.startState);
    for (const word of [...sentenceAt(text, sentence), SENTENCE_END]) {
      for (const [index, component] of components.entries()) {
        probabilitiesByModel[index][tokenCount] = Math.max(
          component.probability(states[index], word),
          1e-200,
        );
        states[index] = component.model.nextState;
      }
      if (components.some(({ model }) => model.knows(word))) tokenCount++;
    }
    if (sentence % 1000 === 0) await checkpoint(options.signal);
  }
  if (tokenCount === 0) throw new PhrasemillError("the models know no word of the held-out text");
  let weights = models.map(() => 1 / models.length);
  for (let iteration = 0, change = 1; iteration < MAX_ITERATIONS && change > WEIGHT_TOLERANCE; iteration++) {
    const previous = weights;
    weights = reestimateWeights(probabilitiesByModel, tokenCount, previous);
    change = Math.max(...weights.map((weight, index) => Math.abs(weight - previous[index])));
    await checkpoint(options.signal);
  }
  return weights;
}

/** One iteration of EM. */
function reestimateWeights(
  probabilitiesByModel: readonly Float64Array[],
  tokenCount: number,
  weights: readonly number[],
): number[] {
  const expectedCounts = weights.map(() => 0);
  for (let token = 0; token < tokenCount; token++) {
    // E-step: each model's posterior for this token, λₖ pₖ / Σ λⱼ pⱼ, is added to its expected count.
    let total = 0;
    for (let index = 0; index < weights.length; index++)
      total += weights[index] * probabilitiesByModel[index][token];
    for (let index = 0; index < weights.length; index++)
      expectedCounts[index] += (weights[index] * probabilitiesByModel[index][token]) / total;
  }
  // M-step: the new weights are the expected counts, normalised.
  return expectedCounts.map((count) => count / tokenCount);
}

/** Weights scaled to sum to 1. */
export function mixtureWeights(weights: readonly number[], models: number): number[] {
  if (weights.length !== models)
    throw new UsageError(`${models} models need ${models} weights, not ${weights.length}`);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (!(total > 0 && Number.isFinite(total)) || weights.some((weight) => weight < 0)) {
    throw new UsageError(`weights must be at least 0, and not all 0, unlike ${weights.join(",")}`);
  }
  return weights.map((weight) => weight / total);
}

/** Merges models whose ids come from one vocabulary. Their orders and their words may differ. */
export async function mixLanguageModels(
  models: readonly LanguageModelTables[],
  weights: readonly number[],
  options: RunOptions = {},
): Promise<LanguageModelTables> {
  const normalized = mixtureWeights(weights, models.length);
  const { signal, onProgress } = options;
  const levels = await unionOf(models, signal);
  const sums = levels.map((level) => new Float32Array(level.words.length));
  for (const [index, component] of componentsOf(models).entries()) {
    let states: Int32Array = Int32Array.of(EMPTY_STATE);
    for (const [depth, level] of levels.entries()) {
      states = addProbabilities(component, normalized[index], level, states, sums[depth]);
      onProgress?.({
        stage: "Mixing",
        done: index * levels.length + depth + 1,
        total: models.length * levels.length,
      });
      await checkpoint(signal);
    }
  }
  for (const [depth, { probabilities, backoffs }] of levels.entries()) {
    for (let ngram = 0; ngram < probabilities.length; ngram++) {
      if (!Number.isNaN(probabilities[ngram])) probabilities[ngram] = toLog10(sums[depth][ngram]);
    }
    for (let context = 0; context < backoffs.length; context++) {
      const { starts } = levels[depth + 1];
      if (starts[context + 1] > starts[context]) backoffs[context] = Number.NaN;
    }
  }
  return pack(levels, signal);
}

/** Every n-gram of any model, with 0 for its probability and back-off weight. */
async function unionOf(models: readonly LanguageModelTables[], signal?: AbortSignal): Promise<ModelLevel[]> {
  const trie = new TrieBuilder(Math.max(...models.map((tables) => tables.order)));
  for (const tables of models) {
    let contexts = new Int32Array(1);
    for (const [depth, { starts, words, probabilities }] of unpack(tables).entries()) {
      const numbers = new Int32Array(words.length);
      for (let context = 0; context < contexts.length; context++) {
        for (let ngram = starts[context]; ngram < starts[context + 1]; ngram++) {
          numbers[ngram] = trie.findOrAdd(depth, contexts[context], words[ngram]);
          if (!Number.isNaN(probabilities[ngram])) trie.set(depth, numbers[ngram], 0, 0);
        }
      }
      contexts = numbers;
      await checkpoint(signal);
    }
  }
  return trie.build(vocabularySizeOf(models));
}

/** Returns the component's state after each n-gram. */
function addProbabilities(
  component: Component,
  weight: number,
  { starts, words }: ModelLevel,
  contextStates: Int32Array,
  sums: Float32Array,
): Int32Array {
  const states = new Int32Array(words.length);
  for (let context = 0; context < contextStates.length; context++) {
    for (let ngram = starts[context]; ngram < starts[context + 1]; ngram++) {
      sums[ngram] += weight * component.probability(contextStates[context], words[ngram]);
      states[ngram] = component.model.nextState;
    }
  }
  return states;
}
