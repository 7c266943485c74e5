import { UsageError } from "@phrasemill/runtime/portable";
import type { ModelFactory } from "../em/alignment-model.js";
import { Diagonal } from "./classic/diagonal.js";
import { Ibm3 } from "./classic/fertility/ibm3.js";
import { Ibm4 } from "./classic/fertility/ibm4.js";
import { Ibm5 } from "./classic/fertility/ibm5.js";
import { Hmm } from "./classic/hmm/hmm.js";
import { Ibm1 } from "./classic/ibm1.js";
import { Ibm2 } from "./classic/ibm2.js";
import { Maxent } from "./maxent.js";
import { Ibm1Gibbs } from "./pitman-yor/ibm1-gibbs.js";
import { PyHmm } from "./pitman-yor/py-hmm.js";
import { PyIbm1 } from "./pitman-yor/py-ibm1.js";
import { PyIbm3 } from "./pitman-yor/py-ibm3.js";
import { PyIbm4 } from "./pitman-yor/py-ibm4.js";
import { HmmCvb } from "./variational/hmm-cvb.js";
import { HmmVb } from "./variational/hmm-vb.js";
import { Ibm1Cvb } from "./variational/ibm1-cvb.js";
import { Ibm1Vb } from "./variational/ibm1-vb.js";

interface RegisteredModel {
  create: ModelFactory;
  /** The schedule that `--aligner NAME` runs. */
  schedule: string;
}

/** The one-way models by name. */
export const MODELS: ReadonlyMap<string, RegisteredModel> = new Map<string, RegisteredModel>([
  ["ibm1", { create: (context) => new Ibm1(context), schedule: "ibm1:5" }],
  ["hmm", { create: (context) => new Hmm(context), schedule: "ibm1:5,hmm:5" }],
  ["ibm2", { create: (context) => new Ibm2(context), schedule: "ibm1:5,ibm2:5" }],
  ["diagonal", { create: (context) => new Diagonal(context), schedule: "diagonal:4" }],
  ["ibm3", { create: (context) => new Ibm3(context), schedule: "ibm1:5,hmm:2,ibm3:3" }],
  ["ibm4", { create: (context) => new Ibm4(context), schedule: "ibm1:5,hmm:2,ibm3:3,ibm4:3" }],
  ["ibm5", { create: (context) => new Ibm5(context), schedule: "ibm1:5,hmm:2,ibm4:3,ibm5:2" }],
  ["ibm1-vb", { create: (context) => new Ibm1Vb(context), schedule: "ibm1-vb:5" }],
  ["hmm-vb", { create: (context) => new HmmVb(context), schedule: "ibm1-vb:5,hmm-vb:5" }],
  ["ibm1-cvb", { create: (context) => new Ibm1Cvb(context), schedule: "ibm1:2,ibm1-cvb:5" }],
  ["hmm-cvb", { create: (context) => new HmmCvb(context), schedule: "ibm1:2,ibm1-cvb:3,hmm-cvb:5" }],
  ["ibm1-gibbs", { create: (context) => new Ibm1Gibbs(context), schedule: "ibm1:5,ibm1-gibbs:20" }],
  ["py-ibm1", { create: (context) => new PyIbm1(context), schedule: "ibm1:5,py-ibm1:16" }],
  ["py-hmm", { create: (context) => new PyHmm(context), schedule: "ibm1:2,ibm1-cvb:3,hmm-cvb:3,py-hmm:16" }],
  [
    "py-ibm3",
    { create: (context) => new PyIbm3(context), schedule: "ibm1:2,ibm1-cvb:3,hmm-cvb:3,py-ibm3:12" },
  ],
  [
    "py-ibm4",
    { create: (context) => new PyIbm4(context), schedule: "ibm1:2,ibm1-cvb:3,hmm-cvb:3,py-ibm4:16" },
  ],
  ["maxent", { create: (context) => new Maxent(context), schedule: "ibm1:5,maxent:5" }],
]);

/** The models whose E-step counts links into the translation table, and whose M-step estimates it. */
const TABLE_MODELS = ["ibm1", "ibm2", "diagonal", "hmm", "ibm3", "ibm4", "ibm5", "ibm1-vb", "hmm-vb"];

/** Refuses what only those models offer. */
export function requireTableModels(models: readonly string[], feature: string): void {
  const other = models.find((model) => !TABLE_MODELS.includes(model));
  if (other !== undefined)
    throw new UsageError(`${feature} is for ${TABLE_MODELS.join(", ")}, and not for ${other}`);
}
