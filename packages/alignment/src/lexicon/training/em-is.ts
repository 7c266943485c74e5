/**
 * EM with iterative scaling (EM-IS). The E-step counts the features under the posteriors of the hidden links.
 * The M-step scales one set after another, each on the bound −log Z ≥ 1 − Z/Z₀ − log Z₀, so likelihood
 * plus log-prior never falls.
 */

import { withCapacity } from "@phrasemill/runtime/portable";
import type { Random } from "@phrasemill/statistics";
import type { Direction, PairView } from "../../em/direction.js";
import type { FeatureSet, FeatureTable, Lexicon } from "../lexicon.js";
import { FactorizedNormalizer, NULL_CONTEXT } from "../normalizer.js";
import type { PausableWork } from "../pausable.js";
import { Likelihood } from "../perplexity.js";
import { CellRecords, COUNT, PREV, RECORD, TRANS, ZEN, ZEN_EXPECTED } from "./cell-records.js";
import { FeatureWeights } from "./iterative-scaling.js";
import { type Selection, selectFeatures, zenCell } from "./select-features.js";
import type { LexiconSettings } from "./settings.js";

/** Multiplies each link's weight, laid out like `pair.cells`, by a fixed prior on its position. */
export type PositionPrior = (pair: PairView, weights: Float64Array) => void;

const PAIRS_BETWEEN_PAUSES = 64;
const INITIAL_NOISE = 0.5;

export class LexiconTrainer {
  readonly lexicon: Lexicon;
  readonly sets: Record<FeatureSet, FeatureWeights>;
  /** Of the pairs visited since the last M-step. */
  likelihood: Likelihood = new Likelihood();
  /** p(link | the pair) for the latest pair, laid out like its cells. */
  posteriors: Float64Array = new Float64Array(0);
  private readonly selection: Selection;
  private readonly factorized: FactorizedNormalizer;
  private readonly records: CellRecords;
  // The present pair: by link, by slot, and by target position.
  private zenRecords: Int32Array = new Int32Array(0);
  private positionWeights: Float64Array = new Float64Array(0);
  private slotContexts: Int32Array = new Int32Array(0);
  private wordNormalizers: Float64Array = new Float64Array(0);

  /** Call `start` before anything else. */
  constructor(
    private readonly direction: Direction,
    settings: LexiconSettings,
    private readonly positionPrior?: PositionPrior,
  ) {
    this.selection = selectFeatures(direction, settings);
    const { trans, prev, zen, targets } = this.selection;
    const scaled = ({ weights, columns }: FeatureTable, set: FeatureSet): FeatureWeights =>
      new FeatureWeights(
        weights,
        columns.map((_, feature) => feature),
        settings.variances[set],
      );
    this.lexicon = { trans: trans.table, prev: prev.table, zen: zen.table, targets: targets.weights };
    this.sets = {
      trans: scaled(trans.table, "trans"),
      targets: new FeatureWeights(targets.weights, targets.features, settings.variances.targets),
      prev: scaled(prev.table, "prev"),
      zen: scaled(zen.table, "zen"),
    };
    this.records = new CellRecords(this.selection);
    this.factorized = new FactorizedNormalizer(this.lexicon, direction.source);
  }

  /** Starts from random weights, or from a translation table's probabilities by cell. */
  *start(origin: Random | Float32Array): PausableWork {
    if (origin instanceof Float32Array) {
      const { ofCell, table } = this.selection.trans;
      for (let cell = 0; cell < origin.length; cell++) {
        if (ofCell[cell] === table.columns.length) continue;
        this.sets.trans.set(ofCell[cell], Math.log(origin[cell] * this.direction.targetVocabularySize));
      }
    } else {
      for (const set of Object.values(this.sets)) {
        for (const feature of set.features) set.set(feature, INITIAL_NOISE * (origin.next() - 0.5));
      }
    }
    for (const set of ["trans", "prev", "zen"] as const) this.records.load(set);
    yield* this.factorized.normalize();
  }

  /** What training maximises, once every pair has been visited. */
  objective(): number {
    return Object.values(this.sets).reduce((sum, set) => sum + set.logPrior(), this.likelihood.summed);
  }

  /** The E-step. */
  expect(): PausableWork {
    return this.sweep((pair) => {
      this.computePosteriors(pair);
      this.count(pair);
    });
  }

  /** Fills `posteriors`, and adds the pair to `likelihood`. */
  computePosteriors(pair: PairView): void {
    this.weighPositions(pair);
    const { source, target, cells } = pair;
    const slots = source.length + 1;
    this.posteriors = withCapacity(this.posteriors, slots * target.length);
    const { posteriors, positionWeights } = this;
    const { values } = this.records;
    for (let position = 0, first = 0; position < target.length; position++, first += slots) {
      let total = 0;
      let best = 0;
      let prevWeight = 1;
      for (let link = first; link < first + slots; link++) {
        const at = RECORD * cells[link];
        const weight = positionWeights[link] * values[at + TRANS] * prevWeight;
        prevWeight = values[at + PREV];
        posteriors[link] = weight;
        total += weight;
        if (weight > best) best = weight;
      }
      const inverse = 1 / total;
      for (let link = first; link < first + slots; link++) posteriors[link] *= inverse;
      const scale = this.lexicon.targets[target[position]] / this.wordNormalizers[position];
      this.likelihood.add(total * scale, best * scale);
    }
  }

