/**
 * The Pitman-Yor Model 3 (Gal and Blunsom 2013). A cept is placed with φ! Π_j G^m_{i, class of source_i}(j),
 * which backs off to G^m_i, then to G^m_∅, then to a process that all lengths share. What is drawn is the
 * position's distance from the diagonal, so that the last two levels can tell something.
 */

import type { ModelContext } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { END_OF_CEPT, LOG_FACTORIALS } from "../classic/fertility/cepts.js";
import { wordClasses } from "../classic/fertility/word-classes.js";
import type { Draws } from "./processes/draws.js";
import { HierarchicalPitmanYor, signedJumpBase } from "./processes/hierarchical-pitman-yor.js";
import { PyFertilityModel } from "./py-fertility-model.js";

export class PyIbm3 extends PyFertilityModel {
  private readonly distortions = new HierarchicalPitmanYor(3, signedJumpBase, this.context.random);
  private readonly sourceClasses = wordClasses(this.context.direction, "source");

  constructor(context: ModelContext, prior?: number) {
    super(context, "own", prior);
    this.processes.push(this.distortions);
  }

  protected listDistortions({ source, target }: PairView, slot: number, draws: Draws): void {
    const { cepts, distortions } = this;
    const diagonal = Math.floor(((slot - 0.5) * target.length) / source.length);
    const sourceClass = this.sourceClasses[source[slot - 1]];
    for (let position = cepts.heads[slot]; position !== END_OF_CEPT; position = cepts.next[position]) {
      draws.push(distortions, distortions.dish(position - diagonal, target.length, slot, sourceClass));
    }
    draws.logFactor += LOG_FACTORIALS[cepts.fertilities[slot]];
  }
}
