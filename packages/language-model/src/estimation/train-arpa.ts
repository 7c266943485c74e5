import { sentenceCount, type TextInput, Vocabulary } from "@phrasemill/corpus";
import { writeLevels } from "../arpa/files.js";
import { readText, type TextOptions } from "../input/read-text.js";
import type { ModelLevel } from "../trie/levels.js";
import { checkedSettings, type EstimateOptions, estimateLevels } from "./estimate.js";

export interface ArpaReport {
  sentences: number;
  words: number;
  /** By order. */
  ngramCounts: number[];
}

/** Estimates a model from text and writes it as ARPA, without building the tables for queries. */
export async function trainArpa(
  input: TextInput,
  path: string,
  options: EstimateOptions & TextOptions = {},
): Promise<ArpaReport> {
  checkedSettings(options);
  const vocabulary = new Vocabulary();
  const text = await readText(input, vocabulary, options);
  const levels: ModelLevel[] = [];
  for await (const level of estimateLevels(text, vocabulary.size, options)) levels.push(level);
  const ngramCounts = await writeLevels(levels, vocabulary, path, options);
  return { sentences: sentenceCount(text), words: text.tokens.length, ngramCounts };
}
