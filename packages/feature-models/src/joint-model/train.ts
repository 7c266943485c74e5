/**
 * Trains the joint model by noise-contrastive estimation: it learns to generate each word from other words that
 * the corpus has at the same source word (Zhang et al. 2015). So it spends nothing on the dictionary, which
 * the phrase table has, and its scores need no normalising.
 */
import type { CorpusLinks } from "@phrasemill/alignment/portable";
import {
  SENTENCE_END,
  SENTENCE_START,
  type SentencePairs,
  type Sentences,
  sentenceAt,
  sentenceCount,
  wordCounts,
} from "@phrasemill/corpus/portable";
import { IntList, sharedArray } from "@phrasemill/runtime/portable";
import { Random } from "@phrasemill/statistics";
import { roundWeights } from "../round-weights.js";
import {
  LAST_WORD,
  type NeuralJointModel,
  OUTPUT,
  placeOfSentence,
  sourceRow,
  targetRow,
  WORD_BEFORE_LAST,
} from "./model.js";
import { NOISE_SAMPLES, NoiseSamples } from "./noise-samples.js";
import { VectorRows } from "./vector-rows.js";

const WIDTH = 128;
const WINDOW = 3;
const INITIAL_RANGE = 0.02;
const LEARNING_RATE = 0.09;
/** Keeps the first steps of a rare unit short. Longer ones learn its few sentences by heart. */
const INITIAL_SQUARES = 60;
const PASSES = 3;
/** A larger corpus gets fewer passes, and a very large one only a sample. */
const MOST_WORDS_READ = 7_000_000;
const LEAST_COUNT = 5;
/** A side has a unit of its own for so many of its commonest words: one for every 500 of the text, within these bounds. */
const WORD_UNITS = { fewest: 2000, most: 4000, wordsForEach: 500 };
/** Word dropout: a word seen n times is read as its class with probability DROPOUT_COUNT / (DROPOUT_COUNT + n). */
const DROPOUT_COUNT = 2;

export interface JointModelTask extends SentencePairs {
  links: CorpusLinks;
  /** By word id, from FIRST_WORD on. */
  sourceClasses: Int32Array;
  targetClasses: Int32Array;
  seed: number;
}

export function trainJointModel(task: JointModelTask): NeuralJointModel {
  const learner = new JointModelTrainer(task);
  const total = Math.min(MOST_WORDS_READ, PASSES * task.target.tokens.length);
  for (let read = 0; read < total; ) {
    for (const pair of learner.random.permutation(sentenceCount(task.target))) {
      if (read >= total) break;
      // The learning rate falls to zero over the second half.
      read += learner.learn(pair, LEARNING_RATE * Math.min(1, 2 * (1 - read / total)));
    }
  }
  return roundJointModel(learner.model());
}

export function roundJointModel(model: NeuralJointModel): NeuralJointModel {
  return { ...model, rows: roundWeights(model.rows) };
}

/** One side's words as units. */
class Units {
  readonly byWord: Uint16Array;
  readonly count: number;
  /** The loaded sentence, between two margins of WINDOW boundary marks. */
  readonly padded = new IntList();
  private readonly occurrences: Int32Array;

  constructor(
    private readonly text: Sentences,
    private readonly classes: Int32Array,
  ) {
    const occurrences = wordCounts(text, classes.length);
    const { fewest, most, wordsForEach } = WORD_UNITS;
    const common = [...occurrences.keys()]
      .filter((word) => occurrences[word] >= LEAST_COUNT)
      .sort((first, second) => occurrences[second] - occurrences[first])
      .slice(0, Math.max(fewest, Math.min(most, text.tokens.length / wordsForEach)));
    const firstWordUnit = classes.reduce((highest, unit) => Math.max(highest, unit)) + 1;
    this.occurrences = occurrences;
    this.count = firstWordUnit + common.length;
    this.byWord = sharedArray(Uint16Array, classes.length);
    this.byWord.set(classes);
    for (const [rank, word] of common.entries()) this.byWord[word] = firstWordUnit + rank;
  }

  /** Returns the sentence's length. */
  load(sentence: number, random: Random): number {
    const { padded, occurrences } = this;
    const words = sentenceAt(this.text, sentence);
    padded.length = 0;
    while (padded.length < WINDOW) padded.push(SENTENCE_START);
    for (const word of words) {
      const isDropped = random.next() * (DROPOUT_COUNT + occurrences[word]) < DROPOUT_COUNT;
      padded.push(isDropped ? this.classes[word] : this.byWord[word]);
    }
    while (padded.length < words.length + 2 * WINDOW) padded.push(SENTENCE_END);
    return words.length;
  }
}

class JointModelTrainer {
  readonly window = WINDOW;
  readonly random: Random;
  readonly sourceUnitCount: number;
  readonly targetUnitCount: number;
  private readonly source: Units;
  private readonly target: Units;
  private readonly noise: NoiseSamples;
  private readonly rows: VectorRows;
  /** AdaGrad's sums of squared gradients, one for a whole row. */
  private readonly squares: Float32Array;
  private readonly inputs = new Int32Array(2 * WINDOW + 3);
  /** Working rows, after the model's. */
  private readonly hidden: number;
  private readonly hiddenGradient: number;
  private readonly sentence: number;
  private readonly sentenceGradient: number;

