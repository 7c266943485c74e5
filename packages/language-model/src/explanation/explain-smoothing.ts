import { SENTENCE_START, type Sentences, Vocabulary } from "@phrasemill/corpus/portable";
import { UsageError } from "@phrasemill/runtime/portable";
import { countNgrams } from "../estimation/count.js";
import { checkedSettings, type EstimateOptions, METHODS } from "../estimation/estimate.js";
import { interpolate } from "../estimation/interpolate.js";
import { LineEncoder, readText, type TextOptions } from "../input/read-text.js";
import { discountsFor, predictedWordCount, type SmoothedLevel } from "../smoothing/method.js";
import { type CountLevel, LOG_ZERO, type ModelLevel, ROUNDING_ERROR } from "../trie/levels.js";
import {
  type ExplainedSentence,
  explainWords,
  isListOfLines,
  type Lines,
  readShortText,
} from "./explained-text.js";

/** One order's part in p(w | h) = share + backoffWeight · lowerOrder, for an n-gram hw. */
export interface SmoothingTerm {
  ngram: string[];
  /** How often the training text has it. */
  count: number;
  /** How many different words precede it, where Kneser-Ney uses that in place of the count. */
  continuationCount?: number;
  /** Those counts, or continuation counts, summed over all words after h. */
  total: number;
  /** How many different words follow h. */
  followers: number;
  /** Where the method discounts counts: share = (count − discount) / total. */
  discount?: number;
  /** Under add-one: V, the words of the text with `</s>` and `<unk>`. The first term is (count + 1) / (total + V). */
  vocabularySize?: number;
  share: number;
  /** 1 if h was never seen, and 0 for a seen n-gram under Katz back-off. */
  backoffWeight: number;
  /** The next term's probability, or below the 1-grams that of the uniform distribution. */
  lowerOrder: number;
  probability: number;
}

/** What the estimator had in hand for one order. */
interface Order {
  level: CountLevel;
  /** The counts that were discounted, and the discounts by count. */
  counts: Int32Array;
  discounts?: Float64Array;
  shares: Float32Array;
  isKatzBackoff: boolean;
  model: ModelLevel;
}

const ABSENT = -1;

/** Estimates a model from `training`, and shows how each word of `lines` gets its probability from the counts. */
export async function explainSmoothing(
  training: Lines,
  lines: Lines,
  options: Omit<EstimateOptions, "prune" | "spillFolder"> & TextOptions = {},
): Promise<ExplainedSentence<SmoothingTerm>[]> {
  const { order, smoothing } = checkedSettings(options);
  const vocabulary = new Vocabulary();
  const trainingText = await readTraining(training, vocabulary, options);
  const blank = trainingText.offsets.findIndex((start, line, offsets) => start === offsets[line + 1]);
  if (blank >= 0)
    options.onWarning?.(
      `line ${blank + 1} of the training text is blank, and each such line counts as a sentence`,
    );
  const knownWords = vocabulary.size;
  const text = await readShortText(lines, vocabulary, options);
  const orders = await estimateOrders(trainingText, knownWords, options);
  const { level, shares } = orders[0];
  const vocabularySize = predictedWordCount(level);
  const uniform = 1 / vocabularySize;
  const leftover = shares.reduce((rest, share) => rest - share, 1);
  const unigramWeight = leftover < ROUNDING_ERROR ? 0 : leftover;

  return explainWords(text, vocabulary, { order, knows: (word) => word < knownWords }, (ngram) => {
    const steps: SmoothingTerm[] = [];
    for (let length = 1; length <= ngram.length; length++) {
      const suffix = ngram.slice(-length);
      const term = termOf(orders, suffix, steps[0]?.probability ?? uniform, unigramWeight);
      steps.unshift({
        ngram: suffix.map((id) => vocabulary.words[id]),
        ...term,
        ...(smoothing === "add-one" && { vocabularySize }),
      });
    }
    return { score: scoreOf(orders, ngram), steps };
  });
}

