/**
 * Model 1 by variational Bayes (Riley and Gildea 2012): t(· | source word) ~ Dirichlet(α), and the E-step
 * uses exp E[ln t] where EM uses t.
 */

import { normalizeVariationally } from "../../em/variational-m-step.js";
import { Ibm1 } from "../classic/ibm1.js";

const IBM1_VB_PRIOR = 0.1;

export class Ibm1Vb extends Ibm1 {
  /** The variational M-step. */
  protected override updateTable(): void {
    normalizeVariationally(this.context, IBM1_VB_PRIOR);
  }
}
