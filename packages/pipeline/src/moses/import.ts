import { readLines, Vocabulary } from "@phrasemill/corpus";
import type { DecodingSettings, ModelText } from "@phrasemill/engine";
import { readArpa } from "@phrasemill/language-model";
import { carryOverCorrections, ModelFile } from "@phrasemill/model";
import {
  PhrasePair,
  PhraseWriter,
  RowWriter,
  reorderingSize,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "@phrasemill/phrase-table";
import { FileError, type RunOptions, refuseOverwritingInput } from "@phrasemill/runtime";
import { tokenizedText } from "@phrasemill/text";
import { planImport } from "./import-plan.js";
import { parseIni } from "./ini.js";
import { forEachEntry, ReorderingScores, readPair } from "./text-tables.js";

/** Moses keeps its pop limit among the search settings, which are not imported. */
const BEAM = 150;

export interface ImportOptions extends RunOptions {
  mosesIni: string;
  model: string;
  force?: boolean;
  /** Features that cannot be honoured give a warning instead of an error. */
  skipUnsupported?: boolean;
  /** Only so many of each phrase's translations are kept, the likeliest by p(target | source). */
  translations?: number;
  sourceLang?: string;
  targetLang?: string;
}

/** Makes a model file of a phrase-based Moses system, and returns the number of phrase pairs in it. */
export async function importMoses(options: ImportOptions): Promise<number> {
  const { mosesIni, onWarning } = options;
  const plan = planImport(parseIni(await readLines(mosesIni), mosesIni), mosesIni);
  const { phraseTable, reordering, languageModels, unsupported } = plan;
  if (unsupported.length > 0 && (!options.skipUnsupported || phraseTable === undefined)) {
    const remedy = phraseTable === undefined ? "" : "; --skip-unsupported imports the rest";
    throw new FileError(mosesIni, `cannot honour ${unsupported.join(", ")}${remedy}`);
  }
  if (phraseTable === undefined) throw new FileError(mosesIni, "names no phrase table");
  for (const feature of unsupported) onWarning?.(`left out: ${feature}`);
  for (const difference of plan.approximated) onWarning?.(difference);
  const inputs = [mosesIni, phraseTable.path, reordering?.path, ...languageModels.map(({ path }) => path)];
  await refuseOverwritingInput(options.model, inputs);

  return ModelFile.create(options.model, options.force ?? false, (file) =>
    file.transaction(async () => {
      const vocabularies = { source: new Vocabulary(), target: new Vocabulary() };
      for (const { name, path } of languageModels) {
        file.putComponent(name, await readArpa(path, vocabularies.target, options));
      }
      const layout: TableLayout = {
        scoreNames: phraseTable.scoreNames,
        longestSource: 1,
        reordering: reordering?.layout,
      };
      const orientations = new ReorderingScores(reorderingSize(layout));
      if (reordering !== undefined) {
        await forEachEntry(reordering.path, "Reading the reordering table", options, (entry) =>
          orientations.add(entry),
        );
      }
      const pairs = await copyPhrases(phraseTable.path, file, layout, vocabularies, orientations, options);
      if (pairs === 0) throw new FileError(phraseTable.path, "the phrase table is empty");

      const text: ModelText = { source: tokenizedText, target: tokenizedText };
      const decoding: DecodingSettings = {
        layout,
        trainedFeatures: languageModels.map(({ name }) => name),
        usesPairEvidence: false,
        repairs: "none",
        weights: plan.weights,
        distortionLimit: plan.distortionLimit,
        beam: BEAM,
        tableLimit: phraseTable.tableLimit,
      };
      file.putVocabulary("source", vocabularies.source);
      file.putVocabulary("target", vocabularies.target);
      file.putSetting("text", text);
      file.putSetting("languages", { source: options.sourceLang, target: options.targetLang });
      file.putSetting("decoding", decoding);
      await carryOverCorrections(options.model, file, onWarning);
      return pairs;
    }),
  );
}

/** Packs each run of lines that share a source phrase into a row, and widens `layout` to the longest. */
async function copyPhrases(
  path: string,
  file: ModelFile,
  layout: TableLayout,
  vocabularies: { source: Vocabulary; target: Vocabulary },
  orientations: ReorderingScores,
  options: ImportOptions,
): Promise<number> {
  const { translations = Infinity } = options;
  const rows = new PhraseWriter(file.database, layout);
  const pair = new PhrasePair(layout);
  const writer = new RowWriter(layout);
  const rankedBy = Math.min(TARGET_GIVEN_SOURCE, layout.scoreNames.length - 1);
  let source = "";
  let row: { start: number; end: number; score: number }[] = [];
  let pairs = 0;
  const finishRow = (): void => {
    if (row.length === 0) return;
    let bytes = writer.bytes.subarray(0, writer.length);
    if (row.length > translations) {
      const head = bytes.subarray(0, row[0].start);
      row = row.sort((first, second) => second.score - first.score).slice(0, translations);
      bytes = Buffer.concat([head, ...row.map(({ start, end }) => writer.bytes.subarray(start, end))]);
    }
    rows.add(source, bytes);
    for (const word of source.split(" ")) vocabularies.source.add(word);
    pairs += row.length;
    row = [];
    writer.length = 0;
  };
  await forEachEntry(path, "Reading the phrase table", options, (entry) => {
    layout.longestSource = Math.max(layout.longestSource, readPair(entry, vocabularies.target, pair));
    orientations.fill(entry, pair.reordering);
    if (entry.source !== source) {
      finishRow();
      source = entry.source;
      writer.startRow(pair.sourceCount);
    }
    const start = writer.length;
    writer.writePair(pair);
    row.push({ start, end: writer.length, score: pair.scores[rankedBy] });
  });
  finishRow();
  rows.finish();
  return pairs;
}
