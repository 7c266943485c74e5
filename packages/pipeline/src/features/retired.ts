/** Features that did not earn their place, and are no longer trained. A model of format 1 still scores with them. */
import { type OperationModel, OperationSequence } from "@phrasemill/decoder";
import * as v from "valibot";
import type { StoredFeature } from "./definition.js";
import { ngramTables, quantizeNgrams } from "./ngram-tables.js";

export const RETIRED_NAMES = ["operation-sequence", "class-operation-sequence"] as const;

const classes = v.optional(v.instance(Int32Array));

export const RETIRED_FEATURES: readonly StoredFeature<string, OperationModel>[] = RETIRED_NAMES.map(
  (name) => ({
    name,
    schema: v.intersect([
      ngramTables,
      v.object({ units: v.instance(Int32Array), sourceClasses: classes, targetClasses: classes }),
    ]),
    quantize: quantizeNgrams,
    createFeature: (layout, model) => new OperationSequence(layout, name, model),
  }),
);
