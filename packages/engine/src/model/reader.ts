/** All that the engine knows of a model comes through `ModelReader`. A host decides where the model is kept. */

import type { CorpusLinks } from "@phrasemill/alignment/portable";
import type { Segmentation, SentencePairs, Vocabulary } from "@phrasemill/corpus/portable";
import type {
  CompoundModel,
  NameHabits,
  NameModel,
  NumberHabits,
  RespellingModel,
} from "@phrasemill/feature-models";
import type { PhraseSource, TableLayout } from "@phrasemill/phrase-table/portable";
import type { AlignedCorrection } from "./correction.js";
import type { MemoryTables } from "./memory-tables.js";
import type { DecodingSettings, Languages, ModelText } from "./settings.js";
import type { FeatureModel } from "./trained-features.js";

/** A number after the side names a view in units below the word. */
export type Side = "source" | "target" | `${"source" | "target"} ${number}`;

export type LinkedPairs = SentencePairs & { links: CorpusLinks };

/** Habits are what the training pairs show about names and numbers. */
export interface Habits {
  names: NameHabits;
  numbers: NumberHabits;
}

/** A reader's fields are cheap. Its functions may take time, and are called when a sentence first needs them. */
export interface ModelReader {
  settings: DecodingSettings;
  text: ModelText;
  languages: Languages;
  names?: NameModel;
  compounds?: CompoundModel;
  respelling?: RespellingModel;
  /** An imported model has no translation memory, and a caller can switch it off. */
  memory?: MemoryTables;
  /** Returns the models of a view's trained features. The view in words has no number. */
  features(view?: number): readonly FeatureModel[];
  /** Each call returns a new vocabulary, which the engine may extend. */
  vocabulary(side: Side): Vocabulary;
  phrases(layout: TableLayout): PhraseSource;
  units(view: number): Segmentation;
  habits(): Habits;
  /** An imported model has no training pairs. */
  trainingPairs(): LinkedPairs | undefined;
  correctionCount(): number;
  /** Returns the corrections with a higher id, oldest first. */
  correctionsAfter(id: number): AlignedCorrection[];
  /** The engine calls this between sentences, so that a host can let others change the model. */
  pause(): void;
}
