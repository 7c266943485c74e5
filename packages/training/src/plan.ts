/** Decides all that depends on the size and kind of the corpus. Its thresholds stand here and nowhere else. */

import type { RepairScope } from "@phrasemill/decoder";
import { count } from "@phrasemill/engine";
import { LEAST_NAME_SHARE } from "@phrasemill/feature-models";
import type { EstimateOptions } from "@phrasemill/language-model";
import { WORKED_EXAMPLE_WORDS } from "@phrasemill/phrase-table";
import * as v from "valibot";
import { type Recipe, type Refinement, uses } from "./options.js";
import { type CorpusProfile, STANDARD_DISTORTION_LIMIT } from "./profile.js";

export interface SearchPlan {
  beam: number;
  /** At most so many translations of one phrase are tried. */
  tableLimit: number;
}

export interface TrainingPlan {
  profile: CorpusProfile;
  /** The corpus is small for its languages, so many words of a new sentence are unknown. */
  isSparse: boolean;
  /** The refinements are the recipe's, without those that the corpus has outgrown. */
  refinements: Refinement[];
  distortionLimit: number;
  wordSearch: SearchPlan;
  leastMatchShare: number;
  /** The scope says which unknown words may be replaced by their parts or by another form. */
  repairs: RepairScope;
  /** Each view below the word has so many units. The largest comes first. */
  units: number[];
  unitSearch: SearchPlan;
  /** Tuning tries to combine the views, or to rank the translations of the words alone in that way. */
  triesCombination: boolean;
  /** The user has asked for the views, so they stay even if the dev set does not gain. */
  keepsCombination: boolean;
}

/** The sizes count target words. A tiny corpus keeps every n-gram, and a large one needs the least help. */
const TINY_CORPUS = 50_000;
const LARGE_CORPUS = 1_000_000;

/** A view is worth a try if this share of a new text's words are unknown. */
const VIEWS = [
  { units: 8000, leastSparsity: 0.05 },
  { units: 2000, leastSparsity: 0.08 },
];
/** Fewer pairs teach no units. Past so many words on both sides, whole words do as well in a fraction of the time. */
const FEWEST_PAIRS = 500;
const MOST_WORDS = 1_000_000;
/** With at least so many texts, and a median of at most so many words, new texts tend to have close matches. */
const FEWEST_MESSAGES = 5000;
const SHORT_TEXT = 6;

/** A pair with less of a sentence's rare words resembles it only in function words, and comparing them takes time. */
const LEAST_MATCH_SHARE = 0.3;

/** The curve of BLEU against time bends at this beam. */
const DEFAULT_BEAM = 100;
/** The few features of the fast preset need no more, nor do the sharper models of a large corpus. */
const NARROW_BEAM = 60;
/** Where languages reorder far, the curve bends later. */
const FAR_BEAM = 150;
/** A large corpus loses nothing even at this beam, unless its languages reorder far. */
const NARROWEST_BEAM = 30;
/** A view in units only has to offer good samples. */
const UNIT_BEAM = 40;
const TABLE_LIMIT = 8;
/** In a sparse or tiny corpus, counts say less about which translations are worth a try. */
const SPARSE_TABLE_LIMIT = 12;

const FAR_LIMIT = 10;
const WIDEST_LIMIT = 12;
/** Stray links alone make about this share of the moves long. */
const LONG_MOVES_BY_NOISE = 0.02;

