import { SENTENCE_END } from "@phrasemill/corpus/portable";
import { jumpToken, NO_JUMP, OperationGenerator, UnitTable } from "@phrasemill/feature-models";
import type { LanguageModelTables } from "@phrasemill/language-model/portable";
import { IntList } from "@phrasemill/runtime/portable";
import type { Expansion, ScoreBreakdown } from "./expansion.js";
import type { ContextFeature, FeatureLayout, UnplacedOption } from "./feature-function.js";
import { NgramScorer } from "./ngram-scorer.js";
import type { OptionStore } from "./option-store.js";

/** An option's data: its tokens before the jump into it and after, and where it is entered and left. */
const LEADING_RUN = 0;
const MAIN_RUN = 1;
const ENTRY = 2;
const EXIT = 3;

export interface OperationModel extends LanguageModelTables {
  units: Int32Array;
  /** Present where the units are made of word classes. */
  sourceClasses?: Int32Array;
  targetClasses?: Int32Array;
}

/** ln p(operations): an n-gram model that sees source words, target words and jumps across phrase borders. */
export class OperationSequence implements ContextFeature {
  readonly isCheap = false;
  private readonly scorer: NgramScorer;
  private readonly generator: OperationGenerator;
  readonly ngramValue: number;
  private readonly data: number;
  /** The n-gram state, and the source position reached. */
  private readonly state: number;
  private readonly classedTarget = new IntList();
  /** The classes of the last source phrase, which all its options share. */
  private source: Int32Array | undefined = undefined;
  private classedSource: Int32Array = new Int32Array(0);

  constructor(
    layout: FeatureLayout,
    name: string,
    private readonly model: OperationModel,
  ) {
    this.scorer = new NgramScorer(model);
    this.generator = new OperationGenerator(new UnitTable(model.units));
    this.ngramValue = layout.addValues({ name, initialWeight: 0.9 });
    this.data = layout.addOptionData(4);
    this.state = layout.addState(2);
  }

  prepare(
    { pair, source }: UnplacedOption,
    store: OptionStore,
    option: number,
    estimate: ScoreBreakdown,
  ): void {
    const { generator, scorer } = this;
    const { sourceClasses, targetClasses } = this.model;
    let target = pair.target.items;
    if (targetClasses !== undefined) {
      this.classedTarget.length = 0;
      for (let at = 0; at < pair.target.length; at++) this.classedTarget.push(targetClasses[target[at]]);
      target = this.classedTarget.items;
    }
    if (source !== this.source) {
      this.source = source;
      this.classedSource = sourceClasses === undefined ? source : classesOf(source, sourceClasses);
    }
    generator.generate(this.classedSource, target, pair.target.length, pair.links.items, pair.links.length);
    const { tokens, leadingTokens } = generator;
    const leading = scorer.write(store, tokens.items, 0, leadingTokens);
    const main = scorer.write(store, tokens.items, leadingTokens, tokens.length);
    const at = option + this.data;
    store.ints[at + LEADING_RUN] = leading;
    store.ints[at + MAIN_RUN] = main;
    store.ints[at + ENTRY] = generator.entry;
    store.ints[at + EXIT] = generator.exit;
    estimate.add(
      this.ngramValue,
      Math.LN10 * (scorer.estimate(store, leading) + scorer.estimate(store, main)),
    );
  }

  start(states: Int32Array, at: number): void {
    states[at + this.state] = this.scorer.startState;
    states[at + this.state + 1] = 0;
  }

  extend(expansion: Expansion): void {
    const { scorer } = this;
    const { states, store } = expansion;
    const { ints } = store;
    const at = expansion.option + this.data;
    const from = states[expansion.from + this.state + 1];
    const to = expansion.start + ints[at + ENTRY];
    scorer.state = states[expansion.from + this.state];
    let score = scorer.scoreRun(store, ints[at + LEADING_RUN]);
    const jump = jumpToken(from, to, !expansion.wasCovered(Math.min(from, to + 1), Math.max(from, to)));
    if (jump !== NO_JUMP) score += scorer.scoreToken(jump);
    score += scorer.scoreRun(store, ints[at + MAIN_RUN]);
    if (expansion.isLast) score += scorer.scoreToken(SENTENCE_END);
    states[expansion.to + this.state] = scorer.state;
    states[expansion.to + this.state + 1] = expansion.start + ints[at + EXIT];
    expansion.add(this.ngramValue, Math.LN10 * score);
  }
}

function classesOf(words: Int32Array, classes: Int32Array): Int32Array {
  const classed = new Int32Array(words.length);
  for (let at = 0; at < words.length; at++) classed[at] = classes[words[at]];
  return classed;
}
