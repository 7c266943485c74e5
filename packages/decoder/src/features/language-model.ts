import { SENTENCE_END } from "@phrasemill/corpus/portable";
import type { LanguageModelTables } from "@phrasemill/language-model/portable";
import { IntList } from "@phrasemill/runtime/portable";
import type { Expansion, ScoreBreakdown } from "./expansion.js";
import {
  type ContextFeature,
  type FeatureLayout,
  positiveValue,
  type UnplacedOption,
} from "./feature-function.js";
import { NgramScorer } from "./ngram-scorer.js";
import type { OptionStore } from "./option-store.js";

/** ln p(target words), or of their classes where `tokenOf` maps each word to one. */
export class LanguageModelFeature implements ContextFeature {
  readonly isCheap = false;
  readonly choosesOptions: boolean;
  private readonly scorer: NgramScorer;
  private readonly tokens = new IntList();
  readonly ngramValue: number;
  private readonly data: number;
  private readonly state: number;

  constructor(
    layout: FeatureLayout,
    name: string,
    tables: LanguageModelTables,
    private readonly tokenOf?: Int32Array,
  ) {
    this.choosesOptions = tokenOf === undefined;
    this.scorer = new NgramScorer(tables);
    this.ngramValue = layout.addValues(
      tokenOf === undefined ? positiveValue(name, 1.7, 1.3) : positiveValue(name, 0.6, 0.35),
    );
    this.data = layout.addOptionData(1);
    this.state = layout.addState(1);
  }

  prepare({ pair }: UnplacedOption, store: OptionStore, option: number, estimate: ScoreBreakdown): void {
    const { tokens, tokenOf, scorer } = this;
    tokens.length = 0;
    for (let index = 0; index < pair.target.length; index++) {
      const word = pair.target.items[index];
      tokens.push(tokenOf === undefined ? word : tokenOf[word < tokenOf.length ? word : 0]);
    }
    const run = scorer.write(store, tokens.items, 0, tokens.length);
    store.ints[option + this.data] = run;
    estimate.add(this.ngramValue, Math.LN10 * scorer.estimate(store, run));
  }

  start(states: Int32Array, at: number): void {
    states[at + this.state] = this.scorer.startState;
  }

  extend(expansion: Expansion): void {
    const { scorer } = this;
    const { states, store } = expansion;
    scorer.state = states[expansion.from + this.state];
    let score = scorer.scoreRun(store, store.ints[expansion.option + this.data]);
    if (expansion.isLast) score += scorer.scoreToken(SENTENCE_END);
    states[expansion.to + this.state] = scorer.state;
    expansion.add(this.ngramValue, Math.LN10 * score);
  }
}
