import type { Sentences } from "@phrasemill/corpus";
import { WORD_MODEL } from "@phrasemill/engine";
import { componentOf } from "@phrasemill/model";
import { builtFile, collectGarbage, type WorkerPool, withWorkers } from "@phrasemill/runtime";
import { type AlignedCorpus, concatenate } from "../aligned-corpus.js";
import type { Refinement } from "../options.js";
import type { TrainingRun } from "../run/training-run.js";
import type * as tasks from "./features.worker.js";
import { type ClassedText, type FeatureInput, TRAINERS, type Trainer } from "./trainers.js";

type Pool = WorkerPool<typeof tasks>;

/** Trains the recipe's features side by side, stores their models, and returns their names and total size. */
export function trainFeatures(
  { file, recipe, plan, options: run }: TrainingRun,
  corpus: AlignedCorpus,
  monolingual: Sentences,
  { refinements, view }: { refinements: readonly Refinement[]; view?: number },
): Promise<{ names: string[]; bytes: number }> {
  const { order, smoothing, seed } = recipe;
  const wanted = TRAINERS.filter(({ name }) => name === WORD_MODEL || refinements.includes(name));
  const { source, target, links } = corpus;
  const common: Omit<FeatureInput, "classes"> = {
    source,
    target,
    links,
    text: concatenate(target, monolingual),
    targetVocabularySize: corpus.targetVocabulary.size,
    ngrams: { order, smoothing, spillFolder: run.spillFolder },
    prunesNgrams: refinements.includes("ngram-pruning"),
    distortionLimit: plan.distortionLimit,
    seed,
  };
  const workerFile = builtFile(import.meta.url, "features/features.worker.js");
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
    const trainOne = async (feature: Trainer): Promise<number> => {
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
      const model = await pool.run("trainFeature", { index: TRAINERS.indexOf(feature), input });
      return file.putComponent(componentOf(view, name), model);
    };
    const finish = async (feature: Trainer): Promise<void> => {
      const size = await trainOne(feature);
      bytes += size;
      collectGarbage();
      report();
    };
    report();
    // On this thread, tasks that start together would take turns and all be in RAM at once.
    if (pool.isInline) for (const feature of wanted) await finish(feature);
    else await Promise.all(wanted.map(finish));
    return { names: wanted.map(({ name }) => name), bytes };
  });
}
