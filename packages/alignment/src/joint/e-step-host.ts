/** Where the E-step runs in Node.js. For a browser, package.json puts `e-step-host.browser.ts` in this file's place. */
import { builtFile, type RunOptions, threadCount, withWorkers } from "@phrasemill/runtime";
import type * as tasks from "./e-step.worker.js";

/** Starting a thread takes longer than aligning fewer words. */
const WORDS_FOR_EACH_THREAD = 20_000;

export function withEStep<Result>(
  sourceWords: number,
  options: RunOptions,
  work: (eStep: tasks.EStep) => Promise<Result>,
): Promise<Result> {
  const threads = Math.min(threadCount(options), Math.ceil((sourceWords + 1) / WORDS_FOR_EACH_THREAD));
  return withWorkers<typeof tasks, Result>(
    builtFile(import.meta.url, "joint/e-step.worker.js"),
    { ...options, threads },
    (pool) => work((blocks, onDone) => pool.map("alignBlock", blocks, onDone)),
  );
}
