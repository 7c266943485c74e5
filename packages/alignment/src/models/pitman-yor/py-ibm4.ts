/**
 * The Pitman-Yor Model 4 (Gal and Blunsom 2013). A cept's first word jumps from the centre of the cept before
 * it by G^m_{target class, source class}, which backs off to G^m_{target class}, then to G^m_∅. Later words
 * jump by H^m_{target class}, which backs off to H^m_∅. Both end in a process that all lengths share.
 */

import type { ModelContext } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { END_OF_CEPT } from "../classic/fertility/cepts.js";
import { wordClasses } from "../classic/fertility/word-classes.js";
import type { Draws } from "./processes/draws.js";
import {
  HierarchicalPitmanYor,
  positiveJumpBase,
  signedJumpBase,
} from "./processes/hierarchical-pitman-yor.js";
import { PyFertilityModel } from "./py-fertility-model.js";

export class PyIbm4 extends PyFertilityModel {
  private readonly headDistortions = new HierarchicalPitmanYor(3, signedJumpBase, this.context.random);
  private readonly nonHeadDistortions = new HierarchicalPitmanYor(2, positiveJumpBase, this.context.random);
  private readonly sourceClasses = wordClasses(this.context.direction, "source");
  private readonly targetClasses = wordClasses(this.context.direction, "target");

  constructor(context: ModelContext, prior?: number) {
    super(context, "next", prior);
    this.processes.push(this.headDistortions, this.nonHeadDistortions);
  }

  protected listDistortions({ source, target }: PairView, slot: number, draws: Draws): void {
    const { cepts, headDistortions, nonHeadDistortions, targetClasses } = this;
    const head = cepts.heads[slot];
    const jump = head - cepts.centre(cepts.previous(slot));
    const sourceClass = this.sourceClasses[source[slot - 1]];
    draws.push(
      headDistortions,
      headDistortions.dish(jump, target.length, targetClasses[target[head]], sourceClass),
    );
    for (
      let last = head, position = cepts.next[head];
      position !== END_OF_CEPT;
      position = cepts.next[position]
    ) {
      draws.push(
        nonHeadDistortions,
        nonHeadDistortions.dish(position - last, target.length, targetClasses[target[position]]),
      );
      last = position;
    }
  }
}
