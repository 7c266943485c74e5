/** A model stores as its habits what the training pairs show about names and numbers. */

import { type ParallelCorpus, SentencesBuilder } from "@phrasemill/corpus/portable";
import type { Habits } from "@phrasemill/engine";
import { learnNameHabits, learnNumberHabits } from "@phrasemill/feature-models";
import * as v from "valibot";
import type { ModelData } from "../file/model-data.js";
import { storedPairs } from "./corpus.js";
import { modelLanguages } from "./settings.js";

export const HABITS = "habits";

const words = v.array(v.string());
const rules = v.record(v.string(), v.string());
const schema: v.GenericSchema<unknown, Habits> = v.object({
  names: v.object({
    shares: v.object({ small: v.number(), opening: v.number(), capital: v.number(), mixed: v.number() }),
    followers: words,
    leaders: words,
  }),
  numbers: v.object({
    separators: rules,
    keptAfter: words,
    ordinals: rules,
    units: words,
    commonWords: words,
  }),
});

export function learnHabits(corpus: ParallelCorpus, targetLanguage: string | undefined): Habits {
  return { names: learnNameHabits(corpus), numbers: learnNumberHabits(corpus, targetLanguage) };
}

/** Formats 1 and 2 store no habits, so they are learnt from the corpus. An imported model has no corpus either. */
export function habitsOf(file: ModelData): Habits {
  const stored = file.setting(HABITS, schema);
  if (stored !== undefined) return stored;
  const nothing = new SentencesBuilder().build();
  const { source, target } = storedPairs(file) ?? { source: nothing, target: nothing };
  const [sourceVocabulary, targetVocabulary] = [file.vocabulary("source"), file.vocabulary("target")];
  return learnHabits({ source, target, sourceVocabulary, targetVocabulary }, modelLanguages(file).target);
}
