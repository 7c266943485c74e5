/**
 * Trains the choice model by noise-contrastive estimation: it learns to tell each word from other words that
 * the corpus has at the same source word (Zhang et al. 2015). So it spends nothing on the dictionary, which
 * the phrase table has, and its scores need no normalising.
 */
import type { CorpusLinks } from "@phrasemill/alignment";
import {
  SENTENCE_END,
  SENTENCE_START,
  type SentencePairs,
  type Sentences,
  sentenceAt,
  sentenceCount,
} from "@phrasemill/corpus";
import { IntList, sharedArray, sharedCopy } from "@phrasemill/runtime";
import { Random } from "@phrasemill/statistics";
import { VectorRows } from "../vector-rows.js";
import {
  ANYWHERE,
  type ChoiceModel,
  LAST_WORD,
  OUTPUT,
  sourceRow,
  targetRow,
  WINDOW,
  WORD_BEFORE_LAST,
} from "./choice-model.js";
import { Rivals } from "./rivals.js";

const WIDTH = 128;
const FIRST_SPREAD = 0.02;
const STEP_SIZE = 0.09;
const RIVALS = 5;
const PASSES = 3;
/** A larger corpus gets fewer passes, and a very large one only a sample. */
const MOST_WORDS_READ = 3_000_000;
const LEAST_COUNT = 5;
const MOST_WORD_UNITS = 2000;
/** A word is read as its class as often as if it had this many more occurrences that were unknown. */
const HIDDEN_OCCURRENCES = 2;

export interface ChoiceTask extends SentencePairs {
  links: CorpusLinks;
  /** By word id, from FIRST_WORD on. */
  sourceClasses: Int32Array;
  targetClasses: Int32Array;
  seed: number;
}

export function learnChoice(task: ChoiceTask): ChoiceModel {
  const learner = new ChoiceLearner(task);
  const total = Math.min(MOST_WORDS_READ, PASSES * task.target.tokens.length);
  for (let read = 0; read < total; ) {
    for (const pair of learner.random.permutation(sentenceCount(task.target))) {
      if (read >= total) break;
      // Steps shrink to nothing over the second half.
      read += learner.learn(pair, STEP_SIZE * Math.min(1, 2 * (1 - read / total)));
    }
  }
  return learner.model();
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
    const occurrences = new Int32Array(classes.length);
    for (let at = 0; at < text.tokens.length; at++) occurrences[text.tokens[at]]++;
    const common = [...occurrences.keys()]
      .filter((word) => occurrences[word] >= LEAST_COUNT)
      .sort((first, second) => occurrences[second] - occurrences[first])
      .slice(0, MOST_WORD_UNITS);
    const firstWordUnit = classes.reduce((most, unit) => Math.max(most, unit)) + 1;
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
      const isHidden = random.next() * (HIDDEN_OCCURRENCES + occurrences[word]) < HIDDEN_OCCURRENCES;
      padded.push(isHidden ? this.classes[word] : this.byWord[word]);
    }
    while (padded.length < words.length + 2 * WINDOW) padded.push(SENTENCE_END);
    return words.length;
  }
}

class ChoiceLearner {
  readonly random: Random;
  readonly sourceUnitCount: number;
  readonly targetUnitCount: number;
  private readonly source: Units;
  private readonly target: Units;
  private readonly rivals: Rivals;
  private readonly rows: VectorRows;
  /** AdaGrad's sums of squared gradients, one for a whole row. */
  private readonly squares: Float32Array;
  private readonly inputs = new Int32Array(2 * WINDOW + 3);
  /** Working rows, after the model's. */
  private readonly hidden: number;
  private readonly hiddenSlope: number;
  private readonly sentence: number;
  private readonly sentenceSlope: number;

