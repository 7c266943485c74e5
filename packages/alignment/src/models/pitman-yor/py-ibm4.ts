/**
 * The Pitman-Yor Model 4 (Gal and Blunsom 2013). A cept's first word jumps from the centre of the cept before
 * it by G^m_{target class, source class}, which backs off to G^m_{target class}, then to G^m_∅. Later words
 * jump by H^m_{target class}, which backs off to H^m_∅. Both end in a process that all lengths share.
 */

import type { ModelContext } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { END } from "../classic/fertility/cepts.js";
import { wordClasses } from "../classic/fertility/word-classes.js";
import type { Draws } from "./processes/draws.js";
import { anyJump, BackOffChain, forwardJump } from "./processes/hierarchical-pitman-yor.js";
import { PyFertilityModel } from "./py-fertility-model.js";

export class PyIbm4 extends PyFertilityModel {
  private readonly firstJumps = new BackOffChain(3, anyJump, this.context.random);
  private readonly laterJumps = new BackOffChain(2, forwardJump, this.context.random);
  private readonly sourceClasses = wordClasses(this.context.direction, "source");
  private readonly targetClasses = wordClasses(this.context.direction, "target");

  constructor(context: ModelContext, prior?: number) {
    super(context, "next", prior);
    this.processes.push(this.firstJumps, this.laterJumps);
  }

  protected listPlaces({ source, target }: PairView, slot: number, draws: Draws): void {
    const { cepts, firstJumps, laterJumps, targetClasses } = this;
    const head = cepts.heads[slot];
    const jump = head - cepts.centre(cepts.previous(slot));
    const sourceClass = this.sourceClasses[source[slot - 1]];
    draws.push(firstJumps, firstJumps.dish(jump, target.length, targetClasses[target[head]], sourceClass));
    for (let last = head, position = cepts.next[head]; position !== END; position = cepts.next[position]) {
      draws.push(
        laterJumps,
        laterJumps.dish(position - last, target.length, targetClasses[target[position]]),
      );
      last = position;
    }
  }
}
