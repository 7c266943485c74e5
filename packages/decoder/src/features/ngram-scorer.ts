import { EMPTY_STATE, LanguageModel, type LanguageModelTables } from "@phrasemill/language-model/portable";
import type { OptionStore } from "./option-store.js";

/** An option's run of tokens is stored as its length and then, for each token: its id, the state after it, and the score of the rest. */
const TOKEN_CELLS = 3;
const CACHE_BITS = 12;
/** A cache entry is a state, a token, the next state and the score. */
const ENTRY_CELLS = 4;

/**
 * Scores an option's tokens with an n-gram model. They are first scored once with no context. In search,
 * as soon as the state is the one that they reached then, the rest of their score is known too.
 * All scores are log10.
 */
export class NgramScorer {
  readonly startState: number;
  /** The state after the last token scored. */
  state = 0;
  private readonly model: LanguageModel;
  private readonly cache = new Int32Array(ENTRY_CELLS << CACHE_BITS).fill(-1);
  private readonly cachedScores = new Float32Array(this.cache.buffer);

  constructor(tables: LanguageModelTables) {
    this.model = new LanguageModel(tables);
    this.startState = this.model.startState;
  }

  /** Stores a run of `tokens[start]` up to `tokens[end]`, and returns its place. */
  write(store: OptionStore, tokens: Int32Array, start: number, end: number): number {
    const run = store.allocate(2 + TOKEN_CELLS * (end - start)) + 1;
    const { ints, floats } = store;
    ints[run] = end - start;
    this.state = EMPTY_STATE;
    let cell = run + 1;
    for (let at = start; at < end; at++, cell += TOKEN_CELLS) {
      floats[cell + 2] = this.scoreToken(tokens[at]);
      ints[cell] = tokens[at];
      ints[cell + 1] = this.state;
    }
    let rest = 0;
    for (cell -= TOKEN_CELLS; cell > run; cell -= TOKEN_CELLS) {
      const own = floats[cell + 2];
      floats[cell + 2] = rest;
      rest += own;
    }
    floats[run - 1] = rest;
    return run;
  }

  /** The run's score with no context. */
  estimate(store: OptionStore, run: number): number {
    return store.floats[run - 1];
  }

  /** Scores the run from `state`, and moves `state` on. */
  scoreRun({ ints, floats }: OptionStore, run: number): number {
    const end = run + 1 + TOKEN_CELLS * ints[run];
    let score = 0;
    for (let cell = run + 1; cell < end; cell += TOKEN_CELLS) {
      score += this.scoreToken(ints[cell]);
      if (this.state === ints[cell + 1]) {
        this.state = ints[end - TOKEN_CELLS + 1];
        return score + floats[cell + 2];
      }
    }
    return score;
  }

  /** Scores one token from `state`, and moves `state` on. */
  scoreToken(token: number): number {
    const { cache, state } = this;
    const entry =
      (Math.imul(state + Math.imul(token, 0x2c1b3c6d), 0x9e3779b1) >>> (32 - CACHE_BITS)) * ENTRY_CELLS;
    if (cache[entry] !== state || cache[entry + 1] !== token) this.fill(entry, token);
    this.state = cache[entry + 2];
    return this.cachedScores[entry + 3];
  }

  private fill(entry: number, token: number): void {
    this.cachedScores[entry + 3] = this.model.score(this.state, token);
    this.cache[entry] = this.state;
    this.cache[entry + 1] = token;
    this.cache[entry + 2] = this.model.nextState;
  }
}
