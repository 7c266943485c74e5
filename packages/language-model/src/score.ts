import {
  inputName,
  readLineBatches,
  SENTENCE_END,
  SENTENCE_START,
  type Sentences,
  sentenceAt,
  sentenceCount,
  type TextInput,
  type Vocabulary,
} from "@phrasemill/corpus";
import { checkpoint, FileError } from "@phrasemill/runtime";
import type { LanguageModel } from "./language-model.js";
import { LineEncoder, type TextOptions } from "./text.js";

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

export interface ScoreOptions extends TextOptions {
  /** Is given each sentence's details, batch by batch in the order of the text. */
  onSentences?: (sentences: SentenceScore[]) => void | Promise<void>;
}

/** Scores a text of any length as a stream. `vocabulary` is the model's, and gains the unknown words. */
export async function scoreText(
  model: LanguageModel,
  vocabulary: Vocabulary,
  input: TextInput,
  options: ScoreOptions = {},
): Promise<TextScore> {
  const encoder = new LineEncoder(vocabulary, options);
  const totals = new Totals();
  for await (const lines of readLineBatches(input)) {
    encoder.clear();
    encoder.add(lines);
    const text = encoder.sentences();
    totals.add(model, text);
    await options.onSentences?.(
      lines.map((_, line) => sentenceScore(model, vocabulary, sentenceAt(text, line))),
    );
    options.onProgress?.({ stage: "Scoring lines", done: totals.sentences });
    await checkpoint(options.signal);
  }
  if (totals.sentences === 0) throw new FileError(inputName(input), "is empty");
  return totals.summary();
}

class Totals {
  sentences = 0;
  private tokens = 0;
  private unknownWords = 0;
  private knownScore = 0;
  private unknownScore = 0;

  add(model: LanguageModel, text: Sentences): void {
    const { tokens, offsets } = text;
    for (let sentence = 0; sentence < sentenceCount(text); sentence++) {
      let state = model.startState;
      const end = offsets[sentence + 1];
      for (let position = offsets[sentence]; position <= end; position++) {
        const word = position < end ? tokens[position] : SENTENCE_END;
        const score = model.score(state, word);
        state = model.nextState;
        if (model.knows(word)) {
          this.knownScore += score;
        } else {
          this.unknownScore += score;
          this.unknownWords++;
        }
      }
    }
    this.sentences += sentenceCount(text);
    this.tokens += tokens.length + sentenceCount(text);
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

function sentenceScore(model: LanguageModel, vocabulary: Vocabulary, sentence: Int32Array): SentenceScore {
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
