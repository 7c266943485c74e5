/**
 * Pairwise word order (Tromble and Eisner 2009): a logistic regression on whether two source words change
 * places, learnt from the corpus's links by AdaGrad.
 */
import { type CorpusLinks, linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { type Sentences, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { Random } from "@phrasemill/statistics";
import { roundWeights } from "../round-weights.js";
import { OrderFeatures, type PairwiseOrderModel } from "./model.js";

const LEARNING_RATE = 0.06;
/** Keeps the first steps of a rare feature short. */
const INITIAL_SQUARES = 1;
const MOST_COMPARISONS = 24_000_000;
const MOST_PASSES = 2;
const MOST_WEIGHT_BITS = 20;
/** Most errors are smaller. Such a one counts as this much or not at all, by chance, which keeps its mean. */
const LEAST_ERROR = 0.2;
const UNLINKED = -1;

export interface PairwiseOrderTask {
  source: Sentences;
  links: CorpusLinks;
  sourceClasses: Int32Array;
  reach: number;
  seed: number;
}

export function trainPairwiseOrder({
  source,
  links,
  sourceClasses,
  reach,
  seed,
}: PairwiseOrderTask): PairwiseOrderModel {
  const bits = Math.min(MOST_WEIGHT_BITS, 35 - Math.clz32(source.tokens.length));
  const model = { reach, sourceClasses, weights: new Float32Array(2 ** bits) };
  const random = new Random(seed);
  const learner = new OrderTrainer(model, random);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    for (const pair of random.permutation(sentenceCount(source))) {
      if (learner.comparisons > MOST_COMPARISONS) return roundOrderModel(model);
      learner.learn(sentenceAt(source, pair), sentenceAt(links, pair));
    }
  }
  return roundOrderModel(model);
}

export function roundOrderModel(model: PairwiseOrderModel): PairwiseOrderModel {
  return { ...model, weights: roundWeights(model.weights) };
}

class OrderTrainer {
  comparisons = 0;
  private readonly features: OrderFeatures;
  private readonly squares: Float32Array;

  constructor(
    private readonly model: PairwiseOrderModel,
    private readonly random: Random,
  ) {
    this.features = new OrderFeatures(model);
    this.squares = new Float32Array(model.weights.length).fill(INITIAL_SQUARES);
  }

  learn(words: Int32Array, links: Int32Array): void {
    if (links.length === 0) return;
    const places = new Int32Array(words.length).fill(UNLINKED);
    for (let index = links.length - 1; index >= 0; index--)
      places[linkSource(links[index])] = linkTarget(links[index]);
    // An unlinked word may go with either neighbour, so each way counts half.
    const withPrevious = fillGaps(places.slice());
    const withNext = fillGaps(places.toReversed()).reverse();
    this.features.load(words);
    for (let first = 0; first < words.length; first++) {
      for (let second = first + 1; second < words.length && second <= first + this.model.reach; second++) {
        const swaps =
          Number(withPrevious[second] < withPrevious[first]) + Number(withNext[second] < withNext[first]);
        this.update(1 / (1 + Math.exp(-this.features.swapOdds(first, second))) - swaps / 2);
      }
    }
  }

  private update(exactError: number): void {
    const { places, count } = this.features;
    const { weights } = this.model;
    const { squares } = this;
    this.comparisons++;
    if (Math.abs(exactError) <= LEAST_ERROR * this.random.next()) return;
    const error = Math.sign(exactError) * Math.max(LEAST_ERROR, Math.abs(exactError));
    for (let feature = 0; feature < count; feature++) {
      squares[places[feature]] += error * error;
      weights[places[feature]] -= (LEARNING_RATE * error) / Math.sqrt(squares[places[feature]]);
    }
  }
}

/** Gives each unlinked word the place of the linked one before it, or else of the first. */
function fillGaps(places: Int32Array): Int32Array {
  let last = places.find((place) => place !== UNLINKED) as number;
  for (let at = 0; at < places.length; at++) {
    if (places[at] === UNLINKED) places[at] = last;
    last = places[at];
  }
  return places;
}
