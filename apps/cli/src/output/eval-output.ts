import type { AlignmentScores, BleuDetails, ComparedScore } from "@phrasemill/evaluation";
import { formatTable } from "./table.js";

/** By metric, then by system. */
type Scores = readonly (readonly ComparedScore[])[];

/** One system's scores stand alone; several are listed under `systems`, each with its file. */
function formatJson(results: { hypothesis: string; scores: object }[]): string {
  const systems = results.map(({ hypothesis, scores }) => ({ hypothesis, ...scores }));
  return `${JSON.stringify(results.length === 1 ? results[0].scores : { systems })}\n`;
}

export function formatScoresAsJson(systems: string[], metricNames: string[], scores: Scores): string {
  return formatJson(
    systems.map((hypothesis, system) => ({
      hypothesis,
      scores: Object.fromEntries(metricNames.map((name, metric) => [name, scores[metric][system]])),
    })),
  );
}

function formatScore({ score, interval, pValue }: ComparedScore): string {
  const range = interval ? ` [${interval.low.toFixed(2)}, ${interval.high.toFixed(2)}]` : "";
  return `${score.toFixed(2)}${range}${pValue === undefined ? "" : ` p=${pValue.toFixed(4)}`}`;
}

function formatBleuDetails(score: ComparedScore & Partial<BleuDetails>): string {
  if (!score.precisions) return "";
  const precisions = score.precisions.map((precision) => precision.toFixed(1)).join("/");
  const lengths = `${score.hypothesisLength} tokens against ${score.referenceLength}`;
  return `  precisions ${precisions}, brevity penalty ${score.brevityPenalty?.toFixed(3)}, ${lengths}\n`;
}

export async function formatScores(systems: string[], scores: Scores): Promise<string> {
  if (systems.length === 1) {
    return scores
      .map(
        ([score]) => `${score.name} ${formatScore(score)}  ${score.signature}\n${formatBleuDetails(score)}`,
      )
      .join("");
  }
  // Padded here, so that the scores line up although the first system has no p.
  const columns = scores.map((column) => {
    const cells = [column[0].name, ...column.map(formatScore)];
    return cells.map((cell) => cell.padEnd(Math.max(...cells.map(({ length }) => length))));
  });
  const table = ["System", ...systems].map((name, row) => [name, ...columns.map((cells) => cells[row])]);
  const signatures = scores.map(([{ name, signature }]) => `${name} ${signature}\n`).join("");
  return `${await formatTable(table)}\np: the chance of so large a difference from the first system by luck alone.\n${signatures}`;
}

export async function formatAlignmentScores(
  results: { hypothesis: string; scores: AlignmentScores }[],
  asJson: boolean,
): Promise<string> {
  if (asJson) return formatJson(results);
  const rows = results.map(({ hypothesis, scores: { precision, recall, f1, aer, sentences } }) => [
    hypothesis,
    ...[precision, recall, f1, aer].map((value) => value.toFixed(2)),
    `${sentences}`,
  ]);
  return formatTable([["Links", "Precision", "Recall", "F1", "AER", "Lines"], ...rows]);
}
