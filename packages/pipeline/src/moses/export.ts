import { createWriteStream, existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { formatLinks } from "@phrasemill/alignment";
import { FIRST_WORD, Vocabulary } from "@phrasemill/corpus";
import { type DecodingSettings, kindOfFeature, WORD_MODEL } from "@phrasemill/engine";
import { type LanguageModelTables, writeArpa } from "@phrasemill/language-model";
import {
  asModelError,
  countCorrections,
  decodingSettings,
  loadFeatureModel,
  ModelFile,
  modelText,
  phraseTableOf,
} from "@phrasemill/model";
import { orientationNames, PhrasePair, RowReader } from "@phrasemill/phrase-table";
import { asFileError, FileError, type RunOptions, writeAtomically, writeTogether } from "@phrasemill/runtime";
import { PLAIN_FEATURES } from "./import-plan.js";

export interface ExportOptions extends RunOptions {
  model: string;
  output: string;
  force?: boolean;
}

/** An exported feature is one line of [feature], with our names for its values. */
interface ExportedFeature {
  name: string;
  declaration: string;
  values: readonly string[];
}

/** Each file is written to `staging`, and has the name that it will have in `output`. */
type StagedOptions = ExportOptions & { staging: string };

const BLOCK_CHARACTERS = 1 << 18;

/** Writes a folder that Moses loads, and warns of all that has to stay behind. */
export async function exportMoses(options: ExportOptions): Promise<void> {
  const { output, onWarning } = options;
  const iniPath = join(output, "moses.ini");
  if (!options.force && existsSync(iniPath))
    throw new FileError(iniPath, "already exists; use --force to replace it");
  const file = ModelFile.open(options.model);
  try {
    const settings = decodingSettings(file);
    await mkdir(output, { recursive: true }).catch((error) => {
      throw existsSync(output) ? new FileError(output, "is not a folder") : asFileError(error, output);
    });
    if (/[\s#]/.test(resolve(output)))
      onWarning?.("Moses cannot read a path with a space or # in it: move the folder");
    const vocabulary = new Vocabulary(file.vocabulary("target").words.slice(FIRST_WORD).map(escapeForMoses));
    if (vocabulary.size !== file.vocabulary("target").size) {
      throw new FileError(
        options.model,
        "has words that differ only in Moses' escapes, such as | and &#124;",
      );
    }
    const features: ExportedFeature[] = [...PLAIN_FEATURES].map(([type, value]) => ({
      name: `${type}0`,
      declaration: type,
      values: [value],
    }));
    await writeTogether(output, async (staging) => {
      const staged = { ...options, staging };
      features.push(...(await writeTables(file, settings, vocabulary, staged)));
      features.push(...(await writeLanguageModels(file, settings, vocabulary, staged)));
      await writeText(iniPath, [formatIni(features, settings)], staged);
    });
    const exported = features.flatMap(({ values }) => values);
    const leftOut = Object.keys(settings.weights).filter((name) => !exported.includes(name));
    if (leftOut.length > 0) {
      onWarning?.(
        `Moses cannot load ${leftOut.join(", ")}; tune the weights again there, or train with --preset fast`,
      );
    }
    if (countCorrections(file) > 0)
      onWarning?.("Moses will not get the model's corrections; `learn --export` writes them, to train on");
    if (settings.repairs !== "none")
      onWarning?.("Moses copies the unknown words that this model splits or replaces");
    if (!modelText(file).source.tokenized) {
      onWarning?.("Moses needs its input tokenised and truecased as in the sourceWords of `decode --json`");
    }
  } catch (error) {
    throw asModelError(error, options.model);
  } finally {
    file.close();
  }
}

/** Escapes only what Moses would read as syntax, the way that its own tokeniser does. */
function escapeForMoses(word: string): string {
  if (/^<(\/?s|unk)>$/.test(word)) return `&lt;${word.slice(1, -1)}&gt;`;
  return word.replace(/[|[\]]/g, (character) => `&#${character.charCodeAt(0)};`);
}

async function writeTables(
  file: ModelFile,
  { layout, tableLimit }: DecodingSettings,
  { words }: Vocabulary,
  options: StagedOptions,
): Promise<ExportedFeature[]> {
  function* table(stage: string, fieldsOf: (pair: PhrasePair) => string): Generator<string> {
    const reader = new RowReader(layout);
    const pair = new PhrasePair(layout);
    let block = "";
    let done = 0;
    for (const row of phraseTableOf(file, layout).rows()) {
      const source = row.source.split(" ").map(escapeForMoses).join(" ");
      for (reader.open(row.pairs); reader.next(pair); done++) {
        block += `${source} |||`;
        for (let at = 0; at < pair.target.length; at++) block += ` ${words[pair.target.items[at]]}`;
        block += ` |||${fieldsOf(pair)}\n`;
      }
      if (block.length < BLOCK_CHARACTERS) continue;
      options.onProgress?.({ stage, done });
      yield block;
      block = "";
    }
    yield block;
  }

  const factors = "input-factor=0 output-factor=0";
  const tablePath = resolve(options.output, "phrase-table.gz");
  const phraseFields = (pair: PhrasePair): string =>
    `${probabilities(pair.scores)} ||| ${formatLinks(pair.links.view())} ||| ${pair.targetCount} ${pair.sourceCount} ${pair.count}`;
  await writeText(tablePath, table("Writing the phrase table", phraseFields), options);
  const limit = tableLimit === Number.MAX_SAFE_INTEGER ? 0 : tableLimit;
  const features: ExportedFeature[] = [
    {
      name: "TranslationModel0",
      declaration: `PhraseDictionaryMemory name=TranslationModel0 num-features=${layout.scoreNames.length} table-limit=${limit} ${factors} path=${tablePath}`,
      values: layout.scoreNames,
    },
  ];
  if (layout.reordering !== undefined) {
    const { hierarchical, orientations } = layout.reordering;
    const path = resolve(options.output, "reordering-table.gz");
    await writeText(
      path,
      table("Writing the reordering table", (pair) => probabilities(pair.reordering)),
      options,
    );
    const type = `${hierarchical ? "hier" : "wbe"}-${orientations === 3 ? "msd" : "mslr"}-bidirectional-fe-allff`;
    features.push({
      name: "LexicalReordering0",
      declaration: `LexicalReordering name=LexicalReordering0 num-features=${2 * orientations} type=${type} ${factors} path=${path}`,
      values: orientationNames(layout.reordering),
    });
  }
  return features;
}

function probabilities(logs: Float64Array): string {
  let text = "";
  for (const log of logs) text += ` ${Number(Math.exp(log).toPrecision(6))}`;
  return text;
}

async function writeLanguageModels(
  file: ModelFile,
  settings: DecodingSettings,
  vocabulary: Vocabulary,
  options: StagedOptions,
): Promise<ExportedFeature[]> {
  const features: ExportedFeature[] = [];
  for (const component of settings.trainedFeatures) {
    if (kindOfFeature(component) !== WORD_MODEL) continue;
    const model = loadFeatureModel(file, component).model as LanguageModelTables;
    const path = resolve(options.output, `${component}.arpa`);
    await writeArpa(model, vocabulary, join(options.staging, basename(path)), options);
    const name = `LM${features.length}`;
    features.push({
      name,
      declaration: `KENLM name=${name} factor=0 order=${model.order} path=${path}`,
      values: [component],
    });
  }
  return features;
}

function formatIni(
  features: readonly ExportedFeature[],
  { weights, distortionLimit }: DecodingSettings,
): string {
  const sections = {
    "input-factors": [0],
    mapping: ["0 T 0"],
    "distortion-limit": [distortionLimit],
    feature: features.map(({ declaration }) => declaration),
    weight: features.map(
      ({ name, values }) => `${name}= ${values.map((value) => weights[value] ?? 0).join(" ")}`,
    ),
  };
  return Object.entries(sections)
    .map(([name, lines]) => `[${name}]\n${lines.join("\n")}\n`)
    .join("\n");
}

function writeText(
  path: string,
  blocks: Iterable<string>,
  { signal, staging }: StagedOptions,
): Promise<void> {
  return writeAtomically(join(staging, basename(path)), (temporaryPath) =>
    path.endsWith(".gz")
      ? pipeline(blocks, createGzip({ level: 3 }), createWriteStream(temporaryPath), { signal })
      : pipeline(blocks, createWriteStream(temporaryPath), { signal }),
  );
}
