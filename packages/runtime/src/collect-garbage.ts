import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { isMainThread } from "node:worker_threads";

/** Less is not worth a full collection, which on a small corpus takes longer than the work. */
const LEAST_BYTES = 16e6;

type Collector = (options?: { type: "minor" }) => void;

let collect: Collector | undefined;

/**
 * Frees this thread's dead typed arrays now. Code that allocates almost nothing on V8's heap never prompts
 * a collection, and would otherwise keep hundreds of megabytes of them.
 */
export function collectGarbage(): void {
  // The count leaves out shared arrays that another thread made, and a worker holds little else.
  if (isMainThread && process.memoryUsage().arrayBuffers < LEAST_BYTES) return;
  collect ??= findCollector();
  // The first run finds the arrays, and even a quick second one waits until their memory is released.
  collect?.();
  collect?.({ type: "minor" });
}

/** Flags belong to the process, so another thread can unset this one too soon. The next call then tries again. */
function findCollector(): Collector | undefined {
  setFlagsFromString("--expose-gc");
  const collector = runInNewContext("globalThis.gc") as Collector | undefined;
  // V8 refuses cached code while a flag is changed, and every new worker would then compile Node.js itself.
  setFlagsFromString("--no-expose-gc");
  return collector;
}
