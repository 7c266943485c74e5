import { basename } from "node:path";
import { FIRST_WORD } from "@phrasemill/corpus";
import type { DocumentOptions } from "@phrasemill/documents";
import { hasGuessedLanguages, LanguageProfile, ModelFile, modelInfo, Translator } from "@phrasemill/pipeline";
import { threadCount } from "@phrasemill/runtime";
import type { Detection, Language, ModelSummary } from "../api-types.js";
import { isUnnamed, languagesOf } from "./languages.js";
import { LineBatcher } from "./line-batcher.js";

type Side = "source" | "target";

const WARM_UP_LINES = 12;
const WARM_UP_WORDS = 12;

export interface ModelOptions {
  /** Workers for each model. Defaults to the number of cores. */
  threads?: number;
  /** A CSV or TSV file of terms. */
  glossary?: string;
  protect?: readonly string[];
  onWarning?(message: string): void;
}

/** A translator with what a server needs around it. */
export class ServedModel {
  readonly id: string;
  readonly source: Language;
  readonly target: Language;
  readonly batcher: LineBatcher;

  private constructor(
    readonly path: string,
    readonly summary: ModelSummary,
    readonly translator: Translator,
    private readonly profiles: Record<Side, LanguageProfile>,
    threads: number,
  ) {
    ({ id: this.id, source: this.source, target: this.target } = summary);
    this.batcher = new LineBatcher((lines) => translator.translateMessages(lines), threads);
  }

  static async open(path: string, options: ModelOptions): Promise<ServedModel> {
    const summary = summarize(path);
    if (isUnnamed(summary.source) || isUnnamed(summary.target)) {
      const remedy = "to name them, give the file a name such as de-en.db";
      options.onWarning?.(`${path} lacks language codes, so it answers to any; ${remedy}`);
    }
    const [sourceWords, targetWords] = ModelFile.read(path, (file) =>
      (["source", "target"] as const).map((side) => file.vocabulary(side).words),
    );
    const profiles = { source: new LanguageProfile(sourceWords), target: new LanguageProfile(targetWords) };
    const threads = threadCount(options);
    const translator = await Translator.open(path, {
      threads,
      glossary: options.glossary,
      protect: options.protect,
      onWarning: options.onWarning,
      longRunning: true,
    });
    try {
      await warmUp(translator, sourceWords, threads);
    } catch (error) {
      await translator.close();
      throw error;
    }
    return new ServedModel(path, summary, translator, profiles, threads);
  }

  get direction(): string {
    return `${this.source.code} to ${this.target.code}`;
  }

  /** What a document needs to know of the model. */
  get documentOptions(): Pick<DocumentOptions, "sourceLang" | "targetLang" | "movesTags"> {
    const [sourceLang, targetLang] = [this.source, this.target].map((side) =>
      isUnnamed(side) ? undefined : side.code,
    );
    return { sourceLang, targetLang, movesTags: !this.summary.tokenized };
  }

  /** How well the words fit the language of one side. */
  detect(side: Side, words: readonly string[]): Detection {
    return { confidence: this.profiles[side].confidence(words), language: this[side].code };
  }
}

/** A worker reads the model and compiles its search during its first sentences. No client should wait for that. */
async function warmUp(translator: Translator, words: readonly string[], threads: number): Promise<void> {
  const lines = Array.from({ length: WARM_UP_LINES }, (_, line) =>
    words.slice(FIRST_WORD + line * WARM_UP_WORDS, FIRST_WORD + (line + 1) * WARM_UP_WORDS).join(" "),
  );
  await Promise.all(Array.from({ length: threads }, () => translator.translate(lines)));
  // Nor for the aligner, which the first correction would load.
  await translator.learn([]);
}

/** Leaves out the training settings and the folder, which may say more about the machine than clients need. */
function summarize(path: string): ModelSummary {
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
