import { ALIGNER_NAMES, LINK_DECODINGS, type LinkDecoding } from "@phrasemill/alignment";
import type { CorpusInput } from "@phrasemill/corpus";
import { MAX_DISTORTION_LIMIT } from "@phrasemill/decoder";
import { SMOOTHING_NAMES } from "@phrasemill/language-model";
import type { TableOptions } from "@phrasemill/phrase-table";
import { type RunOptions, UsageError } from "@phrasemill/runtime";
import { TUNER_NAMES, TUNING_METRICS, type TuningMetric } from "@phrasemill/tuning";
import {
  BOOLEAN,
  either,
  ITERABLE,
  listOf,
  NUMBER,
  type OptionKinds,
  PATH,
  PATHS,
  pickOptions,
  RUN_OPTIONS,
  TEXT,
  TEXTS,
} from "../check-arguments.js";
import { checkRange } from "../check-range.js";
import { RETIRED_NAMES } from "../features/retired.js";
import { type FeatureName, TRAINED_FEATURES } from "../features/trained-features.js";
import { WORD_MODEL } from "../model/model-settings.js";

const WITHIN_STANDARD_MOSES = [
  "phrase-smoothing",
  "phrase-pruning",
  "ngram-pruning",
  "chosen-distortion-limit",
  "unknown-word-repair",
] as const;

export type Refinement =
  | (typeof WITHIN_STANDARD_MOSES)[number]
  | "hierarchical-reordering"
  | "pair-evidence"
  | Exclude<FeatureName, typeof WORD_MODEL>
  | "fuzzy-matches"
  | "compounds"
  | "consensus"
  | (typeof RETIRED_NAMES)[number];

const BEYOND_STANDARD_MOSES: readonly Refinement[] = [
  "hierarchical-reordering",
  "pair-evidence",
  ...TRAINED_FEATURES.flatMap(({ name }) => (name === WORD_MODEL ? [] : [name])),
  "fuzzy-matches",
  "consensus",
  "compounds",
];

/** What the default adds to the textbook system. Each can be left out, to save time or to measure it. */
export const REFINEMENTS: readonly Refinement[] = [...WITHIN_STANDARD_MOSES, ...BEYOND_STANDARD_MOSES];

export const PRESETS = ["default", "fast"] as const;

export interface TrainOptions extends CorpusInput, RunOptions {
  /** The file to write. */
  model: string;
  /** Replace that file if it exists. */
  force?: boolean;
  /** Go on from the last stage that an interrupted run finished, and keep this run's if it fails. */
  resume?: boolean;
  /** Text to tune on. Without it, pairs are held out of the corpus and put back after tuning. */
  devSource?: string;
  devTarget?: string;
  /** More target-language text for the language models. */
  monolingual?: string | string[];
  /** Word lists, as tables or termbases. They guide the alignment, and their entries become phrase pairs. */
  lexicon?: string | string[];
  /** The text is already split by spaces, and nothing is changed on the way in or out. */
  tokenized?: boolean;
  /** Regular expressions for more placeholders. The model remembers them. */
  protect?: readonly string[];
  /** `fast` keeps to the features of standard Moses. */
  preset?: (typeof PRESETS)[number];
  without?: readonly Refinement[];
  aligner?: string;
  /** A chain of alignment models, such as `ibm1:5,hmm:5,ibm4:3`, in place of `aligner`. */
  schedule?: string;
  hardEm?: boolean;
  symmetrization?: string;
  /** The language model's smoothing method and order. */
  smoothing?: string;
  order?: number;
  /** Pairs with more words on a side are skipped. */
  maxLength?: number;
  maxPhraseLength?: number;
  distortionLimit?: number;
  tuner?: "mira" | "mert";
  /** What tuning maximises. The default is BLEU. */
  tuneMetric?: "bleu" | "chrf";
  /**
   * Views in units below the word, beside that in whole words. "auto" tries them where many words are unknown, and
   * keeps them if the dev set gains; "words" has none; a list gives each one's number of units.
   */
  units?: "auto" | "words" | readonly number[];
  /** 0 keeps the initial weights. */
  tuningRounds?: number;
  /** In megabytes. Training keeps within it, or refuses at the start; the model is the same. */
  memory?: number;
  seed?: number;
}

/** @internal */
export const TRAIN_OPTIONS: OptionKinds<TrainOptions> = {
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
  model: PATH,
  force: BOOLEAN,
  resume: BOOLEAN,
  devSource: PATH,
  devTarget: PATH,
  monolingual: PATHS,
  lexicon: PATHS,
  tokenized: BOOLEAN,
  preset: TEXT,
  without: TEXTS,
  protect: TEXTS,
  aligner: TEXT,
  schedule: TEXT,
  hardEm: BOOLEAN,
  symmetrization: TEXT,
  smoothing: TEXT,
  order: NUMBER,
  maxLength: NUMBER,
  maxPhraseLength: NUMBER,
  distortionLimit: NUMBER,
  tuner: TEXT,
  tuneMetric: TEXT,
  units: either(TEXT, listOf("a list of numbers", NUMBER)),
  tuningRounds: NUMBER,
  memory: NUMBER,
  seed: NUMBER,
};