async function readTraining(
  training: Lines,
  vocabulary: Vocabulary,
  options: TextOptions,
): Promise<Sentences> {
  if (!isListOfLines(training)) return readText(training, vocabulary, options);
  const encoder = new LineEncoder(vocabulary, options);
  encoder.add(training);
  if (encoder.sentences().tokens.length === 0) throw new UsageError("the training text has no words");
  return encoder.sentences();
}

/** Runs the estimator's stages, and copies what the last one overwrites. */
async function estimateOrders(
  text: Sentences,
  vocabularySize: number,
  options: EstimateOptions,
): Promise<Order[]> {
  const { order, smoothing, thresholds } = checkedSettings({ ...options, prune: [] });
  const method = METHODS[smoothing];
  const smoothed: SmoothedLevel[] = [];
  async function* copied(): AsyncGenerator<SmoothedLevel> {
    for await (const level of method(countNgrams(text, vocabularySize, order, options), options)) {
      smoothed.push({ ...level, discounted: level.discounted.slice() });
      yield level;
    }
  }
  const models: ModelLevel[] = [];
  for await (const model of interpolate(copied(), thresholds)) models.push(model);
  return smoothed.map(({ level, discounted, isKatzBackoff = false }, depth) => {
    const counts = method.discounting?.adjustedCounts?.(level, smoothed[depth + 1]?.level) ?? level.counts;
    const discounts = method.discounting && discountsFor(counts, method.discounting, options);
    return { level, counts, discounts, shares: discounted, isKatzBackoff, model: models[depth] };
  });
}

/** An n-gram's index in its level, or ABSENT. The empty one has the index 0. */
function find(orders: readonly Order[], ngram: readonly number[]): number {
  return ngram.reduce((context, word, depth) => {
    if (context === ABSENT) return ABSENT;
    const { starts, words } = orders[depth].level;
    const place = words.subarray(starts[context], starts[context + 1]).indexOf(word);
    return place < 0 ? ABSENT : starts[context] + place;
  }, 0);
}

function logBackoff(orders: readonly Order[], context: readonly number[]): number {
  const index = find(orders, context);
  return index === ABSENT ? 0 : orders[context.length - 1].model.backoffs[index];
}

/** log10 p from the finished levels, which is what the ARPA file would give. */
function scoreOf(orders: readonly Order[], ngram: readonly number[]): number {
  const index = find(orders, ngram);
  if (index !== ABSENT) return orders[ngram.length - 1].model.probabilities[index];
  return logBackoff(orders, ngram.slice(0, -1)) + scoreOf(orders, ngram.slice(1));
}

function fromLog10(logarithm: number): number {
  return logarithm <= LOG_ZERO ? 0 : 10 ** logarithm;
}

function termOf(
  orders: readonly Order[],
  ngram: readonly number[],
  lowerOrder: number,
  unigramWeight: number,
): Omit<SmoothingTerm, "ngram"> {
  const { level, counts, discounts, shares, isKatzBackoff } = orders[ngram.length - 1];
  const context = find(orders, ngram.slice(0, -1));
  const index = find(orders, ngram);
  const siblings =
    context === ABSENT ? [] : [...counts.subarray(level.starts[context], level.starts[context + 1])];
  const [count, discountedCount, share] = [level.counts, counts, shares].map((values) => values[index] ?? 0);
  const probability = fromLog10(scoreOf(orders, ngram));
  const weight = ngram.length === 1 ? unigramWeight : fromLog10(logBackoff(orders, ngram.slice(0, -1)));
  // Katz back-off adds to a seen n-gram only where no unseen word is left to take the weight.
  const standsAlone =
    isKatzBackoff && ngram.length > 1 && count > 0 && probability - share < (weight * lowerOrder) / 2;
  return {
    count,
    ...(counts !== level.counts && ngram[0] !== SENTENCE_START && { continuationCount: discountedCount }),
    total: siblings.reduce((sum, sibling) => sum + sibling, 0),
    followers: siblings.filter((sibling) => sibling > 0).length,
    ...(discounts && { discount: discounts[Math.min(discountedCount, discounts.length - 1)] }),
    share,
    backoffWeight: standsAlone ? 0 : weight,
    lowerOrder,
    probability,
  };
}
