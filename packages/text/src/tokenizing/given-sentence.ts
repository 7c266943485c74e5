import { either, type Kind, listOf, TEXT } from "@phrasemill/runtime/portable";
import { tokenize } from "./tokenizer.js";

/** From a library caller: raw text, which is tokenised, or its words, which are taken as they are. */
export type Sentence = string | readonly string[];

export const SENTENCE: Kind = either(
  TEXT,
  listOf("a list of words without white space", {
    name: "a word",
    accepts: (word) => typeof word === "string" && /^[^ \t\r\n]+$/.test(word),
  }),
);

export function wordsOfSentence(sentence: Sentence): string[] {
  return typeof sentence === "string"
    ? tokenize(sentence.toWellFormed())
    : sentence.map((word) => word.toWellFormed());
}