  constructor(private readonly task: JointModelTask) {
    this.random = new Random(task.seed);
    this.source = new Units(task.source, task.sourceClasses);
    this.target = new Units(task.target, task.targetClasses);
    this.sourceUnitCount = this.source.count;
    this.targetUnitCount = this.target.count;
    this.noise = new NoiseSamples(task, task.links, this.source.byWord.length, this.target.byWord);
    const size = targetRow(this, OUTPUT + 1, 0);
    this.hidden = size;
    this.hiddenGradient = size + 1;
    this.sentence = size + 2;
    this.sentenceGradient = size + 3;
    this.rows = new VectorRows(size + 4, WIDTH);
    this.squares = new Float32Array(size).fill(INITIAL_SQUARES);
    for (let at = 0; at < size * WIDTH; at++)
      this.rows.floats[at] = INITIAL_RANGE * (this.random.next() - 0.5);
  }

  model(): NeuralJointModel {
    return {
      width: WIDTH,
      window: WINDOW,
      sourceUnits: this.source.byWord,
      targetUnits: this.target.byWord,
      sourceUnitCount: this.sourceUnitCount,
      targetUnitCount: this.targetUnitCount,
      rows: this.rows.floats.subarray(0, this.squares.length * WIDTH),
    };
  }

  /** Returns the number of target words. */
  learn(pair: number, learningRate: number): number {
    const { rows, inputs, noise, random, task } = this;
    const sources = this.source.load(pair, random);
    const targets = this.target.load(pair, random);
    const source = this.source.padded.items;
    const target = this.target.padded.items;
    const anywhere = placeOfSentence(this);
    const share = 1 / Math.sqrt(sources);
    const step = learningRate * Math.sqrt(WIDTH);
    rows.clear(this.sentence);
    rows.clear(this.sentenceGradient);
    for (let at = WINDOW; at < WINDOW + sources; at++)
      rows.addScaled(this.sentence, sourceRow(this, anywhere, source[at]), share);

    for (let at = 0, token = task.target.offsets[pair]; at < targets; at++, token++) {
      const affiliation = noise.affiliations[token];
      for (let place = 0; place < anywhere; place++)
        inputs[place] = sourceRow(this, place, source[affiliation + place]);
      inputs[anywhere] = targetRow(this, LAST_WORD, target[WINDOW + at - 1]);
      inputs[anywhere + 1] = targetRow(this, WORD_BEFORE_LAST, target[WINDOW + at - 2]);
      const affiliatedWord = task.source.tokens[task.source.offsets[pair] + affiliation];
      noise.draw(this.target.byWord[task.target.tokens[token]], affiliatedWord, random);
      this.learnWord(step);
      rows.addScaled(this.sentenceGradient, this.hiddenGradient, share);
    }
    const square = rows.dot(this.sentenceGradient, this.sentenceGradient);
    for (let at = WINDOW; at < WINDOW + sources; at++) {
      this.selectStep(0, sourceRow(this, anywhere, source[at]), square, step);
      rows.spread(this.sentenceGradient, 1);
    }
    return targets;
  }

  private learnWord(step: number): void {
    const { rows, inputs, hidden, hiddenGradient } = this;
    const { units, draws } = this.noise;
    for (let input = 0; input < inputs.length; input++) rows.select(input, inputs[input], 1);
    rows.select(inputs.length, this.sentence, 1);
    rows.combine(hidden, inputs.length + 1);
    rows.keepWherePositive(hidden, hidden);
    rows.floats[hidden * WIDTH] = 1;
    const hiddenSquare = rows.dot(hidden, hidden);

    const firstOutput = targetRow(this, OUTPUT, 0);
    for (let index = 0; index < units.length; index++)
      rows.select(index, firstOutput + units.items[index], 0);
    rows.project(hidden, units.length);
    for (let index = 0; index < units.length; index++) {
      const probabilityOfData = 1 / (1 + NOISE_SAMPLES * Math.exp(-rows.factorAt(index)));
      const gradient = draws.items[index] * probabilityOfData + (index === 0 ? probabilityOfData - 1 : 0);
      rows.select(index, firstOutput + units.items[index], gradient);
    }
    rows.combine(hiddenGradient, units.length);
    for (let index = 0; index < units.length; index++) {
      const gradient = rows.factorAt(index);
      this.selectStep(
        index,
        firstOutput + units.items[index],
        gradient * gradient * hiddenSquare,
        step * gradient,
      );
    }
    rows.spread(hidden, units.length);

    rows.keepWherePositive(hiddenGradient, hidden);
    rows.floats[hiddenGradient * WIDTH] = 0;
    const square = rows.dot(hiddenGradient, hiddenGradient);
    for (let input = 0; input < inputs.length; input++) this.selectStep(input, inputs[input], square, step);
    rows.spread(hiddenGradient, inputs.length);
  }

  /** Selects a row with AdaGrad's factor for a gradient of this squared length. */
  private selectStep(place: number, row: number, square: number, step: number): void {
    this.squares[row] += square;
    this.rows.select(place, row, -step / Math.sqrt(this.squares[row]));
  }
}
