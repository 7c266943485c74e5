import { extractStatistics, type Metric, type Score, type Texts } from "../metrics/metric.js";
import {
  approximateRandomization,
  bootstrapInterval,
  type Interval,
  type SamplingOptions,
} from "./resampling.js";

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
    const systemStatistics = await extractStatistics(metric, systems, references, options);
    const scores: ComparedScore[] = systemStatistics.map((ofSystem) => ofSystem.corpusScore());
    for (const [index, ofSystem] of systemStatistics.entries()) {
      if (options.confidence) scores[index].interval = await bootstrapInterval(ofSystem, options);
      if (index > 0)
        scores[index].pValue = await approximateRandomization(systemStatistics[0], ofSystem, options);
    }
    table.push(scores);
  }
  return table;
}
