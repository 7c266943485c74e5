/** `phrasemill/lm`. All that is exported here is kept in every later release. */

import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus/portable";
import {
  checkArgument,
  checkedItems,
  checkOptions,
  NUMBER,
  type OptionsSchema,
  oneOf,
  PATH,
  RUN_OPTIONS,
  type RunOptions,
  TEXT,
  UsageError,
  wholeNumber,
} from "@phrasemill/runtime/portable";
import { SENTENCE, type Sentence, wordsOfSentence } from "@phrasemill/text";
import * as v from "valibot";
import { readArpa, writeArpa } from "./arpa/files.js";
import { parseArpa } from "./arpa/reader.js";
import { formatArpa } from "./arpa/writer.js";
import {
  checkedSettings,
  estimateInMemory,
  SMOOTHING_NAMES,
  type SmoothingName,
} from "./estimation/estimate.js";
import { LanguageModel as Queries } from "./query/language-model.js";
import type { LanguageModelTables } from "./query/layout.js";
import { PerplexityTotals, type SentenceScore, sentenceScore, type TextScore } from "./query/perplexity.js";

export type { SentenceScore, TextScore };

export interface LanguageModelOptions extends RunOptions {
  /** From 1 to 9; 5 by default. */
  order?: number;
  /** `modified-kneser-ney` by default. */
  smoothing?: SmoothingName;
  /** From 0 to 1: the one D of Kneser-Ney or absolute discounting, for all orders. By default it is estimated. */
  discount?: number;
  /** By order, drops the n-grams seen this often or less. The last number serves the higher orders too. */
  prune?: readonly number[];
  /** For `pitman-yor`. */
  seed?: number;
}

const OPTIONS: OptionsSchema<LanguageModelOptions> = {
  order: NUMBER,
  smoothing: oneOf(SMOOTHING_NAMES),
  discount: NUMBER,
  prune: v.array(NUMBER, "a list of numbers"),
  seed: wholeNumber(0),
  ...RUN_OPTIONS,
};

/** An n-gram model. A sentence is raw text, which is tokenised, or a list of words, which are taken as they are. */
export class LanguageModel {
  readonly order: number;
  private readonly queries: Queries;

  private constructor(
    private readonly tables: LanguageModelTables,
    private readonly vocabulary: Vocabulary,
  ) {
    this.queries = new Queries(tables);
    this.order = this.queries.order;
  }

  static async train(
    sentences: Iterable<Sentence> | AsyncIterable<Sentence>,
    options: LanguageModelOptions = {},
  ): Promise<LanguageModel> {
    options = checkOptions("LanguageModel.train", OPTIONS, options);
    checkedSettings(options);
    const [builder, vocabulary] = [new SentencesBuilder(), new Vocabulary()];
    for await (const sentence of checkedItems("sentences", SENTENCE, sentences)) {
      options.signal?.throwIfAborted();
      builder.addWords(wordsOfSentence(sentence), vocabulary);
    }
    const text = builder.build();
    if (text.tokens.length === 0) throw new UsageError("sentences holds no words");
    return new LanguageModel(await estimateInMemory(text, vocabulary.size, options), vocabulary);
  }

  /** Reads the text of an ARPA file. */
  static async fromArpa(text: string, options: RunOptions = {}): Promise<LanguageModel> {
    checkArgument("the ARPA text", TEXT, text);
    options = checkOptions("LanguageModel.fromArpa", RUN_OPTIONS, options);
    const vocabulary = new Vocabulary();
    return new LanguageModel(await parseArpa(text, vocabulary, options), vocabulary);
  }

  /** Reads an ARPA file, plain or packed. */
  static async open(path: string, options: RunOptions = {}): Promise<LanguageModel> {
    checkArgument("the path", PATH, path);
    options = checkOptions("LanguageModel.open", RUN_OPTIONS, options);
    const vocabulary = new Vocabulary();
    return new LanguageModel(await readArpa(path, vocabulary, options), vocabulary);
  }

  /** The log10 probability of a sentence, and of each of its words and its end. */
  score(sentence: Sentence): SentenceScore {
    checkArgument("the sentence", SENTENCE, sentence);
    const words = wordsOfSentence(sentence);
    const result = sentenceScore(this.queries, this.vocabulary, this.idsOf(words));
    for (const [position, word] of words.entries()) result.words[position].word = word;
    return result;
  }

  /** The perplexity of a text, with and without its unknown words. */
  evaluate(sentences: readonly Sentence[]): TextScore {
    checkArgument("sentences", v.array(SENTENCE, "a list"), sentences);
    if (sentences.length === 0) throw new UsageError("sentences is empty");
    const builder = new SentencesBuilder();
    for (const sentence of sentences) builder.add(this.idsOf(wordsOfSentence(sentence)));
    const totals = new PerplexityTotals();
    totals.add(this.queries, builder.build());
    return totals.summary();
  }

  toArpa(): string {
    return formatArpa(this.tables, this.vocabulary);
  }

  /** Writes an ARPA file, gzipped if its name ends in `.gz`. */
  async save(path: string): Promise<void> {
    checkArgument("the path", PATH, path);
    await writeArpa(this.tables, this.vocabulary, path);
  }

  private idsOf(words: readonly string[]): Int32Array {
    return Int32Array.from(words, (word) => this.vocabulary.idOf(word));
  }
}
