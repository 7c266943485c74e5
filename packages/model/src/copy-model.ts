/** Makes the copy of a model that is handed to others. */
import { writeFile } from "node:fs/promises";
import type { DecodingSettings } from "@phrasemill/engine";
import type { RunOptions } from "@phrasemill/runtime";
import * as v from "valibot";
import { checkModel } from "./check-model.js";
import { connect } from "./disk/model-access.js";
import { ModelFile } from "./disk/model-file.js";
import { COMPOUNDS, componentOf, NAMES, RESPELLING, UNITS } from "./parts/components.js";
import { storeCorpus, storedPairs } from "./parts/corpus.js";
import { dropCorrections } from "./parts/corrections.js";
import { HABITS } from "./parts/habits.js";
import { decodingSettings } from "./parts/settings.js";
import { asWordLinks } from "./parts/word-links.js";
import { upgradeModel } from "./upgrade.js";

/** These hold settings, words and numbers. Whatever is not listed, in this release or a later one, is left out. */
const PARTS_WITHOUT_TEXT = [
  "text",
  "languages",
  "guessed-languages",
  "decoding",
  "recipe",
  "plan",
  "aligner",
  HABITS,
  NAMES,
  COMPOUNDS,
  RESPELLING,
];

/** The rest of a report quotes the corpus, and names its files. */
const figuresOfReport = v.object({
  stages: v.array(v.unknown()),
  corpus: v.object({ read: v.unknown(), kept: v.unknown(), skipped: v.unknown() }),
  alignment: v.unknown(),
  phrasePairs: v.unknown(),
  devBleuByRound: v.unknown(),
  devBleu: v.optional(v.unknown()),
  verdict: v.optional(v.unknown()),
});

/** Writes a checked model to `copy`, with the corrections that it has now. */
export async function copyModel(path: string, copy: string): Promise<void> {
  checkModel(path);
  const bytes = ModelFile.read(path, (file) => {
    decodingSettings(file);
    return file.database.serialize();
  });
  await writeFile(copy, bytes);
}

/** Takes the training sentences and the corrections out of a copy, down to its unused bytes. */
export async function removeSentences(copy: string, options: RunOptions = {}): Promise<void> {
  // An old format works some of its settings out from its sentences, each time that it is opened.
  await upgradeModel({ ...options, model: copy, exact: true });
  ModelFile.change(copy, (file) => {
    const pairs = storedPairs(file);
    const report = file.setting("report", figuresOfReport);
    const kept = new Set([...PARTS_WITHOUT_TEXT, ...componentsOfViews(decodingSettings(file))]);
    const names = file.database
      .prepare<[], string>("SELECT name FROM settings WHERE name != 'checksums'")
      .pluck()
      .all();
    for (const name of names) if (!kept.has(name)) file.removeComponent(name);
    dropCorrections(file);
    if (report !== undefined) file.putSetting("report", v.parse(figuresOfReport, report));
    if (pairs !== undefined) {
      const [sourceVocabulary, targetVocabulary] = [file.vocabulary("source"), file.vocabulary("target")];
      storeCorpus(file, { ...asWordLinks(pairs), sourceVocabulary, targetVocabulary });
    }
  });
  const database = connect(copy, false);
  try {
    database.exec("VACUUM");
  } finally {
    database.close();
  }
}

function componentsOfViews(settings: DecodingSettings): string[] {
  return [settings, ...(settings.unitViews ?? [])].flatMap(({ layout, trainedFeatures }) =>
    [UNITS, ...trainedFeatures].map((name) => componentOf(layout.view, name)),
  );
}