/** @internal Leaves out a command's other flags. */
export function trainOptionsIn(flags: TrainOptions): TrainOptions {
  return pickOptions<TrainOptions>(TRAIN_OPTIONS, flags);
}

/** The options that shape a model, checked and with their defaults. */
export interface Recipe {
  preset: (typeof PRESETS)[number];
  refinements: Refinement[];
  aligner: string | undefined;
  schedule: string | undefined;
  hardEm: boolean | undefined;
  symmetrization: LinkDecoding | undefined;
  smoothing: (typeof SMOOTHING_NAMES)[number];
  order: number;
  maxPhraseLength: number;
  distortionLimit: number | undefined;
  tuner: "mira" | "mert";
  tuneMetric: TuningMetric | undefined;
  /** The sizes fall. */
  units: "auto" | number[];
  tuningRounds: number;
  seed: number;
}

export function recipeFor(options: TrainOptions): Recipe {
  if (options.model === undefined) throw new UsageError("give the model a file name");
  if ((options.devSource === undefined) !== (options.devTarget === undefined)) {
    throw new UsageError("give both --dev-source and --dev-target, or neither");
  }
  const preset = oneOf("preset", options.preset ?? "default", PRESETS);
  const without = [
    ...(options.without ?? [])
      .filter((name) => !RETIRED_NAMES.some((retired) => retired === name))
      .map((name) => oneOf("refinement", name, REFINEMENTS)),
    ...(preset === "fast" ? BEYOND_STANDARD_MOSES : []),
  ];
  checkRange("memory", options.memory, 1, 2 ** 31 - 1);
  checkRange("maxLength", options.maxLength, 1, 255);
  return {
    preset,
    refinements: REFINEMENTS.filter((name) => !without.includes(name)),
    aligner: options.aligner === undefined ? undefined : oneOf("aligner", options.aligner, ALIGNER_NAMES),
    schedule: options.schedule,
    hardEm: options.hardEm,
    symmetrization:
      options.symmetrization === undefined
        ? undefined
        : oneOf("symmetrization", options.symmetrization, LINK_DECODINGS),
    smoothing: oneOf("smoothing", options.smoothing ?? "modified-kneser-ney", SMOOTHING_NAMES),
    order: checkRange("order", options.order, 1, 6) ?? 5,
    maxPhraseLength: checkRange("maxPhraseLength", options.maxPhraseLength, 1, 15) ?? 7,
    distortionLimit: checkRange("distortionLimit", options.distortionLimit, 0, MAX_DISTORTION_LIMIT),
    tuner: oneOf("tuner", options.tuner ?? "mira", TUNER_NAMES),
    tuneMetric:
      options.tuneMetric === undefined
        ? undefined
        : oneOf("tuning metric", options.tuneMetric, TUNING_METRICS),
    units: unitsFor(options, !without.includes("consensus")),
    tuningRounds: checkRange("tuningRounds", options.tuningRounds, 0, 100) ?? 4,
    seed: checkRange("seed", options.seed, 0, 2 ** 31 - 1) ?? 1,
  };
}

/** @internal Leaves out the features that add nothing where the target side has so many words. */
export function recipeForSize(recipe: Recipe, words: number): Recipe {
  const outgrown = TRAINED_FEATURES.filter(({ mostWords = Infinity }) => words > mostWords);
  const refinements = recipe.refinements.filter((kept) => !outgrown.some(({ name }) => name === kept));
  return { ...recipe, refinements };
}

/** @internal */
export function uses({ refinements }: Recipe, refinement: Refinement): boolean {
  return refinements.includes(refinement);
}

/** @internal The same for every view. */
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

const MOST_VIEWS = 4;

function unitsFor({ units = "auto", tuningRounds }: TrainOptions, hasConsensus: boolean): Recipe["units"] {
  const canCombine = hasConsensus && tuningRounds !== 0;
  if (typeof units === "string")
    return oneOf("units", units, ["auto", "words"]) === "auto" && canCombine ? "auto" : [];
  for (const size of units) checkRange("a number of units", size, 1, 1_000_000);
  if (units.length > MOST_VIEWS) throw new UsageError(`give at most ${MOST_VIEWS} numbers of units`);
  if (units.length > 0 && !canCombine)
    throw new UsageError(
      "units below the word need tuning and the consensus, which --preset fast leaves out",
    );
  return [...new Set(units)].sort((one, other) => other - one);
}

function oneOf<Name extends string>(kind: string, name: string, names: readonly Name[]): Name {
  if (names.includes(name as Name)) return name as Name;
  throw new UsageError(`unknown ${kind} "${name}"; choose from ${names.join(", ")}`);
}
