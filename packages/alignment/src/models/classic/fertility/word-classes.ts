import { induceWordClasses, type Sentences } from "@phrasemill/corpus/portable";
import type { Direction } from "../../../em/direction.js";
import type { ShownPart } from "../../../em/parameter-tables.js";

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

/** The class of each target word in the shown pairs, by its spelling. */
export function shownClasses(
  { pairs, targetSpellings }: ShownPart,
  classes: Int32Array,
): Map<string, number> {
  return new Map(
    pairs.flatMap(({ target }) => Array.from(target, (word) => [targetSpellings[word], classes[word]])),
  );
}
