import { FIRST_WORD } from "@phrasemill/corpus";
import { PhrasePair, RowReader } from "@phrasemill/phrase-table";
import { DamagedData } from "@phrasemill/runtime";
import * as v from "valibot";
import { ModelFile } from "./disk/model-file.js";
import { loadFeatureModel, phraseTableOf } from "./parts/components.js";
import { correctionsAfter } from "./parts/corrections.js";
import { decodingSettings, modelText } from "./parts/settings.js";

export interface ModelCheck {
  format: number;
  /** Format 1 has no checksums, so there only the structure is checked. */
  checksums: boolean;
}

/** Reads every part of a model, and throws a FileError about the first that is damaged. */
export function checkModel(path: string): ModelCheck {
  return ModelFile.read(path, (file) => {
    const column = (query: string): string[] => file.database.prepare<[], string>(query).pluck().all();
    const [verdict] = column("PRAGMA integrity_check(1)");
    if (verdict !== "ok") throw new DamagedData(`SQLite finds: ${verdict.split("\n").at(-1)}`);
    const listed = Object.keys(file.checksums.all());
    const names = (kind: string, query: string): Set<string> =>
      new Set([
        ...listed.filter((part) => part.startsWith(kind)).map((part) => part.slice(kind.length)),
        ...column(query),
      ]);
    const settings = names("setting ", "SELECT name FROM settings WHERE name != 'checksums'");
    for (const name of settings) file.setting(name, v.unknown());
    for (const name of names("arrays ", "SELECT DISTINCT component FROM arrays")) {
      if (file.component(name, v.looseObject({})) === undefined)
        throw new DamagedData(`it lacks the setting "${name}"`);
    }
    const [, targetWords] = (["source", "target"] as const).map((side) => file.vocabulary(side).size);
    const misnumbered = column(`SELECT side FROM words GROUP BY side
      HAVING min(id) != ${FIRST_WORD} OR max(id) != ${FIRST_WORD - 1} + count(*)`);
    if (misnumbered.length > 0) throw new DamagedData("the numbers of its words have gaps");
    correctionsAfter(file, 0);
    // The files of `align --save` and `lexicon train` hold no translator.
    if (settings.has("decoding")) checkTranslator(file, targetWords);
    return { format: file.format, checksums: file.checksums.exist };
  });
}

function checkTranslator(file: ModelFile, targetWords: number): void {
  const { layout, trainedFeatures, unitViews = [] } = decodingSettings(file);
  for (const { layout } of unitViews) {
    for (const side of ["source", "target"] as const) file.vocabulary(`${side} ${layout.view as number}`);
    for (const _ of phraseTableOf(file, layout).rows());
  }
  modelText(file);
  const table = phraseTableOf(file, layout);
  const reader = new RowReader(layout);
  const pair = new PhrasePair(layout);
  if (!file.checksums.exist) for (const name of trainedFeatures) loadFeatureModel(file, name);
  for (const { source, pairs } of table.rows()) {
    if (file.checksums.exist) continue;
    for (reader.open(pairs); reader.next(pair); ) {
      if (!pair.target.view().every((word) => word >= 0 && word < targetWords))
        throw new DamagedData(`a translation of ${JSON.stringify(source)} has a word that the model lacks`);
    }
  }
}
