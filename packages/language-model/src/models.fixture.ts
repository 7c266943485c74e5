import { readLines, SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import { splitWords } from "@phrasemill/text";
import type { EstimateOptions } from "./estimation/estimate.js";
import { EMPTY_STATE, estimateLanguageModel, LanguageModel, type LanguageModelTables } from "./index.js";

export function textOf(lines: readonly string[], vocabulary = new Vocabulary()) {
  const builder = new SentencesBuilder();
  for (const line of lines) builder.addWords(splitWords(line), vocabulary);
  return { text: builder.build(), vocabulary };
}

/** An ARPA file's [probability, back-off] by n-gram, read without the package's reader. */
export async function arpaEntries(path: string) {
  const rows = (await readLines(path)).map((line) => line.split("\t")).filter((row) => row.length > 1);
  return new Map(
    rows.map(([probability, ngram, backoff]) => [ngram, [Number(probability), Number(backoff ?? 0)]]),
  );
}

/** The definition of back-off, word for word. */
export function backedOff(entries: Map<string, number[]>, context: string[], word: string): number {
  const entry = entries.get([...context, word].join(" "));
  if (entry) return entry[0];
  if (context.length === 0) return -100;
  return (entries.get(context.join(" "))?.[1] ?? 0) + backedOff(entries, context.slice(1), word);
}

export async function modelOf(
  lines: readonly string[],
  options: EstimateOptions = {},
  vocabulary = new Vocabulary(),
) {
  const tables = await estimateLanguageModel(textOf(lines, vocabulary).text, vocabulary.size, options);
  return { tables, vocabulary, model: new LanguageModel(tables) };
}

export function stateAfter(model: LanguageModel, words: readonly number[], start = EMPTY_STATE) {
  let state = start;
  for (const word of words) {
    model.score(state, word);
    state = model.nextState;
  }
  return state;
}

/** How far from 1 the sum over all words strays, over every state that can be reached. */
export function worstSumError(tables: LanguageModelTables) {
  const model = new LanguageModel(tables);
  const states = new Set([EMPTY_STATE, model.startState]);
  let worst = 0;
  for (const state of states) {
    let sum = 0;
    for (let word = 0; word < tables.vocabularySize; word++) {
      if (word !== 0 && !model.knows(word)) continue;
      sum += 10 ** model.score(state, word);
      states.add(model.nextState);
    }
    worst = Math.max(worst, Math.abs(sum - 1));
  }
  return worst;
}

/** Seeded text in which a few words are frequent and most are rare. */
export function skewedLines(count: number, seed: number, prefix = "w") {
  const random = new Random(seed);
  const word = () => `${prefix}${Math.floor(60 ** (random.next() ** 2))}`;
  return Array.from({ length: count }, () => Array.from({ length: random.below(9) }, word).join(" "));
}
