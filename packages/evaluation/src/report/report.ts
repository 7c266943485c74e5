/** A comparison of systems as one web page, with no script and nothing to fetch. */
import type { RunOptions } from "@phrasemill/runtime/portable";
import { type BleuOptions, bleu } from "../metrics/bleu.js";
import { extractStatistics, type Metric } from "../metrics/metric.js";
import type { ComparedScore } from "../significance/compare-systems.js";
import { type Html, html } from "./html.js";
import { type ReportTexts, sentenceSections } from "./sentences.js";
import { REPORT_STYLE } from "./style.js";

export interface ReportContent extends ReportTexts {
  metrics: readonly Metric[];
  /** As `compareSystems` gives them. */
  scores: readonly (readonly ComparedScore[])[];
  /** For the table of n-gram precisions. */
  bleuOptions?: BleuOptions;
}

const SIGNIFICANCE_LEVEL = 0.05;

function figureTable(headings: string[], texts: ReportTexts, cellsOf: (system: number) => Html[]): Html {
  const rows = texts.systems.map(({ name }, system) => {
    const cells = cellsOf(system).map((cell) => html`<td>${cell}</td>`);
    return html`<tr><th scope="row">${name}</th>${cells}</tr>\n`;
  });
  return html`<div class="scroll"><table class="figures">
<tr>${["System", ...headings].map((text) => html`<th scope="col">${text}</th>`)}</tr>\n${rows}</table></div>`;
}

function scoreCell({ score, interval, pValue }: ComparedScore, baseline: number, metric: Metric): Html {
  const range = interval
    ? html`<small>${interval.low.toFixed(2)} to ${interval.high.toFixed(2)}</small>`
    : "";
  if (pValue === undefined) return html`<b>${score.toFixed(2)}</b>${range}`;
  const isBetter = metric.lowerIsBetter ? score < baseline : score > baseline;
  const verdict = pValue >= SIGNIFICANCE_LEVEL ? "unclear" : isBetter ? "better" : "worse";
  const change = `${score < baseline ? "−" : "+"}${Math.abs(score - baseline).toFixed(2)}`;
  return html`<b>${score.toFixed(2)}</b>${range}
<small class="${verdict}">${change}, ${verdict} (p = ${pValue.toFixed(4)})</small>`;
}

function scoreSection(content: ReportContent): Html {
  const { metrics, scores, systems } = content;
  const table = figureTable(
    metrics.map((metric) => `${metric.name} ${metric.lowerIsBetter ? "↓" : "↑"}`),
    content,
    (system) =>
      metrics.map((metric, index) => scoreCell(scores[index][system], scores[index][0].score, metric)),
  );
  const tests = `Differences are from the first system, and unclear unless p is below ${SIGNIFICANCE_LEVEL}.`;
  return html`<h2>Scores</h2>${table}
<p>Ranges are 95% confidence intervals. ${systems.length > 1 ? tests : ""}
${scores.map(([{ name, signature }]) => html`<small>${name} ${signature}</small>`)}</p>`;
}

async function precisionSection(content: ReportContent, options: RunOptions): Promise<Html> {
  const systems = content.systems.map(({ lines }) => lines);
  const references = content.references.map(({ lines }) => lines);
  const systemStatistics = await extractStatistics(bleu(content.bleuOptions), systems, references, options);
  const headings = ["1-grams", "2-grams", "3-grams", "4-grams", "Length ratio", "Brevity penalty"];
  const table = figureTable(headings, content, (system) => {
    const { counts, totals, hypothesisLength, referenceLength, brevityPenalty } =
      systemStatistics[system].corpusScore();
    const precisions = counts.map((count, order) => {
      const percent = ((100 * count) / Math.max(totals[order], 1)).toFixed(1);
      return html`${percent}%<div class="bar" style="--part: ${percent}%"></div>
<small>${count} of ${totals[order]}</small>`;
    });
    const ratio = hypothesisLength / Math.max(referenceLength, 1);
    return [...precisions, html`${ratio.toFixed(3)}`, html`${brevityPenalty.toFixed(3)}`];
  });
  return html`<h2>N-gram precision</h2>${table}`;
}

export async function htmlReport(content: ReportContent, options: RunOptions = {}): Promise<string> {
  const { references } = content;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Translation scores</title><style>${REPORT_STYLE}</style></head>
<body><h1>Translation scores</h1>
<p>Sentences: ${references[0].lines.length}. References: ${references.map(({ name }) => name).join(", ")}.</p>
${scoreSection(content)}
${await precisionSection(content, options)}
${await sentenceSections(content, options)}
</body></html>
`.markup;
}
