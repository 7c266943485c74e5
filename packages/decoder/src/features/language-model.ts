import { SENTENCE_END } from "@phrasemill/corpus";
import type { LanguageModelTables } from "@phrasemill/language-model";
import { IntList } from "@phrasemill/runtime";
import type { ContextFeature, FeatureLayout, OptionView } from "../feature.js";
import type { OptionStore } from "../option-store.js";
import type { Step, Tally } from "../step.js";
import { TokenChains } from "./token-chains.js";

/** ln p(target words), or of their classes where `tokenOf` maps each word to one. */
export class LanguageModelFeature implements ContextFeature {
  readonly isCheap = false;
  readonly choosesOptions: boolean;
  private readonly chains: TokenChains;
  private readonly tokens = new IntList();
  private readonly value: number;
  private readonly notes: number;
  private readonly state: number;

  constructor(
    layout: FeatureLayout,
    name: string,
    tables: LanguageModelTables,
    private readonly tokenOf?: Int32Array,
  ) {
    this.choosesOptions = tokenOf === undefined;
    this.chains = new TokenChains(tables);
    this.value = layout.addValues(name);
    this.notes = layout.addNotes(1);
    this.state = layout.addState(1);
  }

  prepare({ pair }: OptionView, store: OptionStore, notes: number, estimate: Tally): void {
    const { tokens, tokenOf, chains } = this;
    tokens.length = 0;
    for (let index = 0; index < pair.target.length; index++) {
      const word = pair.target.items[index];
      tokens.push(tokenOf === undefined ? word : tokenOf[word < tokenOf.length ? word : 0]);
    }
    const chain = chains.write(store, tokens.items, 0, tokens.length);
    store.ints[notes + this.notes] = chain;
    estimate.add(this.value, Math.LN10 * chains.estimate(store, chain));
  }

  start(states: Int32Array, at: number): void {
    states[at + this.state] = this.chains.startState;
  }

  extend(step: Step): void {
    const { chains } = this;
    const { states, store } = step;
    chains.state = states[step.from + this.state];
    let score = chains.scoreChain(store, store.ints[step.notes + this.notes]);
    if (step.isLast) score += chains.scoreToken(SENTENCE_END);
    states[step.to + this.state] = chains.state;
    step.add(this.value, Math.LN10 * score);
  }
}
