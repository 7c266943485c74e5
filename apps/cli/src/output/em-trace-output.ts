import type { EmTrace, ParameterTable, TracedIteration, TracedPair } from "@phrasemill/alignment";
import { decimals, indentedTable, linksText, significant } from "./trace-format.js";

type ShownPair = EmTrace["pairs"][number];

/** Of a long run, the closing table has the first iterations and the last. */
const SUMMARY_COLUMNS = 6;

function spell(word: string | null): string {
  return word === "NULL" ? '"NULL"' : (word ?? "NULL");
}

function sentences({ source, target }: ShownPair): string {
  return `${source.filter((word) => word !== null).join(" ")} ||| ${target.join(" ")}`;
}

function matrix(
  rows: readonly (string | null)[],
  columns: readonly string[],
  values: number[][],
): Promise<string> {
  return indentedTable([
    ["", ...columns],
    ...rows.map((row, index) => [spell(row), ...values[index].map(decimals)]),
  ]);
}

export async function* emTraceText(trace: EmTrace): AsyncGenerator<string> {
  yield `Start: t(target | source), with a row for each source word\n${await matrix(trace.sourceWords, trace.targetWords, trace.start)}`;
  for (const iteration of trace.iterations) yield await iterationText(trace, iteration);
  yield `\n== Summary ==\n\nt(target | source) by iteration\n${await summary(trace)}`;
  if (trace.pairs.length === 0) return;
  const rows = trace.pairs.map((pair) => [
    `Pair ${pair.number}`,
    sentences(pair),
    ` ${linksText(pair.links)}`,
  ]);
  yield `\nBest links after training\n${await indentedTable(rows)}`;
}

async function iterationText(trace: EmTrace, iteration: TracedIteration): Promise<string> {
  const { sourceWords, targetWords } = trace;
  const counts = iteration.counts.map((row, index) => [...row, iteration.totals[index]]);
  const parts = [
    `\n== ${iteration.model}, iteration ${iteration.iteration} ==\n`,
    ...trace.pairs.map((pair, index) => pairText(pair, iteration.pairs[index], iteration.isHard)),
    `Log-likelihood of the corpus: ${decimals(iteration.logLikelihood)}\n`,
    `${iteration.isHard ? "Counts" : "Expected counts"}\n${await matrix(sourceWords, [...targetWords, "(total)"], counts)}`,
    `M-step: t(target | source)\n${await matrix(sourceWords, targetWords, iteration.translations)}`,
    ...iteration.tables.map(parameterText),
  ];
  return (await Promise.all(parts)).join("\n");
}

async function pairText(
  pair: ShownPair,
  { posteriors, logLikelihood, best }: TracedPair,
  isHard: boolean,
): Promise<string> {
  const posterior = best.posterior === undefined ? "" : `, p(a | pair) = ${significant(best.posterior)}`;
  return [
    `E-step, pair ${pair.number}: ${isHard ? "the best links alone" : "link posteriors"}\n`,
    await matrix(pair.source, pair.target, posteriors),
    `  Likelihood ${significant(Math.exp(logLikelihood))}. `,
    `Best links ${linksText(best.links)}: Π t = ${significant(best.translationProduct)}${posterior}\n`,
  ].join("");
}

async function parameterText({ name, description, rows, columns, values }: ParameterTable): Promise<string> {
  if (columns[0] === "") return `${name} = ${decimals(values[0][0])}: ${description}\n`;
  return `${name}: ${description}\n${await matrix(rows, columns, values)}`;
}

function summary({ sourceWords, targetWords, start, iterations }: EmTrace): Promise<string> {
  const shown = iterations.filter(
    (_, index) => index < SUMMARY_COLUMNS - 1 || index === iterations.length - 1,
  );
  const isOneModel = iterations.every(({ model }) => model === iterations[0].model);
  const rows = sourceWords.flatMap((source, row) =>
    targetWords.flatMap((target, column) => {
      const values = shown.map(({ translations }) => translations[row][column]);
      // Exactly 0 is for words that share no sentence pair.
      return values[0] === 0
        ? []
        : [[`t(${target} | ${spell(source)})`, ...[start[row][column], ...values].map(decimals)]];
    }),
  );
  const headings = shown.map(({ model, iteration }) =>
    isOneModel ? `${iteration}` : `${model}:${iteration}`,
  );
  return indentedTable([["", "Start", ...headings], ...rows]);
}
