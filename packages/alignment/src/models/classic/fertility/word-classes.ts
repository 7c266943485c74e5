import { induceWordClasses, type Sentences } from "@phrasemill/corpus";
import type { Direction } from "../../../em/direction.js";

export const CLASS_COUNT = 50;

const induced = new WeakMap<Sentences, Int32Array>();

/** Each word's class on one side of the corpus, induced once for all the models of a schedule. */
export function wordClasses(direction: Direction, side: "source" | "target"): Int32Array {
  const text = direction[side];
  const classes =
    induced.get(text) ?? induceWordClasses(text, direction[`${side}VocabularySize`], CLASS_COUNT);
  induced.set(text, classes);
  return classes;
}
