import { checkpoint } from "@phrasemill/runtime/portable";
import { alignBlock, type PassResult } from "./e-step.worker.js";
import type * as inNode from "./e-step-host.js";

/** Runs the same blocks on the caller's thread, and lets the page handle its events between two of them. */
export const withEStep: typeof inNode.withEStep = (_, { signal }, work) =>
  work(async (blocks, onDone) => {
    const results: PassResult[] = [];
    for (const block of blocks) {
      await checkpoint(signal);
      onDone(results.push(alignBlock(block)), blocks.length);
    }
    return results;
  });
