import { ALIGNER_NAMES, LINK_DECODINGS, type LinkDecoding } from "@phrasemill/alignment";
import type { CorpusInput } from "@phrasemill/corpus";
import { MAX_DISTORTION_LIMIT } from "@phrasemill/decoder";
import { SMOOTHING_NAMES, type SmoothingName } from "@phrasemill/language-model";
import type { TableOptions } from "@phrasemill/phrase-table";
import {
  BOOLEAN,
  ITERABLE,
  type OptionsSchema,
  oneOf,
  PATH,
  RUN_OPTIONS,
  type RunOptions,
  TEXT,
  TEXTS,
  UsageError,
  wholeNumber,
} from "@phrasemill/runtime";
import { DIALECT } from "@phrasemill/text";
import { TUNER_NAMES, TUNING_METRICS, type TuningMetric } from "@phrasemill/tuning";
import * as v from "valibot";

const WITHIN_STANDARD_MOSES = [
  "phrase-smoothing",
  "phrase-pruning",
  "ngram-pruning",
  "chosen-distortion-limit",
  "unknown-word-repair",
] as const;

const BEYOND_STANDARD_MOSES = [
  "hierarchical-reordering",
  "pair-evidence",
  "word-choice",
  "word-order",
  "class-language-model",
  "word-omission",
  "text-edges",
  "fuzzy-matches",
  "consensus",
  "compounds",
] as const;

/** These features are not trained, but programs may still ask to leave them out. */
const RETIRED = ["operation-sequence", "class-operation-sequence"] as const;

export type Refinement = (
  | typeof WITHIN_STANDARD_MOSES
  | typeof BEYOND_STANDARD_MOSES
  | typeof RETIRED
)[number];

/** The default adds these to the textbook system. Each can be left out, to save time or to measure it. */
export const REFINEMENTS: readonly Refinement[] = [...WITHIN_STANDARD_MOSES, ...BEYOND_STANDARD_MOSES];

export const PRESETS = ["default", "fast"] as const;

export interface TrainOptions extends CorpusInput, RunOptions {
  /** The model is written to this file. */
  model: string;
  /** An existing file is replaced. */
  force?: boolean;
  /** Training goes on from the last stage that an interrupted run finished, and keeps its own stages if it fails. */
  resume?: boolean;
  /** Tuning uses this text. Without it, pairs are held out of the corpus and put back after tuning. */
  devSource?: string;
  devTarget?: string;
  /** These files give the language models more text in the target language. */
  monolingual?: string | string[];
  /** Word lists are tables or termbases. They guide the alignment, and their entries become phrase pairs. */
  lexicon?: string | string[];
  /** Corpora, or one trained model, fill the gaps. The corpus alone decides exact matches, terms and tone. */
  background?: string | string[];
  /** Pairs that look misaligned, untranslated, swapped, cut short or in another language are trained on too. */
  keepAll?: boolean;
  /** @internal The `pairs` are a catalogue's entries, so all of them stay in the translation memory. */
  pairsAreEntries?: boolean;
  /** The text is already split by spaces, and nothing is changed on the way in or out. */
  tokenized?: boolean;
  /** These regular expressions match more placeholders. The model remembers them. */
  protect?: readonly string[];
  /** `fast` keeps to the features of standard Moses. */
  preset?: (typeof PRESETS)[number];
  without?: readonly Refinement[];
  aligner?: string;
  /** A chain of alignment models, such as `ibm1:5,hmm:5,ibm4:3`, takes the place of `aligner`. */
  schedule?: string;
  hardEm?: boolean;
  symmetrization?: string;
  /** The language model has this smoothing method and order. */
  smoothing?: string;
  order?: number;
  /** Pairs with more words on a side are skipped. */
  maxLength?: number;
  maxPhraseLength?: number;
  distortionLimit?: number;
  tuner?: "mira" | "mert";
  /** Tuning maximises this metric, which is BLEU by default. */
  tuneMetric?: "bleu" | "chrf";
  /**
   * Views in units below the word can join that in whole words. "auto" tries them where many words are unknown, and
   * keeps them if the dev set gains; "words" has none; a list gives each one's number of units.
   */
  units?: "auto" | "words" | readonly number[];
  /** With 0 rounds, the model keeps its initial weights. */
  tuningRounds?: number;
  /** Training keeps within so many megabytes of RAM, or refuses at the start. The model is the same for any bound. */
  memory?: number;
  seed?: number;
}

const MOST_VIEWS = 4;
const PATHS = v.union([PATH, v.array(PATH)], "a file's name or a list of them");
const REFINEMENT = v.picklist([...REFINEMENTS, ...RETIRED], `one of ${REFINEMENTS.join(", ")}`);
const UNIT_SIZES = v.pipe(
  v.array(wholeNumber(1, 1_000_000)),
  v.maxLength(MOST_VIEWS, `a list of at most ${MOST_VIEWS} numbers`),
);

