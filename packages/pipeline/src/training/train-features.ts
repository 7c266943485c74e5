import { type Sentences, SentencesBuilder, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import {
  builtFile,
  collectGarbage,
  type RunOptions,
  type WorkerPool,
  withWorkers,
} from "@phrasemill/runtime";
import type { ClassedText, FeatureInput, TrainedFeature } from "../features/definition.js";
import { type FeatureName, TRAINED_FEATURES } from "../features/trained-features.js";
import type { ModelFile } from "../model/model-file.js";
import { componentOf, WORD_MODEL } from "../model/model-settings.js";
import type { AlignedCorpus } from "../model/stored-corpus.js";
import type * as tasks from "./features.worker.js";
import type { MemoryPlan } from "./memory-plan.js";
import type { Recipe } from "./options.js";

type Pool = WorkerPool<typeof tasks>;

/** Trains the recipe's features side by side, stores their models, and returns their names and total size. */
export function trainFeatures(
  file: ModelFile,
  corpus: AlignedCorpus,
  monolingual: Sentences,
  {
    order,
    smoothing,
    seed,
    distortionLimit,
    refinements,
    view,
  }: Recipe & { distortionLimit: number; view?: number },
  run: RunOptions & MemoryPlan,
): Promise<{ names: string[]; bytes: number }> {
  const wanted = TRAINED_FEATURES.filter(({ name }) => name === WORD_MODEL || refinements.includes(name));
  const { source, target, links } = corpus;
  const common: Omit<FeatureInput, "classes"> = {
    source,
    target,
    links,
    text: concatenate(target, monolingual),
    targetVocabularySize: corpus.targetVocabulary.size,
    ngrams: { order, smoothing, spillFolder: run.spillFolder },
    prunesNgrams: refinements.includes("ngram-pruning"),
    distortionLimit,
    seed,
  };
  const workerFile = builtFile(import.meta.url, "training/features.worker.js");
  return withWorkers(workerFile, { ...run, threads: run.modelsAtOnce }, async (pool: Pool) => {
    const induced = new Map<string, Promise<Int32Array>>();
    const classesOf = (side: ClassedText, classes: number): Promise<Int32Array> => {
      const vocabularySize = (side === "source" ? corpus.sourceVocabulary : corpus.targetVocabulary).size;
      const result =
        induced.get(side + classes) ??
        pool.run("classTokens", { text: common[side], vocabularySize, classes });
      induced.set(side + classes, result);
      return result;
    };
    let done = 0;
    let bytes = 0;
    const report = (): void =>
      run.onProgress?.({ stage: "Estimating language models", done: done++, total: wanted.length });
    const trainOne = async (feature: TrainedFeature<FeatureName>): Promise<number> => {
      const { name, classes } = feature;
      const input = { ...common, classes: {} as FeatureInput["classes"] };
      // Without classes to wait for, the task must be queued at once, ahead of the others' classes.
      if (classes !== undefined) {
        await Promise.all(
          (Object.entries(classes) as [ClassedText, number][]).map(async ([side, count]) => {
            input.classes[side] = await classesOf(side, count);
          }),
        );
      }
      const model = await pool.run("trainFeature", { index: TRAINED_FEATURES.indexOf(feature), input });
      return file.putComponent(componentOf(view, name), model);
    };
    const finish = async (feature: TrainedFeature<FeatureName>): Promise<void> => {
      const size = await trainOne(feature);
      bytes += size;
      collectGarbage();
      report();
    };
    report();
    // On this thread, tasks that start together would take turns and all be in memory at once.
    if (pool.isInline) for (const feature of wanted) await finish(feature);
    else await Promise.all(wanted.map(finish));
    return { names: wanted.map(({ name }) => name), bytes };
  });
}

export function concatenate(first: Sentences, second: Sentences): Sentences {
  if (sentenceCount(second) === 0) return first;
  const builder = new SentencesBuilder();
  for (const text of [first, second]) {
    for (let index = 0; index < sentenceCount(text); index++) builder.add(sentenceAt(text, index));
  }
  return builder.build();
}
