/** Trains the model that drafts one language, or finds it in the cache. */
import { createHash } from "node:crypto";
import { createReadStream, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { filesAt } from "@phrasemill/corpus";
import type { LocalisedPair } from "@phrasemill/documents";
import type { AssessedTranslation } from "@phrasemill/engine";
import { FORMAT_VERSION, isModelFile } from "@phrasemill/model";
import { asFileError } from "@phrasemill/runtime";
import { type Message, primaryLanguage } from "@phrasemill/text";
import { BACKGROUND_OPTIONS, type TrainOptions, train } from "@phrasemill/training";
import { EnginePool } from "../engines/engine-pool.js";
import { threadsForText } from "../engines/thread-choice.js";
import { translateEachOnce } from "../files/translate-document.js";
import { LANG, type ProjectLanguage } from "./find-languages.js";
import type { SyncOptions } from "./options.js";

/** Translates messages by what `approved` teaches. It gives nothing if there is nothing to learn from. */
export type Drafter = (
  language: ProjectLanguage,
  approved: readonly LocalisedPair[],
  messages: readonly Message[],
) => Promise<AssessedTranslation[] | undefined>;

const digest = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 12);

export function modelDrafter(options: SyncOptions, cache: string): Drafter {
  const { threads, signal, onProgress, protect } = options;
  return async (language, approved, messages) => {
    const { code, sourceLang } = language;
    const onWarning = (message: string): void => options.onWarning?.(`${code}: ${message}`);
    const common = { threads, signal, onProgress, onWarning, protect, sourceLang, targetLang: code };
    const paths = (options.background ?? []).flatMap((pattern) => pathFor(pattern, language, onWarning));
    const contents = await digestOfFiles(paths);
    // A CI job restores the cache into another folder, so names go by relative paths.
    const nameOf = (kind: string, from: readonly string[]): string =>
      `${kind}-${digest(from.map((path) => relative(cache, path)))}`;
    const isTrained = paths.length === 0 || isModelFile(paths[0]);
    const background = isTrained
      ? paths
      : [
          await cachedModel(cache, nameOf(`background-${code}`, paths), contents, {
            ...common,
            ...BACKGROUND_OPTIONS,
            corpus: paths,
          }),
        ];
    const name = nameOf(code, [options.source]);
    const model =
      approved.length === 0
        ? background[0]
        : await cachedModel(cache, name, [approved, contents], {
            ...common,
            pairs: approved,
            pairsAreEntries: true,
            background,
          });
    if (model === undefined) return undefined;
    const bytes = messages.reduce((sum, { text }) => sum + text.length, 0);
    const [glossary] = options.glossary === undefined ? [] : pathFor(options.glossary, language, onWarning);
    const engines = await EnginePool.open(model, {
      signal,
      onWarning,
      protect,
      glossary,
      threads: threads ?? threadsForText(model, bytes, {}),
    });
    try {
      const results = (await translateEachOnce(
        messages,
        (batch) => engines.all("assess", batch),
        options,
      )) as AssessedTranslation[];
      return approved.length > 0 ? results : results.map(fromBackground);
    } finally {
      await engines.close();
    }
  };
}

async function digestOfFiles(paths: readonly string[]): Promise<string> {
  const hash = createHash("sha256");
  for (const path of (await Promise.all(paths.map(filesAt))).flat())
    try {
      for await (const chunk of createReadStream(path)) hash.update(chunk);
    } catch (error) {
      throw asFileError(error, path);
    }
  return hash.digest("hex");
}

/** A language with no approved text is drafted by its background alone, which then takes its own texts for exact. */
function fromBackground(result: AssessedTranslation): AssessedTranslation {
  const { match, confidence } = result;
  if (match === undefined) return result;
  return {
    ...result,
    confidence: Math.min(99, confidence),
    match: { ...match, kind: "fuzzy", percent: Math.min(99, match.percent), origin: "background" },
  };
}

/** Tries the project's own spelling of the language first, and at last the language without its region. */
export function pathFor(
  pattern: string,
  { spelling, code }: ProjectLanguage,
  onWarning?: (message: string) => void,
): string[] {
  if (!pattern.includes(LANG)) return [pattern];
  const paths = [spelling, code, code.replaceAll("-", "_"), primaryLanguage(code)].map((name) =>
    pattern.replaceAll(LANG, name),
  );
  const found = paths.find((path) => existsSync(path));
  if (found === undefined) onWarning?.(`there is no ${paths[0]}, so the drafts are made without it`);
  return found === undefined ? [] : [found];
}

/** A model's name ends in a digest of what it was trained on. A new one replaces those of the same `name`. */
async function cachedModel(
  cache: string,
  name: string,
  inputs: unknown,
  options: Omit<TrainOptions, "model">,
): Promise<string> {
  const file = `${name}-${digest([FORMAT_VERSION, inputs, options.protect, options.sourceLang])}.db`;
  const model = join(cache, file);
  if (isModelFile(model)) return model;
  try {
    // The folder ignores itself, so that the project's own .gitignore needs no change.
    if (mkdirSync(cache, { recursive: true }) !== undefined) writeFileSync(join(cache, ".gitignore"), "*\n");
    for (const old of readdirSync(cache))
      if (old.startsWith(`${name}-`) && !old.startsWith(file)) rmSync(join(cache, old));
  } catch (error) {
    throw asFileError(error, cache);
  }
  await train({ ...options, model });
  return model;
}
