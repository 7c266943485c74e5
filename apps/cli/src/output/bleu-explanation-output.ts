import type { BleuDetails, BleuExplanation } from "@phrasemill/evaluation";
import { decimals, indentedTable } from "./trace-format.js";

type Order = Omit<BleuExplanation["orders"][number], "ngrams">;

function precisionText({ order, matches, total, precision }: Order): string {
  const isSmoothed = !(Math.abs(precision / 100 - matches / total) < 1e-12);
  return `p${order} = ${matches}/${total}${isSmoothed ? ", smoothed to" : " ="} ${decimals(precision / 100)}\n`;
}

function scoreText(
  orders: readonly Order[],
  length: number,
  {
    referenceLength,
    brevityPenalty,
    score,
  }: Pick<BleuExplanation, "referenceLength" | "brevityPenalty" | "score">,
): string {
  const penalty =
    length < referenceLength
      ? `exp(1 − ${referenceLength}/${length}) = ${decimals(brevityPenalty)}`
      : `1, since the length ${length} is not under the reference's ${referenceLength}`;
  const product = orders.map(({ precision }) => decimals(precision / 100)).join(" × ");
  const formula =
    orders.length === 0 ? "" : `100 × ${decimals(brevityPenalty)} × (${product})^(1/${orders.length}) = `;
  return `Brevity penalty = ${penalty}\nBLEU = ${formula}${decimals(score)}\n`;
}

export async function sentenceBleuText(line: number, explanation: BleuExplanation): Promise<string> {
  const { hypothesis, references, orders } = explanation;
  const texts = [
    `Hypothesis: ${hypothesis.join(" ")}\n`,
    ...references.map((words) => `Reference:  ${words.join(" ")}\n`),
  ];
  const tables = orders.map(async (order) => {
    const rows = order.ngrams.map(({ words, positions, referenceCount, matches }) => [
      words.join(" "),
      ...[positions.length, referenceCount, matches].map(String),
      matches > 0 && matches < positions.length ? "clipped" : "",
    ]);
    const table = await indentedTable([
      [`${order.order}-gram`, "Count", "In a reference", "Matches", ""],
      ...rows,
    ]);
    return `${precisionText(order)}${rows.length === 0 ? "" : table}`;
  });
  return [
    `== Line ${line} ==\n`,
    texts.join(""),
    ...(await Promise.all(tables)),
    scoreText(orders, hypothesis.length, explanation),
  ].join("\n");
}

export function corpusBleuText(lines: number, details: BleuDetails & { score: number }): string {
  const orders = details.totals.map((total, index) => ({
    order: index + 1,
    matches: details.counts[index],
    total,
    precision: details.precisions[index],
  }));
  const precisions = orders.map((order) =>
    order.total === 0 && order.precision === 0
      ? `p${order.order} = 0, since no line is that long\n`
      : precisionText(order),
  );
  return `== All ${lines} lines: their matches and lengths add up ==\n\n${precisions.join("")}${scoreText(orders, details.hypothesisLength, details)}`;
}
