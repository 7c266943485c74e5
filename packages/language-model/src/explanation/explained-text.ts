import {
  inputName,
  readLineBatches,
  SENTENCE_END,
  SENTENCE_START,
  type Sentences,
  sentenceAt,
  sentenceCount,
  type TextInput,
  UNKNOWN_WORD,
  type Vocabulary,
} from "@phrasemill/corpus";
import { FileError, UsageError } from "@phrasemill/runtime";
import { LineEncoder, type TextOptions } from "../input/read-text.js";

const MOST_EXPLAINED_WORDS = 2000;

/** A file, a stream, or the lines themselves. */
export type Lines = TextInput | readonly string[];

export interface ExplainedSentence<Step> {
  /** log10 */
  score: number;
  /** The last is the end of the sentence. */
  words: {
    word: string;
    unknown: boolean;
    /** log10 */
    score: number;
    /** From the longest n-gram down. */
    steps: Step[];
  }[];
}

export function isListOfLines(lines: Lines): lines is readonly string[] {
  return Array.isArray(lines);
}

/** Reads the sentences to explain, and refuses more than anyone would read. */
export async function readShortText(
  lines: Lines,
  vocabulary: Vocabulary,
  options: TextOptions,
): Promise<Sentences> {
  const encoder = new LineEncoder(vocabulary, options);
  for await (const batch of isListOfLines(lines) ? [lines] : readLineBatches(lines, options)) {
    encoder.add(batch);
    const text = encoder.sentences();
    if (text.tokens.length + sentenceCount(text) > MOST_EXPLAINED_WORDS)
      throw new UsageError(
        `at most ${MOST_EXPLAINED_WORDS} words are explained at once; give only the lines that matter`,
      );
  }
  if (!isListOfLines(lines) && sentenceCount(encoder.sentences()) === 0)
    throw new FileError(inputName(lines), "is empty");
  return encoder.sentences();
}

/** Gives `explain` each word with its context, as the model sees them: no longer than its order, and with `<unk>`. */
export function explainWords<Step>(
  text: Sentences,
  vocabulary: Vocabulary,
  model: { order: number; knows(word: number): boolean },
  explain: (ngram: number[]) => { score: number; steps: Step[] },
): ExplainedSentence<Step>[] {
  return Array.from({ length: sentenceCount(text) }, (_, sentence) => {
    const ids = [...sentenceAt(text, sentence), SENTENCE_END];
    const seen = [SENTENCE_START, ...ids.map((id) => (model.knows(id) ? id : UNKNOWN_WORD))];
    const words = ids.map((id, position) => ({
      word: vocabulary.words[id],
      unknown: !model.knows(id),
      ...explain(seen.slice(Math.max(0, position + 2 - model.order), position + 2)),
    }));
    return { score: words.reduce((sum, { score }) => sum + score, 0), words };
  });
}
