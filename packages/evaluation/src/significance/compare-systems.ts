import {
  type CorpusStatistics,
  extractStatistics,
  type Metric,
  type Score,
  type Texts,
} from "../metrics/metric.js";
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

type ComparisonOptions = SamplingOptions & { confidence?: boolean };

/** Scores by metric, then by system. Every system but the first is tested against the first. */
export async function compareSystems(
  metrics: readonly Metric[],
  systems: Texts,
  references: Texts,
  options: ComparisonOptions = {},
): Promise<ComparedScore[][]> {
  const table: ComparedScore[][] = [];
  for (const metric of metrics)
    table.push(
      await compareStatistics(await extractStatistics(metric, systems, references, options), options),
    );
  return table;
}

export async function compareStatistics(
  systems: readonly CorpusStatistics[],
  options: ComparisonOptions,
): Promise<ComparedScore[]> {
  const scores: ComparedScore[] = systems.map((system) => system.corpusScore());
  for (const [index, system] of systems.entries()) {
    if (options.confidence) scores[index].interval = await bootstrapInterval(system, options);
    if (index > 0) scores[index].pValue = await approximateRandomization(systems[0], system, options);
  }
  return scores;
}
