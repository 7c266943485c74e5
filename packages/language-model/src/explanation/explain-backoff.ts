import { SENTENCE_START, type Vocabulary } from "@phrasemill/corpus/portable";
import type { TextOptions } from "../input/read-text.js";
import type { LanguageModel } from "../query/language-model.js";
import { EMPTY_STATE } from "../query/layout.js";
import { type ExplainedSentence, explainWords, type Lines, readShortText } from "./explained-text.js";

/** One term of a word's score. The last is the n-gram that the model lists, and those before it back off. */
export interface BackoffStep {
  ngram: string[];
  isListed: boolean;
  /** log10 of the n-gram's listed probability, or else of its context's back-off weight. */
  score: number;
}

/** How a finished model, which holds no counts, scores each word. `vocabulary` is the model's, and gains the unknown words. */
export async function explainBackoff(
  model: LanguageModel,
  vocabulary: Vocabulary,
  lines: Lines,
  options: TextOptions = {},
): Promise<ExplainedSentence<BackoffStep>[]> {
  return explainWords(await readShortText(lines, vocabulary, options), vocabulary, model, (ngram) => {
    const suffixes = ngram
      .slice(0, ngram.length - model.matchedOrder(ngram) + 1)
      .map((_, first) => ngram.slice(first));
    const scores = suffixes.map((suffix) => scoreLastWord(model, suffix));
    const steps = suffixes.map((suffix, index) => ({
      ngram: suffix.map((id) => vocabulary.words[id]),
      isListed: index === suffixes.length - 1,
      // What one more word of context adds to the score of an unlisted n-gram is that context's weight.
      score: scores[index] - (scores[index + 1] ?? 0),
    }));
    return { score: scores[0], steps };
  });
}

function scoreLastWord(model: LanguageModel, ngram: readonly number[]): number {
  const opensSentence = ngram[0] === SENTENCE_START;
  let state = opensSentence ? model.startState : EMPTY_STATE;
  let score = 0;
  for (const word of ngram.slice(Number(opensSentence))) {
    score = model.score(state, word);
    state = model.nextState;
  }
  return score;
}
