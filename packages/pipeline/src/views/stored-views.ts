/** What a model holds for its views in units below the word, and for combining them. */
import type { Segmentation } from "@phrasemill/corpus";
import { type RespellingModel, respellingSchema } from "@phrasemill/feature-models";
import * as v from "valibot";
import { type FeatureModel, loadFeatureModel } from "../features/trained-features.js";
import type { ModelFile } from "../model/model-file.js";
import { componentOf, type UnitViewSettings } from "../model/model-settings.js";
import { type PagedComponent, readWhole } from "../model/paged-arrays.js";
import { type StoredCorpus, storedCorpus } from "../model/stored-corpus.js";

export const UNITS = "units";
export const RESPELLING = "respelling";

/** In memory that threads share. */
export interface StoredViews {
  units: { settings: UnitViewSettings; featureModels: FeatureModel[] }[];
  corpus: StoredCorpus;
  respelling: RespellingModel | undefined;
}

export function loadViews(
  file: ModelFile,
  views: readonly UnitViewSettings[],
  corpus?: PagedComponent<StoredCorpus>,
): StoredViews {
  return {
    units: views.map((settings) => ({
      settings,
      featureModels: settings.sequenceModels.map((name) =>
        loadFeatureModel(file, name, settings.layout.view),
      ),
    })),
    corpus: corpus ? readWhole(file.database, corpus) : file.requiredComponent("corpus", storedCorpus),
    respelling: file.component(RESPELLING, respellingSchema),
  };
}

export function loadUnits(file: ModelFile, view: number | undefined): Segmentation {
  const schema = v.object({
    units: v.string(),
    logProbabilities: v.instance(Float32Array),
    stem: v.picklist(["longest", "first"]),
  });
  return file.requiredComponent(componentOf(view, UNITS), schema);
}
