/** The arithmetic behind one pair of words' cells. Every number is read from the trace. */
import type { EmTrace } from "@phrasemill/alignment/portable";
import { type Child, element } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { words, workingLine } from "../parts/words.js";

export interface WordPair {
  source: string | null;
  target: string;
}

const MOST_ADDENDS = 12;

/** Four decimals, or three digits where those would say too little to check a quotient by. */
function number(value: number): string {
  if (value === 0 || value >= 0.01) return `${Number(value.toFixed(4))}`;
  return value >= 1e-5 ? `${Number(value.toPrecision(3))}` : value.toExponential(2).replace("-", "−");
}

/** Spells out a sum up to its "=". A long one ends in what the rest comes to. */
function addends(values: readonly number[]): string {
  if (values.length < 2) return "";
  const rest = values.length > MOST_ADDENDS ? values.slice(MOST_ADDENDS - 2) : [];
  const terms = values.slice(0, values.length - rest.length).map(number);
  if (rest.length > 0)
    terms.push(`${number(rest.reduce((sum, value) => sum + value))} from ${rest.length} more`);
  return `${terms.join(" + ")} = `;
}

const result = (value: number): Child => element("strong", {}, number(value));

function term(name: string, { source, target }: WordPair): Child[] {
  return [
    `${name}(`,
    words(target, "target"),
    " | ",
    source === null ? "NULL" : words(source, "source"),
    ")",
  ];
}

function lookUp(
  { sourceWords, targetWords }: EmTrace,
  table: number[][],
  { source, target }: WordPair,
): number {
  return table[sourceWords.indexOf(source)][targetWords.indexOf(target)];
}

/** The table that an iteration, counted from 0, starts from. */
export function tableBefore(trace: EmTrace, iteration: number): number[][] {
  return trace.iterations[iteration - 1]?.translations ?? trace.start;
}

export function startWorking(trace: EmTrace, chosen: WordPair): HTMLElement[] {
  const value = result(lookUp(trace, trace.start, chosen));
  return workingLine(
    "Start",
    ...term("t", chosen),
    ` = 1 / ${trace.targetWords.length} target words = `,
    value,
  );
}

/** Links are worked out for the `shownPairs`, given by index, and added up over all. */
export function expectationWorking(
  trace: EmTrace,
  iteration: number,
  chosen: WordPair,
  shownPairs: readonly number[],
): HTMLElement[] {
  const { pairs, counts, isHard } = trace.iterations[iteration];
  const t = (source: string | null): string =>
    number(lookUp(trace, tableBefore(trace, iteration), { ...chosen, source }));
  const links = trace.pairs.flatMap(({ number, source, target }, index) =>
    pairs[index].posteriors.flatMap((row, from) =>
      row.flatMap((posterior, to) =>
        source[from] === chosen.source && target[to] === chosen.target ? [{ number, source, posterior }] : [],
      ),
    ),
  );
  if (links.length === 0)
    return workingLine("Count", ...term("c", chosen), " = ", result(0), ", since no pair has both words");
  const lines = links
    .filter(({ number }) => shownPairs.includes(number - 1))
    .flatMap(({ number, source, posterior }) => {
      const sum = isHard
        ? `t = ${t(chosen.source)} ${posterior === 1 ? "wins" : "loses"} among ${source.map(t).join(", ")}, so the link counts `
        : `${t(chosen.source)} / (${source.map(t).join(" + ")}) = `;
      return workingLine(`Link in pair ${number}`, sum, result(posterior));
    });
  return [
    ...lines,
    ...workingLine(
      "Count",
      ...term("c", chosen),
      " = ",
      addends(links.map(({ posterior }) => posterior)),
      result(lookUp(trace, counts, chosen)),
    ),
  ];
}

export function maximizationWorking(trace: EmTrace, iteration: number, chosen: WordPair): HTMLElement[] {
  const { counts, totals, translations } = trace.iterations[iteration];
  const row = trace.sourceWords.indexOf(chosen.source);
  const [before, after] = [tableBefore(trace, iteration), translations].map((table) =>
    lookUp(trace, table, chosen),
  );
  const quotient =
    totals[row] > 0 ? ` = ${number(lookUp(trace, counts, chosen))} / ${number(totals[row])} = ` : " = ";
  return [
    ...workingLine("Row total", addends(counts[row].filter((count) => count > 0)), result(totals[row])),
    ...workingLine(
      "Probability",
      ...term("t", chosen),
      quotient,
      result(after),
      `; it was ${number(before)}`,
    ),
  ];
}

export function likelihoodWorking({ iterations }: EmTrace, iteration: number): HTMLElement[] {
  const before = iteration === 0 ? "" : `; it was ${fixed(iterations[iteration - 1].logLikelihood, 4)}`;
  return workingLine(
    "Log-likelihood",
    element("strong", {}, fixed(iterations[iteration].logLikelihood, 4)),
    ` for all pairs${before}`,
  );
}
