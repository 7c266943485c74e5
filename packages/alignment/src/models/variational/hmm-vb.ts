/**
 * The HMM by variational Bayes (Riley and Gildea 2012), with Dirichlet priors on translations and on jumps.
 * The jumps' Dirichlet is written as independent s(d) ~ Gamma(β, 1), since each position normalises over
 * the jumps that it allows: exp E[ln s(d)] = exp ψ(count(d) + β) / (denominator(d) + 1).
 */

import { expDigamma } from "@phrasemill/statistics";
import { normalizeVariationally } from "../../em/variational-m-step.js";
import { Hmm } from "../classic/hmm/hmm.js";

const HMM_VB_PRIOR = 0.1;
const JUMP_PRIOR = 1;

export class HmmVb extends Hmm {
  /** The variational M-step. */
  override maximize(): void {
    const { jumpWeights, jumpCounts, jumpDenominators } = this;
    normalizeVariationally(this.context, HMM_VB_PRIOR);
    for (let bucket = 0; bucket < jumpWeights.length; bucket++) {
      jumpWeights[bucket] = expDigamma(jumpCounts[bucket] + JUMP_PRIOR) / (jumpDenominators[bucket] + 1);
    }
    jumpCounts.fill(0);
    jumpDenominators.fill(0);
  }
}
