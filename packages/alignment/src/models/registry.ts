import { Hmm } from "./hmm.js";
import { Ibm1 } from "./ibm1.js";
import { Maxent } from "./maxent.js";
import type { ModelFactory } from "./model.js";

interface RegisteredModel {
  create: ModelFactory;
  /** The chain that `--aligner NAME` runs. */
  schedule: string;
}

/** The one-way models by name. */
export const MODELS: ReadonlyMap<string, RegisteredModel> = new Map<string, RegisteredModel>([
  ["ibm1", { create: (context) => new Ibm1(context), schedule: "ibm1:5" }],
  ["hmm", { create: (context) => new Hmm(context), schedule: "ibm1:5,hmm:5" }],
  ["maxent", { create: (context) => new Maxent(context), schedule: "ibm1:5,maxent:5" }],
]);
