import { type Sentences, SentencesBuilder, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import type { SequenceModel } from "@phrasemill/decoder";
import type { EstimateOptions } from "@phrasemill/language-model";
import {
  builtFile,
  collectGarbage,
  type RunOptions,
  type WorkerPool,
  withWorkers,
} from "@phrasemill/runtime";
import type { ModelFile } from "./model-file.js";
import { WORD_MODEL } from "./model-settings.js";
import type { AlignedCorpus } from "./training/held-out.js";
import type { MemoryPlan } from "./training/memory-plan.js";
import type { Recipe, Refinement } from "./training/options.js";
import type * as tasks from "./training.worker.js";

const CLASS_MODEL = { classes: 150, order: 7 };
const OPERATION_ORDER = 5;
/** For the models that see both languages. */
const BROAD_CLASSES = 50;
/** Past this many words, the n-gram models drop their long n-grams seen only once. */
const LARGE_CORPUS = 1_000_000;

type Pool = WorkerPool<typeof tasks>;
type ModelName = Refinement | typeof WORD_MODEL;
type SequenceRecipe = Recipe & { distortionLimit: number };

/** Estimates the recipe's models side by side, stores them, and returns their names and total size. */
export function storeSequenceModels(
  file: ModelFile,
  corpus: AlignedCorpus,
  monolingual: Sentences,
  recipe: SequenceRecipe,
  run: RunOptions & MemoryPlan,
): Promise<{ names: string[]; bytes: number }> {
  return withWorkers(
    builtFile(import.meta.url, "training.worker.js"),
    { ...run, threads: run.modelsAtOnce },
    async (pool: Pool) => {
      const wanted = [
        ...estimators(pool, corpus, concatenate(corpus.target, monolingual), recipe, run.spillFolder),
      ].filter(([name]) => name === WORD_MODEL || recipe.refinements.includes(name));
      let done = 0;
      let bytes = 0;
      const report = (): void =>
        run.onProgress?.({ stage: "Estimating language models", done: done++, total: wanted.length });
      report();
      const finish = async ([name, estimate]: (typeof wanted)[number]): Promise<void> => {
        const size = await estimate(name).then((model) => store(file, model));
        bytes += size;
        collectGarbage();
        report();
      };
      // On this thread, tasks that start together would take turns and all be in memory at once.
      if (pool.isInline) for (const model of wanted) await finish(model);
      else await Promise.all(wanted.map(finish));
      return { names: wanted.map(([name]) => name), bytes };
    },
  );
}

/** Returns the model's size. */
function store(file: ModelFile, model: SequenceModel): number {
  file.putComponent(model.name, model);
  return Object.values(model).reduce<number>(
    (sum, field) => sum + (ArrayBuffer.isView(field) ? field.byteLength : 0),
    0,
  );
}

function estimators(
  pool: Pool,
  corpus: AlignedCorpus,
  text: Sentences,
  { order, smoothing, seed, distortionLimit, refinements }: SequenceRecipe,
  spillFolder: string | undefined,
): Map<ModelName, (name: string) => Promise<SequenceModel>> {
  const { source, target, links } = corpus;
  const pairs = { source, target, links, seed };
  const vocabularySize = corpus.targetVocabulary.size;
  const prunes = refinements.includes("ngram-pruning") && text.tokens.length > LARGE_CORPUS;
  const prune = prunes && target.tokens.length > LARGE_CORPUS ? [0, 0, 1] : [];
  const wordPrune = prunes ? [0, 0, 0, 1].slice(0, order) : [];
  const added = (order: number): EstimateOptions => ({ order, prune, spillFolder, threads: 1 });
  const classesOf = (
    text: Sentences,
    vocabularySize: number,
    classes: number,
  ): (() => Promise<Int32Array>) => {
    let result: Promise<Int32Array> | undefined;
    return () => (result ??= pool.run("classTokens", { text, vocabularySize, classes }));
  };
  const fineClasses = classesOf(text, vocabularySize, CLASS_MODEL.classes);
  const broadSource = classesOf(source, corpus.sourceVocabulary.size, BROAD_CLASSES);
  const broadTarget = classesOf(target, vocabularySize, BROAD_CLASSES);
  const classedPairs = async (): Promise<
    typeof pairs & Record<"sourceClasses" | "targetClasses", Int32Array>
  > => {
    const [sourceClasses, targetClasses] = await Promise.all([broadSource(), broadTarget()]);
    return { ...pairs, sourceClasses, targetClasses };
  };

  const models = new Map<ModelName, (name: string) => Promise<SequenceModel>>();
  models.set(WORD_MODEL, (name) =>
    pool.run("wordModel", {
      name,
      text,
      vocabularySize,
      options: { order, smoothing, seed, prune: wordPrune, spillFolder, threads: 1 },
    }),
  );
  models.set("word-choice", async (name) => pool.run("choiceModel", { name, ...(await classedPairs()) }));
  models.set("word-order", async (name) =>
    pool.run("orderModel", { name, ...pairs, sourceClasses: await broadSource(), reach: distortionLimit }),
  );
  models.set("class-language-model", async (name) =>
    pool.run("wordModel", {
      name,
      text,
      vocabularySize,
      tokenOf: await fineClasses(),
      options: added(CLASS_MODEL.order),
    }),
  );
  models.set("operation-sequence", (name) =>
    pool.run("operationModel", { name, ...pairs, options: added(OPERATION_ORDER) }),
  );
  models.set("class-operation-sequence", async (name) =>
    pool.run("operationModel", { name, ...(await classedPairs()), options: added(OPERATION_ORDER) }),
  );
  return models;
}

function concatenate(first: Sentences, second: Sentences): Sentences {
  if (sentenceCount(second) === 0) return first;
  const builder = new SentencesBuilder();
  for (const text of [first, second]) {
    for (let index = 0; index < sentenceCount(text); index++) builder.add(sentenceAt(text, index));
  }
  return builder.build();
}
