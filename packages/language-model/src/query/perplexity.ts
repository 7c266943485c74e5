import {
  SENTENCE_END,
  SENTENCE_START,
  type Sentences,
  sentenceCount,
  type Vocabulary,
} from "@phrasemill/corpus/portable";
import type { LanguageModel } from "./language-model.js";

export interface WordScore {
  word: string;
  /** log10 */
  score: number;
  /** The length of the n-gram that the model matched. */
  order: number;
  unknown: boolean;
}

export interface SentenceScore {
  /** log10 */
  score: number;
  unknownWords: number;
  /** The last is the end of the sentence. */
  words: WordScore[];
}

export interface TextScore {
  sentences: number;
  /** The words, and the end of each sentence. */
  tokens: number;
  unknownWords: number;
  /** log10 */
  score: number;
  perplexity: number;
  perplexityWithoutUnknown: number;
}

/** Sentences that are scored side by side, so that their cache misses overlap. */
const LANES = 64;

export class PerplexityTotals {
  sentences = 0;
  private readonly lanes = Array.from({ length: 5 }, () => new Int32Array(LANES));
  private tokens = 0;
  private unknownWords = 0;
  private knownScore = 0;
  private unknownScore = 0;

  /** Each lane works through a sentence, one word a round, and then takes the next that is left. */
  add(model: LanguageModel, text: Sentences): void {
    const { tokens, offsets } = text;
    const [states, words, positions, ends, scratch] = this.lanes;
    const sentences = sentenceCount(text);
    for (let started = 0, busy = 0; started < sentences || busy > 0; ) {
      for (; busy < LANES && started < sentences; busy++) {
        states[busy] = model.startState;
        positions[busy] = offsets[started];
        ends[busy] = offsets[++started];
      }
      for (let lane = 0; lane < busy; lane++) {
        words[lane] = positions[lane] < ends[lane] ? tokens[positions[lane]] : SENTENCE_END;
        scratch[lane] = states[lane];
      }
      scratch[0] = model.prefetch(scratch, words, busy);
      for (let lane = busy - 1; lane >= 0; lane--) {
        const score = model.score(states[lane], words[lane]);
        states[lane] = model.nextState;
        if (model.knows(words[lane])) {
          this.knownScore += score;
        } else {
          this.unknownScore += score;
          this.unknownWords++;
        }
        if (positions[lane]++ < ends[lane]) continue;
        busy--;
        states[lane] = states[busy];
        positions[lane] = positions[busy];
        ends[lane] = ends[busy];
      }
    }
    this.sentences += sentences;
    this.tokens += tokens.length + sentences;
  }

  summary(): TextScore {
    const { sentences, tokens, unknownWords, knownScore } = this;
    const score = knownScore + this.unknownScore;
    const perplexityWithoutUnknown = 10 ** (-knownScore / Math.max(tokens - unknownWords, 1));
    return {
      sentences,
      tokens,
      unknownWords,
      score,
      perplexity: 10 ** (-score / tokens),
      perplexityWithoutUnknown,
    };
  }
}

export function sentenceScore(
  model: LanguageModel,
  vocabulary: Vocabulary,
  sentence: Int32Array,
): SentenceScore {
  const ids = [SENTENCE_START, ...sentence, SENTENCE_END];
  const result: SentenceScore = { score: 0, unknownWords: 0, words: [] };
  let state = model.startState;
  for (let position = 1; position < ids.length; position++) {
    const score = model.score(state, ids[position]);
    state = model.nextState;
    const order = model.matchedOrder(ids.slice(Math.max(0, position + 1 - model.order), position + 1));
    const unknown = !model.knows(ids[position]);
    result.words.push({ word: vocabulary.words[ids[position]], score, order, unknown });
    result.score += score;
    result.unknownWords += Number(unknown);
  }
  return result;
}