/** Before alignment, the plan may have more views than it will end with. */
export function planTraining(profile: CorpusProfile, recipe: Recipe): TrainingPlan {
  const { pairs, sourceWords, targetWords, newSourceWords, newTargetWords, aligned } = profile;
  const isModest = sourceWords + targetWords <= MOST_WORDS;
  const viewsFor = (newTarget: number): number[] =>
    VIEWS.filter(
      ({ leastSparsity }) =>
        isModest && pairs >= FEWEST_PAIRS && Math.max(newSourceWords, newTarget) >= leastSparsity,
    ).map(({ units }) => units);
  const isSparse = viewsFor(newTargetWords).length > 0;
  const isLarge = targetWords > LARGE_CORPUS;
  const isAutomatic = recipe.units === "auto";
  const units = recipe.units === "auto" ? viewsFor(aligned?.newTargetParts ?? newTargetWords) : recipe.units;
  const distortionLimit = recipe.distortionLimit ?? distortionLimitFor(profile, recipe);
  // Wider jumps leave more orders to try, and the same beam then misses the best one far more often.
  const widened = (size: number, limit: number = distortionLimit): number =>
    Math.round(size * Math.max(1, limit / STANDARD_DISTORTION_LIMIT));
  const scope = (aligned?.capitalNames ?? 0) >= LEAST_NAME_SHARE ? "lower-case" : "all";
  const hasShortTexts = profile.medianLength <= SHORT_TEXT;
  const outgrown: Refinement[] = [];
  // Classes stand in for words that are too rare to model. With much text they add nothing.
  if (isLarge) outgrown.push("class-language-model");
  // The best few translations of a long sentence are then so alike that their consensus says nothing new.
  if (isLarge && !hasShortTexts && units.length === 0) outgrown.push("consensus");
  return {
    profile,
    isSparse,
    refinements: recipe.refinements.filter((name) => !outgrown.includes(name)),
    distortionLimit,
    wordSearch: {
      beam: widened(beamFor(recipe, isLarge, distortionLimit)),
      // Languages that reorder far also have more translations for a phrase.
      tableLimit: Math.max(
        isSparse || targetWords < TINY_CORPUS ? SPARSE_TABLE_LIMIT : 0,
        widened(TABLE_LIMIT, Math.min(distortionLimit, WIDEST_LIMIT)),
      ),
    },
    leastMatchShare: targetWords < TINY_CORPUS ? 0 : LEAST_MATCH_SHARE,
    repairs: uses(recipe, "unknown-word-repair") ? scope : "none",
    units,
    unitSearch: { beam: widened(UNIT_BEAM), tableLimit: SPARSE_TABLE_LIMIT },
    // The combination also weighs the memory's matches, and for short texts that can pay with the words alone.
    triesCombination:
      units.length > 0 || (isAutomatic && isModest && pairs >= FEWEST_MESSAGES && hasShortTexts),
    keepsCombination: !isAutomatic,
  };
}

function beamFor({ preset }: Recipe, isLarge: boolean, distortionLimit: number): number {
  if (preset === "fast") return NARROW_BEAM;
  if (distortionLimit < FAR_LIMIT) return isLarge ? NARROWEST_BEAM : DEFAULT_BEAM;
  return isLarge ? NARROW_BEAM : FAR_BEAM;
}

/**
 * Widens the standard limit by a word for each per cent of the moves that it would forbid. A wider limit costs time and
 * search errors, so it has to be needed often.
 */
function distortionLimitFor({ aligned }: CorpusProfile, recipe: Recipe): number {
  const longMoves = uses(recipe, "chosen-distortion-limit") ? (aligned?.longMoves ?? 0) : 0;
  const extra = Math.round(100 * Math.max(0, longMoves - LONG_MOVES_BY_NOISE));
  return Math.min(WIDEST_LIMIT, STANDARD_DISTORTION_LIMIT + extra);
}

/** An n-gram is pruned if it is less likely than this to come again. */
const LEAST_RECURRENCE = 0.04;

/**
 * Says how to prune an n-gram model of so many tokens. It is asked for each text, since a view in units has more tokens
 * than the corpus has words. The model of words holds the rare n-grams, so that of classes can drop them sooner.
 */
export function ngramPruning(tokens: number, of: "words" | "classes"): EstimateOptions {
  if (tokens <= WORKED_EXAMPLE_WORDS) return {};
  const [prune, from] = of === "words" ? [[0, 0, 0, 1], LARGE_CORPUS] : [[0, 0, 1], TINY_CORPUS];
  const leastRecurrence = tokens > TINY_CORPUS ? LEAST_RECURRENCE : 0;
  return { quantize: true, leastRecurrence, prune: tokens > from ? prune : [] };
}

/** A stored plan is only shown, so this checks no more than that needs. */
export const storedPlan = v.object({
  profile: v.object({
    pairs: count,
    targetWords: count,
    newSourceWords: v.number(),
    newTargetWords: v.number(),
  }),
  refinements: v.array(v.string()),
  units: v.array(count),
}) as unknown as v.GenericSchema<unknown, TrainingPlan>;
