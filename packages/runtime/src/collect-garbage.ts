import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let collect: (() => void) | undefined;

/**
 * Frees this thread's dead typed arrays now. Code that allocates almost nothing on V8's heap never prompts
 * a collection, and would otherwise keep hundreds of megabytes of them.
 */
export function collectGarbage(): void {
  if (collect === undefined) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  // The first run finds the arrays, and the second waits until their memory is released.
  collect();
  collect();
}
