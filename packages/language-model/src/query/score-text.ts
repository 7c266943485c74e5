import { inputName, readLineBatches, sentenceAt, type TextInput, type Vocabulary } from "@phrasemill/corpus";
import { checkpoint, FileError } from "@phrasemill/runtime";
import { LineEncoder, type TextOptions } from "../input/read-text.js";
import type { LanguageModel } from "./language-model.js";
import { PerplexityTotals, type SentenceScore, sentenceScore, type TextScore } from "./perplexity.js";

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
  const totals = new PerplexityTotals();
  for await (const lines of readLineBatches(input, options)) {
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
