import type { Random } from "@phrasemill/statistics";
import type { Direction, PairView } from "./direction.js";
import type { ParameterTable, ShownPart } from "./parameter-tables.js";
import type { TranslationTable } from "./translation-table.js";

/** What a model starts from. */
export interface ModelContext {
  direction: Direction;
  /** Handed down the schedule: a model starts from what the one before it left here. */
  table: TranslationTable;
  previous: AlignmentModel | undefined;
  /** Count each pair's best alignment alone. */
  hardEm: boolean;
  random: Random;
}

/** Visits every pair that can be aligned, pausing now and then for progress and Ctrl-C. */
export type Sweep = (visit: (pair: PairView) => void) => Promise<void>;

/** A one-way model. An iteration is `expect` on every pair in order, then `maximize`. */
export interface AlignmentModel {
  /** Runs before the first iteration, for a model that starts from the previous one's links. */
  start?(sweep: Sweep): Promise<void>;
  /** E-step: adds a pair's expected counts, or resamples its links, and returns its log-likelihood. */
  expect(pair: PairView): number;
  /** M-step: estimates the parameters from the counts, and clears them. */
  maximize(): void;
  /** Runs after the last iteration, for a model that has yet to write the translation table. */
  finish?(): void;
  /** Writes each target position's best source position, or −1 for NULL. */
  align(pair: PairView, out: Int32Array): void;
  /** Whether `align` gives each word its likeliest link, so that `posteriors` alone tells both. */
  readonly linksAreIndependent?: boolean;
  /** Writes p(link), laid out like `pair.cells`. */
  posteriors(pair: PairView, out: Float64Array): void;
  /** Whether the next E-step counts every link by its posterior even under hard EM. */
  readonly postponesHardEm?: boolean;
  /** For a trace: the model's parameters other than the translation table. */
  parameterTables?(shown: ShownPart): ParameterTable[];
}

export type ModelFactory = (context: ModelContext) => AlignmentModel;
