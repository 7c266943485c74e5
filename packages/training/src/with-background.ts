import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readPairs } from "@phrasemill/corpus";
import type { Languages } from "@phrasemill/engine";
import { asModelError, isModelFile, ModelFile } from "@phrasemill/model";
import { UsageError } from "@phrasemill/runtime";
import { primaryLanguage } from "@phrasemill/text";
import { type Background, readBackground } from "./inputs/background.js";
import type { TrainOptions } from "./options.js";

/** A background only lends its tables, so it needs no tuning. */
export const BACKGROUND_OPTIONS = { tuningRounds: 0, units: "words" } as const;

/** The other options describe the project's own files, or its model. */
const SHARED_OPTIONS = [
  "tokenized",
  "protect",
  "preset",
  "without",
  "maxLength",
  "keepAll",
  "memory",
  "seed",
  "threads",
  "signal",
  "onProgress",
  "onWarning",
] as const;

/** Lends the background that `options` name to `use`, after `train` has made a model of it if it is a corpus. */
export async function withBackground<Result>(
  options: TrainOptions,
  train: (options: TrainOptions) => Promise<unknown>,
  use: (background: Background | undefined) => Promise<Result>,
): Promise<Result> {
  const paths = [options.background ?? []].flat();
  if (paths.length === 0) return use(undefined);
  const lend = async (path: string): Promise<Result> => {
    const file = ModelFile.open(path);
    try {
      return await use(readChecked(file, paths.join(", "), options));
    } finally {
      file.close();
    }
  };
  if (paths.length === 1 && isModelFile(paths[0])) return lend(paths[0]);
  if (paths.some(isModelFile))
    throw new UsageError("a background is one model, or else any number of corpora");
  const { source: sourceLang, target: targetLang } = await languagesOf(options);
  const shared = Object.fromEntries(SHARED_OPTIONS.map((name) => [name, options[name]]));
  const folder = await mkdtemp(join(tmpdir(), "phrasemill-"));
  try {
    const model = join(folder, "background.db");
    await train({ ...shared, ...BACKGROUND_OPTIONS, corpus: paths, sourceLang, targetLang, model });
    return await lend(model);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function readChecked(file: ModelFile, name: string, options: TrainOptions): Background {
  let background: Background;
  try {
    background = readBackground(file, name, options);
  } catch (error) {
    throw asModelError(error, file.path);
  }
  if (background.sides[0].text.tokenized !== (options.tokenized ?? false))
    throw new UsageError(
      `${name}: a model and its background must both be trained with --tokenized, or neither`,
    );
  return background;
}

/** The project's files may name the languages, which a background in several languages needs to know. */
async function languagesOf(options: TrainOptions): Promise<Languages> {
  let languages: Languages = { source: options.sourceLang, target: options.targetLang };
  if (options.pairs !== undefined || (languages.source && languages.target)) return languages;
  const onLanguages = (source?: string, target?: string): void => {
    // A background from another region still helps, so only a region that the caller asked for narrows it.
    const language = target && primaryLanguage(target);
    const isVariant = language === primaryLanguage(source ?? "");
    languages = { source, target: options.targetLang ?? (isVariant ? target : language) };
  };
  for await (const _ of readPairs(options, { onLanguages })) break;
  return languages;
}
