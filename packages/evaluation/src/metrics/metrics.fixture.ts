import type { Metric } from "./metric.js";

export function sentenceScore(metric: Metric, hypothesis: string, references: readonly string[]) {
  return metric.score(metric.withReferences(references)(hypothesis));
}
