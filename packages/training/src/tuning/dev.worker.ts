/** Workers run these tasks on the dev set. */

import { type DerivationPhrase, EVIDENCE_SIZE, type FuzzyMatch } from "@phrasemill/decoder";
import {
  assessorOf,
  type Combination,
  type CombinationSettings,
  combinationOf,
  type Engine,
  type JudgedEvidence,
  ORDERS,
} from "@phrasemill/engine";
import { collectGarbage } from "@phrasemill/runtime";
import type { NbestList, TuningMetric } from "@phrasemill/tuning";
import type { DevPair } from "../dev-pair.js";
import { judged, scoredNbest } from "./dev-nbest.js";
import { type DevTask, remembered, viewDecoder, withDevEngine } from "./dev-task.js";
import { compoundTrials, type Trial } from "./trials.js";

export { guessingTrials, respellingTrials } from "./trials.js";

export interface ScoringTask extends DevTask {
  tuned: number[];
  metric: TuningMetric;
}

export interface TextLength {
  words: number;
  letters: number;
}

const knownMatches = new WeakMap<Engine, Map<string, FuzzyMatch[]>>();

function devMatches(engine: Engine, task: DevTask, pair: DevPair): FuzzyMatch[] {
  if (task.settings.layout.view !== undefined) return [];
  const known = knownMatches.get(engine) ?? new Map<string, FuzzyMatch[]>();
  knownMatches.set(engine, known);
  return remembered(known, JSON.stringify(pair), () => findMatches(engine, task, pair));
}

/** A pair never matches itself, be it held out or in the corpus as well as in the dev set. */
function findMatches({ memory, tables }: Engine, task: DevTask, { source, target }: DevPair): FuzzyMatch[] {
  const isSame = (ids: ArrayLike<number>, words: readonly string[], side: "source" | "target"): boolean =>
    ids.length === words.length &&
    words.every((word, at) => tables[`${side}Vocabulary`].words[ids[at]] === word);
  return (memory?.fuzzyMatches(source, task.isHeldOut) ?? []).filter(
    (match) => !isSame(match.source, source, "source") || !isSame(match.target, target, "target"),
  );
}

let lastWeights = "";

export function decodeDev(task: ScoringTask & { best: number; samples: number }): NbestList[] {
  const lists = withDevEngine(task, (engine) => {
    const decoder = viewDecoder(engine, task.settings);
    return task.pairs.map((pair) => {
      const guidance = { matches: devMatches(engine, task, pair), samples: task.samples };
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

/** Counts the characters of one view's best translations. */
export function outputLength(task: DevTask): number {
  return withDevEngine(task, (engine) => {
    const decoder = viewDecoder(engine, task.settings);
    return task.pairs.reduce((sum, pair) => {
      const [best] = decoder.decode(pair.source, 1, {
        matches: devMatches(engine, task, pair),
        skipsValues: true,
      });
      return sum + lengthOf(best.phrases);
    }, 0);
  });
}

function forEachCombination(task: DevTask, visit: (combination: Combination, pair: DevPair) => void): void {
  withDevEngine(task, (engine) => {
    const views = engine.decoders.views(task.settings, task.settings.combination as CombinationSettings);
    for (const pair of task.pairs) {
      const guidance = { matches: devMatches(engine, task, pair), skipsValues: true };
      const combination = combinationOf(views, pair.source, guidance);
      if (combination !== undefined) visit(combination, pair);
    }
  });
}

/** Higher orders have more n-grams, so only every second or third is taken, which leaves enough of each. */
const ROW_STRIDES = [1, 2, 3];

/** Returns some regression rows for each n-gram order. A row ends with whether the reference has the n-gram. */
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

/** Measures the references whose sources are combined, and then the translations under each of the `trials`. */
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
        combination.ranked(trial, 1, own)[0].phrases.flatMap(({ words }) => words),
      );
    }
  });
  return lengths;
}

/** Judges each pair's best translation, to measure the finished model and calibrate its confidence. */
export function judgeDev(
  task: DevTask,
): { statistics: NbestList; evidence: JudgedEvidence; compounds: Trial[] }[] {
  return withDevEngine(task, (engine) => {
    const decoder = engine.decoders.best(task.settings);
    return task.pairs.map((pair) => {
      const matches = devMatches(engine, task, pair);
      const derivations = decoder.decode(pair.source, EVIDENCE_SIZE, { matches });
      const [best] = derivations;
      const { evidence, compounds } = assessorOf(
        decoder,
        engine.builder,
        { words: pair.source, matches },
        derivations,
      )(best);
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
