import { formatBytes, type TrainingReport } from "@phrasemill/training";
import { formatTable } from "./table.js";

export function formatStages(stages: TrainingReport["stages"]): Promise<string> {
  return formatTable([
    ["Stage", "Time", "Memory", "Result"],
    ...stages.map(({ name, seconds, peakMemoryBytes, detail, resumed }) => [
      name,
      `${seconds.toFixed(1)} s`,
      formatBytes(peakMemoryBytes),
      resumed ? `${detail} (from the earlier run)` : detail,
    ]),
  ]);
}
