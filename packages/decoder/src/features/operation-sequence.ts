import { SENTENCE_END } from "@phrasemill/corpus";
import type { LanguageModelTables } from "@phrasemill/language-model";
import { withCapacity } from "@phrasemill/runtime";
import type { ContextFeature, FeatureLayout, OptionView } from "../feature.js";
import { UnitTable } from "../operation-units.js";
import { jumpToken, NO_JUMP, OperationTeller } from "../operations.js";
import type { OptionStore } from "../option-store.js";
import type { Step, Tally } from "../step.js";
import { TokenChains } from "./token-chains.js";

/** An option's notes: its tokens before the jump into it and after, and where it is entered and left. */
const LEADING_CHAIN = 0;
const MAIN_CHAIN = 1;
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
  private readonly chains: TokenChains;
  private readonly teller: OperationTeller;
  private readonly value: number;
  private readonly notes: number;
  /** The n-gram state, and the source position reached. */
  private readonly state: number;
  private classedTarget: Int32Array = new Int32Array(0);

  constructor(
    layout: FeatureLayout,
    name: string,
    private readonly model: OperationModel,
  ) {
    this.chains = new TokenChains(model);
    this.teller = new OperationTeller(new UnitTable(model.units));
    this.value = layout.addValues(name);
    this.notes = layout.addNotes(4);
    this.state = layout.addState(2);
  }

  prepare({ pair, source }: OptionView, store: OptionStore, notes: number, estimate: Tally): void {
    const { teller, chains } = this;
    const { sourceClasses, targetClasses } = this.model;
    let target = pair.target.items;
    if (targetClasses !== undefined) {
      this.classedTarget = withCapacity(this.classedTarget, pair.target.length);
      for (let at = 0; at < pair.target.length; at++) this.classedTarget[at] = targetClasses[target[at]];
      target = this.classedTarget;
    }
    const classed = sourceClasses === undefined ? source : source.map((word) => sourceClasses[word]);
    teller.tell(classed, target, pair.target.length, pair.links.items, pair.links.length);
    const { tokens, leadingTokens } = teller;
    const leading = chains.write(store, tokens.items, 0, leadingTokens);
    const main = chains.write(store, tokens.items, leadingTokens, tokens.length);
    const at = notes + this.notes;
    store.ints[at + LEADING_CHAIN] = leading;
    store.ints[at + MAIN_CHAIN] = main;
    store.ints[at + ENTRY] = teller.entry;
    store.ints[at + EXIT] = teller.exit;
    estimate.add(this.value, Math.LN10 * (chains.estimate(store, leading) + chains.estimate(store, main)));
  }

  start(states: Int32Array, at: number): void {
    states[at + this.state] = this.chains.startState;
    states[at + this.state + 1] = 0;
  }

  extend(step: Step): void {
    const { chains } = this;
    const { states, store } = step;
    const { ints } = store;
    const at = step.notes + this.notes;
    const from = states[step.from + this.state + 1];
    const to = step.start + ints[at + ENTRY];
    chains.state = states[step.from + this.state];
    let score = chains.scoreChain(store, ints[at + LEADING_CHAIN]);
    const jump = jumpToken(from, to, !step.wasCovered(Math.min(from, to + 1), Math.max(from, to)));
    if (jump !== NO_JUMP) score += chains.scoreToken(jump);
    score += chains.scoreChain(store, ints[at + MAIN_CHAIN]);
    if (step.isLast) score += chains.scoreToken(SENTENCE_END);
    states[step.to + this.state] = chains.state;
    states[step.to + this.state + 1] = step.start + ints[at + EXIT];
    step.add(this.value, Math.LN10 * score);
  }
}
