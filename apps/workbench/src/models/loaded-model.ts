import { basename } from "node:path";
import { FIRST_WORD, LanguageProfile } from "@phrasemill/corpus";
import { hasGuessedLanguages, ModelFile } from "@phrasemill/model";
import { loadSetup, modelInfo } from "@phrasemill/pipeline";
import { threadCount } from "@phrasemill/runtime";
import type { ModelSummary } from "../api-types.js";
import { languagesOf } from "./languages.js";
import { LONG_LINE, ModelWorkers } from "./model-workers.js";

export type Side = "source" | "target";

const WARM_UP_LINES = 12;
const WARM_UP_WORDS = 12;

export interface ModelOptions {
  /** Workers for each model. Defaults to the number of cores. */
  threads?: number;
  /** A CSV or TSV file of terms. */
  glossary?: string;
  protect?: readonly string[];
  /** False gives the plain decoder. */
  memory?: boolean;
  onWarning?(message: string): void;
}

/** One version of a model file, ready for clients. */
export interface LoadedModel {
  summary: ModelSummary;
  workers: ModelWorkers;
  profiles: Record<Side, LanguageProfile>;
}

export async function loadModel(path: string, options: ModelOptions): Promise<LoadedModel> {
  const { glossary, protect, memory, onWarning } = options;
  const threads = threadCount(options);
  // First, so that a file which is replaced during the rest is seen to be newer than the translator.
  const workers = new ModelWorkers(await loadSetup(path, { glossary, protect, memory, onWarning }), threads);
  try {
    const summary = summarize(path);
    const [sourceWords, targetWords] = ModelFile.read(path, (file) =>
      (["source", "target"] as const).map((side) => file.vocabulary(side).words),
    );
    const profiles = { source: new LanguageProfile(sourceWords), target: new LanguageProfile(targetWords) };
    await warmUp(workers, sourceWords, threads);
    return { summary, workers, profiles };
  } catch (error) {
    await workers.close();
    throw error;
  }
}

/** A worker reads the model and compiles its search during its first sentences. No client should wait for that. */
async function warmUp(workers: ModelWorkers, words: readonly string[], threads: number): Promise<void> {
  const lines = Array.from({ length: WARM_UP_LINES }, (_, line) =>
    words.slice(FIRST_WORD + line * WARM_UP_WORDS, FIRST_WORD + (line + 1) * WARM_UP_WORDS).join(" "),
  );
  const messages = lines.map((line) => ({ text: line.slice(0, LONG_LINE) }));
  await Promise.all([
    ...Array.from({ length: threads }, () => workers.run("translate", { messages })),
    workers.run("translate", { messages: [{ text: lines[0].padEnd(LONG_LINE + 1) }] }),
    // Nor for the aligner, which the first correction would load.
    workers.learn([]),
  ]);
}

/** Leaves out the training settings and the folder, which may say more about the machine than clients need. */
export function summarize(path: string): ModelSummary {
  const { languages, bytes, tokenized, sourceWords, targetWords, sourcePhrases, weights, report } =
    modelInfo(path);
  const { source, target } = languagesOf(path, languages, ModelFile.read(path, hasGuessedLanguages));
  const sizes = { bytes, sourceWords, targetWords, sourcePhrases };
  return {
    id: `${source.code}-${target.code}`,
    file: basename(path),
    source,
    target,
    tokenized,
    ...sizes,
    weights,
    report,
  };
}