  /** Counts the features of the latest pair, by its `posteriors`. */
  count({ source, target, cells }: PairView): void {
    const { posteriors, positionWeights, zenRecords, slotContexts } = this;
    const { targets } = this.sets;
    const { normalizers } = this.factorized;
    const { values } = this.records;
    for (let position = 0, link = 0; position < target.length; position++) {
      const inverse = 1 / this.wordNormalizers[position];
      targets.counts[target[position]]++;
      for (let slot = 0; slot <= source.length; slot++, link++) {
        const posterior = posteriors[link];
        values[RECORD * cells[link] + COUNT + TRANS] += posterior;
        if (slot > 0) values[RECORD * cells[link - 1] + COUNT + PREV] += posterior;
        const at = zenRecords[link];
        values[at + COUNT + ZEN] += posterior;
        values[at + ZEN_EXPECTED] += positionWeights[link] * normalizers[slotContexts[slot]] * inverse;
      }
    }
  }

  /** The M-step. */
  *maximize(): PausableWork {
    const { factorized, lexicon, records } = this;
    const { trans, targets, prev, zen } = this.sets;
    records.flush(this.sets);
    zen.scale();
    records.load("zen");
    const coefficients = new Float64Array(factorized.normalizers.length);
    yield* this.sweep((pair) => this.addCoefficients(pair, coefficients));

    yield* factorized.sumOtherWeights(lexicon.trans, coefficients, trans.unitExpectations);
    factorized.sumTargets(coefficients, trans.unitExpectations, targets.unitExpectations);
    targets.scale();
    this.scalePairs(lexicon.trans, trans);
    yield* factorized.sumOtherWeights(lexicon.prev, coefficients, prev.unitExpectations);
    this.scalePairs(lexicon.prev, prev);
    records.load("trans");
    records.load("prev");
    yield* factorized.normalize();
    this.likelihood = new Likelihood();
  }

  private scalePairs({ columns }: FeatureTable, set: FeatureWeights): void {
    const { targets } = this.lexicon;
    for (let feature = 0; feature < columns.length; feature++)
      set.unitExpectations[feature] *= targets[columns[feature]];
    set.scale();
  }

  /** The coefficient of a context's N in the bound: Σ position weight / Z over its links. */
  private addCoefficients(pair: PairView, coefficients: Float64Array): void {
    this.weighPositions(pair);
    const { positionWeights, slotContexts } = this;
    for (let position = 0, link = 0; position < pair.target.length; position++) {
      const inverse = 1 / this.wordNormalizers[position];
      for (let slot = 0; slot <= pair.source.length; slot++, link++) {
        coefficients[slotContexts[slot]] += positionWeights[link] * inverse;
      }
    }
  }

  /** Computes all about a pair that does not depend on the word being generated. */
  private weighPositions(pair: PairView): void {
    const { direction } = this;
    const slots = pair.source.length + 1;
    const links = slots * pair.target.length;
    this.zenRecords = withCapacity(this.zenRecords, links);
    this.positionWeights = withCapacity(this.positionWeights, links);
    this.slotContexts = withCapacity(this.slotContexts, slots);
    this.wordNormalizers = withCapacity(this.wordNormalizers, pair.target.length);
    const { zenRecords, positionWeights, slotContexts } = this;
    const { ofToken, normalizers } = this.factorized;
    const { values } = this.records;
    const firstToken = direction.source.offsets[pair.number];
    slotContexts[0] = NULL_CONTEXT;
    for (let slot = 1; slot < slots; slot++) slotContexts[slot] = ofToken[firstToken + slot - 1];
    for (let link = 0; link < links; link++) {
      zenRecords[link] = RECORD * zenCell(direction, pair, link);
      positionWeights[link] = values[zenRecords[link] + ZEN];
    }
    this.positionPrior?.(pair, positionWeights);
    for (let position = 0, link = 0; position < pair.target.length; position++) {
      let sum = 0;
      for (let slot = 0; slot < slots; slot++, link++)
        sum += positionWeights[link] * normalizers[slotContexts[slot]];
      this.wordNormalizers[position] = sum;
    }
  }

  private *sweep(visit: (pair: PairView) => void): PausableWork {
    for (let number = 0; number < this.direction.pairCount; number++) {
      if (number % PAIRS_BETWEEN_PAUSES === 0) yield;
      const pair = this.direction.load(number);
      if (pair !== undefined) visit(pair);
    }
  }
}
