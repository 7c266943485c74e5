import { type Sentences, SentencesBuilder, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import type { SequenceModel } from "@phrasemill/decoder";
import type { EstimateOptions } from "@phrasemill/language-model";
import { builtFile, type RunOptions, type WorkerPool, withWorkers } from "@phrasemill/runtime";
import type { ModelFile } from "./model-file.js";
import { WORD_MODEL } from "./model-settings.js";
import type { AlignedCorpus } from "./training/held-out.js";
import type { Recipe } from "./training/options.js";
import type * as tasks from "./training.worker.js";

const CLASS_MODEL = { classes: 150, order: 7 };
const OPERATION_MODEL = { classes: 50, order: 5 };
/** Past this many words, the added models drop their long n-grams seen only once. */
const LARGE_CORPUS = 1_000_000;

/** Estimates the recipe's n-gram models side by side, stores them, and returns their names and total size. */
export function storeSequenceModels(
  file: ModelFile,
  corpus: AlignedCorpus,
  monolingual: Sentences,
  recipe: Recipe,
  run: RunOptions,
): Promise<{ names: string[]; bytes: number }> {
  const { source, target, links } = corpus;
  const { refinements, order, smoothing, seed } = recipe;
  const text = concatenate(target, monolingual);
  const vocabularySize = corpus.targetVocabulary.size;
  const prune = target.tokens.length > LARGE_CORPUS ? [0, 0, 1] : [];
  const added = (order: number): EstimateOptions => ({ order, prune, threads: 1 });

  return withWorkers(
    builtFile(import.meta.url, "training.worker.js"),
    run,
    async (pool: WorkerPool<typeof tasks>) => {
      const classes = (text: Sentences, vocabularySize: number, count: number): Promise<Int32Array> =>
        pool.run("classTokens", { text, vocabularySize, classes: count });
      const models: Promise<SequenceModel>[] = [
        pool.run("wordModel", {
          name: WORD_MODEL,
          text,
          vocabularySize,
          options: { order, smoothing, seed, threads: 1 },
        }),
      ];
      if (refinements.includes("class-language-model")) {
        const task = {
          name: "class-language-model",
          text,
          vocabularySize,
          options: added(CLASS_MODEL.order),
        };
        models.push(
          classes(text, vocabularySize, CLASS_MODEL.classes).then((tokenOf) =>
            pool.run("wordModel", { ...task, tokenOf }),
          ),
        );
      }
      if (refinements.includes("operation-sequence")) {
        models.push(
          pool.run("operationModel", {
            name: "operation-sequence",
            source,
            target,
            links,
            options: added(OPERATION_MODEL.order),
          }),
        );
      }
      if (refinements.includes("class-operation-sequence")) {
        const task = {
          name: "class-operation-sequence",
          source,
          target,
          links,
          options: added(OPERATION_MODEL.order),
        };
        const both = Promise.all([
          classes(source, corpus.sourceVocabulary.size, OPERATION_MODEL.classes),
          classes(target, vocabularySize, OPERATION_MODEL.classes),
        ]);
        models.push(
          both.then(([sourceClasses, targetClasses]) =>
            pool.run("operationModel", { ...task, sourceClasses, targetClasses }),
          ),
        );
      }

      let done = 0;
      let bytes = 0;
      const report = (): void =>
        run.onProgress?.({ stage: "Estimating language models", done: done++, total: models.length });
      report();
      const estimated = await Promise.all(models.map((model) => model.finally(report)));
      for (const model of estimated) {
        file.putComponent(model.name, model);
        bytes += model.cells.byteLength;
      }
      return { names: estimated.map(({ name }) => name), bytes };
    },
  );
}

function concatenate(first: Sentences, second: Sentences): Sentences {
  if (sentenceCount(second) === 0) return first;
  const builder = new SentencesBuilder();
  for (const text of [first, second]) {
    for (let index = 0; index < sentenceCount(text); index++) builder.add(sentenceAt(text, index));
  }
  return builder.build();
}
