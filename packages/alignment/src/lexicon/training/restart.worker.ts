import type { SentencePairs } from "@phrasemill/corpus/portable";
import { checkpoint, PhrasemillError } from "@phrasemill/runtime/portable";
import { Random } from "@phrasemill/statistics";
import { Direction, type IndexedCorpus } from "../../em/direction.js";
import type { Lexicon } from "../lexicon.js";
import { type PausableWork, runWithPauses } from "../pausable.js";
import { Likelihood, type Perplexity } from "../perplexity.js";
import { scorePairs } from "../score.js";
import { LexiconTrainer } from "./em-is.js";
import type { BySet, LexiconSettings } from "./settings.js";

export interface RestartTask {
  corpus: IndexedCorpus;
  heldOut: SentencePairs | undefined;
  settings: LexiconSettings;
  iterations: number;
  seed: number;
  /** Shared with the caller: the iterations done by all restarts, and whether to stop. */
  status: Int32Array;
}

export interface LexiconIteration {
  iteration: number;
  /** The training pairs' log-likelihood plus the log of the prior. */
  objective: number;
  training: Perplexity;
  heldOut?: Perplexity;
}

export interface RestartResult {
  lexicon: Lexicon;
  featureCounts: BySet;
  iterations: LexiconIteration[];
}

/** Trains a lexicon from one seed's starting weights. */
export async function trainFromSeed(task: RestartTask): Promise<RestartResult> {
  const trainer = new LexiconTrainer(new Direction(task.corpus, false), task.settings);
  const iterations: LexiconIteration[] = [];
  await runWithPauses(iterate(trainer, task, iterations), async () => {
    await checkpoint(undefined);
    if (Atomics.load(task.status, 1) !== 0) throw new PhrasemillError("training was stopped");
  });
  const sizes = Object.entries(trainer.sets).map(([name, set]) => [name, set.features.length]);
  return { lexicon: trainer.lexicon, featureCounts: Object.fromEntries(sizes), iterations };
}

function* iterate(trainer: LexiconTrainer, task: RestartTask, reports: LexiconIteration[]): PausableWork {
  yield* trainer.start(new Random(task.seed));
  yield* trainer.expect();
  for (let iteration = 1; iteration <= task.iterations; iteration++) {
    yield* trainer.maximize();
    yield* trainer.expect();
    const heldOut = new Likelihood();
    if (task.heldOut) yield* scorePairs(trainer.lexicon, task.heldOut, heldOut);
    reports.push({
      iteration,
      objective: trainer.objective(),
      training: trainer.likelihood.perplexity(),
      heldOut: task.heldOut && heldOut.perplexity(),
    });
    Atomics.add(task.status, 0, 1);
  }
}
