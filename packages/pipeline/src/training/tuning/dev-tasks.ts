/** What workers do with the dev set. */
import {
  type Combination,
  type CombinationSettings,
  combinationOf,
  type DerivationPhrase,
  EVIDENCE_SIZE,
  type FuzzyMatch,
  ORDERS,
  type ViewDecoder,
} from "@phrasemill/decoder";
import { collectGarbage } from "@phrasemill/runtime";
import type { NbestList, TuningMetric } from "@phrasemill/tuning";
import { Assessor } from "../../confidence/assessor.js";
import type { JudgedEvidence } from "../../confidence/calibration.js";
import { type OpenModel, withModel } from "../../translating/open-model.js";
import { judged, scoredNbest } from "./dev-nbest.js";
import type { DevPair } from "./dev-pair.js";
import type { DevTask } from "./dev-task.js";
import { remembered } from "./remembered.js";
import { compoundTrials, type Trial } from "./trials.js";

export interface ScoringTask extends DevTask {
  tuned: number[];
  metric: TuningMetric;
}

export interface TextLength {
  words: number;
  letters: number;
}

const knownMatches = new WeakMap<OpenModel, Map<string, FuzzyMatch[]>>();

function devMatches(open: OpenModel, task: DevTask, pair: DevPair): FuzzyMatch[] {
  if (task.unitView !== undefined) return [];
  const known = knownMatches.get(open) ?? new Map<string, FuzzyMatch[]>();
  knownMatches.set(open, known);
  return remembered(known, JSON.stringify(pair), () => findMatches(open, task, pair));
}

/** A pair never matches itself, be it held out or in the corpus as well as in the dev set. */
function findMatches({ memory, model }: OpenModel, task: DevTask, { source, target }: DevPair): FuzzyMatch[] {
  const isSame = (ids: ArrayLike<number>, words: readonly string[], side: "source" | "target"): boolean =>
    ids.length === words.length &&
    words.every((word, at) => model[`${side}Vocabulary`].words[ids[at]] === word);
  return (memory?.fuzzyMatches(source, task.isHeldOut) ?? []).filter(
    (match) => !isSame(match.source, source, "source") || !isSame(match.target, target, "target"),
  );
}

function oneView(open: OpenModel, task: DevTask): ViewDecoder {
  if (task.unitView === undefined || open.views === undefined) return open.wordDecoder(task);
  return open.views.unitDecoder(task.unitView, task.settings, task.isHeldOut);
}

let lastWeights = "";

export function decodeDev(task: ScoringTask & { best: number; samples: number }): NbestList[] {
  const lists = withModel(task, (open) => {
    const decoder = oneView(open, task);
    return task.pairs.map((pair) => {
      const guidance = { matches: devMatches(open, task, pair), samples: task.samples };
      return scoredNbest(decoder, pair, decoder.decode(pair.source, task.best, guidance), task);
    });
  });
  // A new round has replaced the decoder and its caches.
  const weights = JSON.stringify(task.settings.weights);
  if (weights !== lastWeights) collectGarbage();
  lastWeights = weights;
  return lists;
}

const lengthOf = (phrases: readonly DerivationPhrase[]): number =>
  phrases.flatMap(({ words }) => words).join("").length;

/** The characters of one view's best translations. */
export function outputLength(task: DevTask): number {
  return withModel(task, (open) => {
    const decoder = oneView(open, task);
    return task.pairs.reduce((sum, pair) => {
      const [best] = decoder.decode(pair.source, 1, {
        matches: devMatches(open, task, pair),
        skipsValues: true,
      });
      return sum + lengthOf(best.phrases);
    }, 0);
  });
}

function forEachCombination(task: DevTask, visit: (combination: Combination, pair: DevPair) => void): void {
  withModel(task, (open) => {
    const { unitViews = [], combination: settings } = task.model.settings;
    const views = settings && open.views?.with(open.wordDecoder(task), unitViews, settings, task.isHeldOut);
    for (const pair of task.pairs) {
      const guidance = { matches: devMatches(open, task, pair), skipsValues: true };
      const combination = views && combinationOf(views, pair.source, guidance);
      if (combination !== undefined) visit(combination, pair);
    }
  });
}

/** There are more n-grams of each higher order, and taking every so many leaves enough of each. */
const ROW_STRIDES = [1, 2, 3];

/** By order: some of the n-grams' rows for the regression, each followed by whether the reference has it. */
export function ngramRows(task: DevTask): number[][][] {
  const rows: number[][][] = Array.from({ length: ORDERS }, () => []);
  const seen = rows.map(() => 0);
  forEachCombination(task, ({ evidence }, { target }) => {
    const isMatch = evidence.slotsOf(target);
    evidence.forEachRow((slot, order, row) => {
      if (seen[order - 1]++ % ROW_STRIDES[order - 1] === 0) rows[order - 1].push([...row, isMatch[slot]]);
    });
  });
  return rows;
}

/** Of the references whose sources are combined, and then of the translations under each setting. */
export function outputLengths(task: DevTask & { trials: CombinationSettings[] }): TextLength[] {
  const lengths = [undefined, ...task.trials].map(() => ({ words: 0, letters: 0 }));
  const add = (place: number, words: readonly string[]): void => {
    lengths[place].words += words.length;
    lengths[place].letters += words.join("").length;
  };
  forEachCombination(task, (combination, { target }) => {
    add(0, target);
    const matches = new Map<number, Float64Array>();
    for (const [index, trial] of task.trials.entries()) {
      const own = matches.get(trial.letterWeight) ?? combination.expectedMatches(trial);
      matches.set(trial.letterWeight, own);
      add(
        index + 1,
        combination.ranked(trial, own)[0].phrases.flatMap(({ words }) => words),
      );
    }
  });
  return lengths;
}

/** Each pair's best translation, to measure the finished model and calibrate its confidence. */
export function judgeDev(
  task: DevTask,
): { statistics: NbestList; evidence: JudgedEvidence; compounds: Trial[] }[] {
  return withModel(task, (open) => {
    const decoder = open.decoder(task, task.isHeldOut);
    const assessor = new Assessor(decoder, open.builder, task.model);
    return task.pairs.map((pair) => {
      const matches = devMatches(open, task, pair);
      const derivations = decoder.decode(pair.source, EVIDENCE_SIZE, { matches });
      const [best] = derivations;
      const { evidence, compounds } = assessor.of({ words: pair.source, matches }, derivations)(best);
      const statistics = scoredNbest(decoder, pair, [best], { tuned: [], metric: "chrf" });
      const words = best.phrases.flatMap((phrase) => phrase.words);
      return {
        statistics,
        evidence: judged(evidence, best, pair),
        compounds: compoundTrials(compounds, words, pair),
      };
    });
  });
}
