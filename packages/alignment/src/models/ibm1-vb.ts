/**
 * Model 1 by variational Bayes (Riley and Gildea 2012): t(· | source word) ~ Dirichlet(α), and the E-step
 * uses exp E[ln t] where EM uses t.
 */
import { Ibm1 } from "./ibm1.js";
import { normalizeVariationally } from "./variational.js";

const IBM1_VB_PRIOR = 0.1;

export class Ibm1Vb extends Ibm1 {
  protected override updateTable(): void {
    normalizeVariationally(this.context, IBM1_VB_PRIOR);
  }
}
