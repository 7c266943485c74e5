import { type Metric, measure, type Score, type Texts } from "./metric.js";
import { confidenceInterval, type Interval, pairedTest, type SamplingOptions } from "./significance.js";

export interface ComparedScore extends Score {
  /** The 95% confidence interval. */
  interval?: Interval;
  /** Of the difference from the first system. */
  pValue?: number;
}

/** Scores by metric, then by system. Every system but the first is tested against the first. */
export async function compareSystems(
  metrics: readonly Metric[],
  systems: Texts,
  references: Texts,
  options: SamplingOptions & { confidence?: boolean } = {},
): Promise<ComparedScore[][]> {
  const table: ComparedScore[][] = [];
  for (const metric of metrics) {
    const measurements = await measure(metric, systems, references, options);
    const scores: ComparedScore[] = measurements.map((measurement) => measurement.corpusScore());
    for (const [index, measurement] of measurements.entries()) {
      if (options.confidence) scores[index].interval = await confidenceInterval(measurement, options);
      if (index > 0) scores[index].pValue = await pairedTest(measurements[0], measurement, options);
    }
    table.push(scores);
  }
  return table;
}
