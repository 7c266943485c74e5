import { readPairs } from "./read-pairs.js";

/** All that reading gives: translations as [source, target], the reasons of the other entries, and warnings. */
export async function readAll(input) {
  const result = { pairs: [], skipped: [], warnings: [] };
  for await (const batch of readPairs(input, { onWarning: (message) => result.warnings.push(message) })) {
    for (const { source, target, skipped } of batch) {
      if (skipped === undefined) result.pairs.push([source, target]);
      else result.skipped.push(skipped);
    }
  }
  return result;
}