export const TRAIN_OPTIONS: OptionsSchema<TrainOptions> = {
  ...RUN_OPTIONS,
  corpus: PATHS,
  source: PATH,
  target: PATH,
  pairs: ITERABLE,
  sourceLang: TEXT,
  targetLang: TEXT,
  encoding: TEXT,
  sourceColumn: TEXT,
  targetColumn: TEXT,
  header: BOOLEAN,
  unaligned: BOOLEAN,
  dialect: DIALECT,
  model: PATH,
  force: BOOLEAN,
  resume: BOOLEAN,
  devSource: PATH,
  devTarget: PATH,
  monolingual: PATHS,
  lexicon: PATHS,
  background: PATHS,
  keepAll: BOOLEAN,
  pairsAreEntries: BOOLEAN,
  tokenized: BOOLEAN,
  preset: oneOf(PRESETS),
  without: v.array(REFINEMENT, "a list of strings"),
  protect: TEXTS,
  aligner: oneOf(ALIGNER_NAMES),
  schedule: TEXT,
  hardEm: BOOLEAN,
  symmetrization: oneOf(LINK_DECODINGS),
  smoothing: oneOf(SMOOTHING_NAMES),
  order: wholeNumber(1, 6),
  maxLength: wholeNumber(1, 255),
  maxPhraseLength: wholeNumber(1, 15),
  distortionLimit: wholeNumber(0, MAX_DISTORTION_LIMIT),
  tuner: oneOf(TUNER_NAMES),
  tuneMetric: oneOf(TUNING_METRICS),
  units: v.union([oneOf(["auto", "words"]), UNIT_SIZES], '"auto", "words" or a list of numbers'),
  tuningRounds: wholeNumber(0, 100),
  memory: wholeNumber(1),
  seed: wholeNumber(0),
};

/** A recipe holds the options that shape a model, with their defaults. The corpus has not had its say yet. */
export interface Recipe {
  preset: (typeof PRESETS)[number];
  refinements: Refinement[];
  keepAll: boolean;
  aligner: string | undefined;
  schedule: string | undefined;
  hardEm: boolean | undefined;
  symmetrization: LinkDecoding | undefined;
  smoothing: SmoothingName;
  order: number;
  maxPhraseLength: number;
  distortionLimit: number | undefined;
  tuner: "mira" | "mert";
  tuneMetric: TuningMetric | undefined;
  /** The largest number of units comes first. */
  units: "auto" | number[];
  tuningRounds: number;
  seed: number;
}

export function recipeFor(options: TrainOptions): Recipe {
  if (options.model === undefined) throw new UsageError("give the model a file name");
  if ((options.devSource === undefined) !== (options.devTarget === undefined)) {
    throw new UsageError("give both --dev-source and --dev-target, or neither");
  }
  const hasBackground = [options.background ?? []].flat().length > 0;
  if (hasBackground && Array.isArray(options.units))
    throw new UsageError("a model with a background has no units below the word");
  const { preset = "default", tuningRounds = 4 } = options;
  const without = [...(options.without ?? []), ...(preset === "fast" ? BEYOND_STANDARD_MOSES : [])];
  return {
    preset,
    refinements: REFINEMENTS.filter((name) => !without.includes(name)),
    keepAll: options.keepAll ?? false,
    aligner: options.aligner,
    schedule: options.schedule,
    hardEm: options.hardEm,
    symmetrization: options.symmetrization as LinkDecoding | undefined,
    smoothing: (options.smoothing ?? "modified-kneser-ney") as SmoothingName,
    order: options.order ?? 5,
    maxPhraseLength: options.maxPhraseLength ?? 7,
    distortionLimit: options.distortionLimit,
    tuner: options.tuner ?? "mira",
    tuneMetric: options.tuneMetric,
    units: unitsFor(options, !without.includes("consensus") && tuningRounds > 0 && !hasBackground),
    tuningRounds,
    seed: options.seed ?? 1,
  };
}

export function uses({ refinements }: Pick<Recipe, "refinements">, refinement: Refinement): boolean {
  return refinements.includes(refinement);
}

/** These options are the same for every view. */
export function phraseTableOptions(
  recipe: Recipe,
): Pick<TableOptions, "longestPhrase" | "smooth" | "prune" | "hierarchical"> {
  return {
    longestPhrase: recipe.maxPhraseLength,
    smooth: uses(recipe, "phrase-smoothing"),
    prune: uses(recipe, "phrase-pruning"),
    hierarchical: uses(recipe, "hierarchical-reordering"),
  };
}

function unitsFor({ units = "auto" }: TrainOptions, canCombine: boolean): Recipe["units"] {
  if (typeof units === "string") return units === "auto" && canCombine ? "auto" : [];
  if (units.length > 0 && !canCombine)
    throw new UsageError(
      "units below the word need tuning and the consensus, which --preset fast leaves out",
    );
  return [...new Set(units)].sort((one, other) => other - one);
}
