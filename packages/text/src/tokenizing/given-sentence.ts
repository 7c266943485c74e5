import { type Schema, TEXT } from "@phrasemill/runtime/portable";
import * as v from "valibot";
import { tokenize } from "./tokenizer.js";

/** From a library caller: raw text, which is tokenised, or its words, which are taken as they are. */
export type Sentence = string | readonly string[];

export const SENTENCE: Schema = v.union(
  [TEXT, v.array(v.message(v.pipe(v.string(), v.regex(/^[^ \t\r\n]+$/)), "a word without white space"))],
  "a string or a list of words without white space",
);

export function wordsOfSentence(sentence: Sentence): string[] {
  return typeof sentence === "string"
    ? tokenize(sentence.toWellFormed())
    : sentence.map((word) => word.toWellFormed());
}