  constructor(private readonly task: ChoiceTask) {
    this.random = new Random(task.seed);
    this.source = new Units(task.source, task.sourceClasses);
    this.target = new Units(task.target, task.targetClasses);
    this.sourceUnitCount = this.source.count;
    this.targetUnitCount = this.target.count;
    this.rivals = new Rivals(task, task.links, this.source.byWord.length, this.target.byWord);
    const size = targetRow(this, OUTPUT + 1, 0);
    this.hidden = size;
    this.hiddenSlope = size + 1;
    this.sentence = size + 2;
    this.sentenceSlope = size + 3;
    this.rows = new VectorRows(size + 4, WIDTH);
    this.squares = new Float32Array(size).fill(1);
    for (let at = 0; at < size * WIDTH; at++)
      this.rows.floats[at] = FIRST_SPREAD * (this.random.next() - 0.5);
  }

  model(): ChoiceModel {
    return {
      width: WIDTH,
      sourceUnits: this.source.byWord,
      targetUnits: this.target.byWord,
      sourceUnitCount: this.sourceUnitCount,
      targetUnitCount: this.targetUnitCount,
      rows: sharedCopy(this.rows.floats.subarray(0, this.squares.length * WIDTH)),
    };
  }

  /** Returns the number of target words. */
  learn(pair: number, stepSize: number): number {
    const { rows, inputs, rivals, random, task } = this;
    const sources = this.source.load(pair, random);
    const targets = this.target.load(pair, random);
    const source = this.source.padded.items;
    const target = this.target.padded.items;
    const share = 1 / Math.sqrt(sources);
    const step = stepSize * Math.sqrt(WIDTH);
    rows.clear(this.sentence);
    rows.clear(this.sentenceSlope);
    for (let at = WINDOW; at < WINDOW + sources; at++)
      rows.addScaled(this.sentence, sourceRow(this, ANYWHERE, source[at]), share);

    for (let at = 0, token = task.target.offsets[pair]; at < targets; at++, token++) {
      const anchor = rivals.anchors[token];
      for (let place = 0; place < ANYWHERE; place++)
        inputs[place] = sourceRow(this, place, source[anchor + place]);
      inputs[ANYWHERE] = targetRow(this, LAST_WORD, target[WINDOW + at - 1]);
      inputs[ANYWHERE + 1] = targetRow(this, WORD_BEFORE_LAST, target[WINDOW + at - 2]);
      const anchorWord = task.source.tokens[task.source.offsets[pair] + anchor];
      rivals.draw(this.target.byWord[task.target.tokens[token]], anchorWord, RIVALS, random);
      this.learnWord(step);
      rows.addScaled(this.sentenceSlope, this.hiddenSlope, share);
    }
    const square = rows.dot(this.sentenceSlope, this.sentenceSlope);
    for (let at = WINDOW; at < WINDOW + sources; at++)
      this.descend(sourceRow(this, ANYWHERE, source[at]), this.sentenceSlope, square, step);
    return targets;
  }

  private learnWord(step: number): void {
    const { rows, inputs, hidden, hiddenSlope } = this;
    const { units, draws } = this.rivals;
    rows.floats.copyWithin(hidden * WIDTH, this.sentence * WIDTH, (this.sentence + 1) * WIDTH);
    for (let input = 0; input < inputs.length; input++) rows.addScaled(hidden, inputs[input], 1);
    rows.keepWherePositive(hidden, hidden);
    rows.floats[hidden * WIDTH] = 1;
    const hiddenSquare = rows.dot(hidden, hidden);

    rows.clear(hiddenSlope);
    for (let index = 0; index < units.length; index++) {
      const output = targetRow(this, OUTPUT, units.items[index]);
      const seemsTrue = 1 / (1 + RIVALS * Math.exp(-rows.dot(hidden, output)));
      const slope = draws.items[index] * seemsTrue + (index === 0 ? seemsTrue - 1 : 0);
      rows.addScaled(hiddenSlope, output, slope);
      this.descend(output, hidden, slope * slope * hiddenSquare, step * slope);
    }
    rows.keepWherePositive(hiddenSlope, hidden);
    rows.floats[hiddenSlope * WIDTH] = 0;
    const square = rows.dot(hiddenSlope, hiddenSlope);
    for (let input = 0; input < inputs.length; input++)
      this.descend(inputs[input], hiddenSlope, square, step);
  }

  private descend(row: number, direction: number, square: number, step: number): void {
    this.squares[row] += square;
    this.rows.addScaled(row, direction, -step / Math.sqrt(this.squares[row]));
  }
}
