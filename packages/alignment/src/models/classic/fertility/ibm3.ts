/** Model 3 (Brown et al. 1993, with the table of Och and Ney 2003): distortion(i) = φ_i! Π_j d(j | i, m). */

import type { ModelContext } from "../../../em/alignment-model.js";
import type { PairView } from "../../../em/direction.js";
import { distinctBy, type ParameterTable, range, type ShownPart } from "../../../em/parameter-tables.js";
import { MAX_SENTENCE_LENGTH } from "../../../links/limits.js";
import { PositionTable } from "../position-table.js";
import { END_OF_CEPT, LOG_FACTORIALS } from "./cepts.js";
import { FertilityModel } from "./fertility-model.js";

const DISTORTION_PRIOR = 5;

export class Ibm3 extends FertilityModel {
  private readonly distortions = new PositionTable();
  /** Where each slot of the present pair has its row of `distortions`. */
  private readonly rows = new Int32Array(MAX_SENTENCE_LENGTH + 1);

  constructor(context: ModelContext) {
    super(context, "own");
  }

  override load(pair: PairView, alignment: Int32Array): void {
    super.load(pair, alignment);
    for (let slot = 1; slot <= pair.source.length; slot++) {
      this.rows[slot] = this.distortions.block(slot, 1, pair.target.length);
    }
  }

  scoreDistortion(slot: number, weight: number): number {
    const { fertilities, heads, next } = this.cepts;
    const { probabilities, counts } = this.distortions;
    let score = LOG_FACTORIALS[fertilities[slot]];
    for (let position = heads[slot]; position !== END_OF_CEPT; position = next[position]) {
      score += Math.log(probabilities[this.rows[slot] + position]);
      if (weight > 0) counts[this.rows[slot] + position] += weight;
    }
    return score;
  }

  protected normalizeDistortions(): void {
    this.distortions.normalize(DISTORTION_PRIOR);
  }

  protected distortionTables({ pairs }: ShownPart): ParameterTable[] {
    return distinctBy(pairs, ({ target }) => target.length).map(({ target: { length } }) => {
      const alike = pairs.filter(({ target }) => target.length === length);
      const slots = range(1, Math.max(...alike.map(({ source }) => source.length)));
      return {
        name: `d(j | i, m = ${length})`,
        description: "the distortion: source position i puts a word at target position j",
        rows: slots.map((slot) => `i = ${slot}`),
        columns: range(1, length).map((position) => `j = ${position}`),
        values: slots.map((slot) => {
          const row = this.distortions.block(slot, 1, length);
          return [...this.distortions.probabilities.subarray(row, row + length)];
        }),
      };
    });
  }
}
