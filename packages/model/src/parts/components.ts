/** Names and reads the smaller components of a model. */

import type { Segmentation } from "@phrasemill/corpus/portable";
import { type FeatureModel, trainedFeature } from "@phrasemill/engine";
import {
  PhraseStore,
  type PhraseTable,
  RankedTable,
  type TableLayout,
} from "@phrasemill/phrase-table/portable";
import * as v from "valibot";
import type { ModelData } from "../file/model-data.js";
import { checkStored } from "../file/stored-json.js";
import { completeFeature } from "../old-formats/complete-settings.js";
import { PlainRows } from "../old-formats/plain-rows.js";

export const NAMES = "names";
export const COMPOUNDS = "compounds";
export const RESPELLING = "respelling";
export const UNITS = "units";

/** Returns the name under which a view stores a component. The view in words has no number. */
export function componentOf(view: number | undefined, name: string): string {
  return view === undefined ? name : `view ${view} ${name}`;
}

export function loadFeatureModel(file: ModelData, name: string, view?: number): FeatureModel {
  const component = componentOf(view, name);
  const fields = completeFeature(name, file.requiredComponent(component, v.looseObject({})));
  return {
    name,
    model: checkStored(trainedFeature(name).schema, fields, file.path, `the component "${component}"`),
  };
}

export function loadUnits(file: ModelData, view: number): Segmentation {
  const schema = v.object({
    units: v.string(),
    logProbabilities: v.instance(Float32Array),
    stem: v.picklist(["longest", "first"]),
  });
  return file.requiredComponent(componentOf(view, UNITS), schema);
}

export function phraseTableOf(file: ModelData, layout: TableLayout): PhraseTable {
  const { database, format } = file;
  const { ranks } = layout;
  if (ranks)
    return new RankedTable(layout, phraseTableOf(file, ranks.project), phraseTableOf(file, ranks.background));
  return format === 1 ? new PlainRows(database, layout) : new PhraseStore(database, layout);
}
