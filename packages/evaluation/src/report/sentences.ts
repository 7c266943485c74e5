/** The part of the report that shows sentences side by side. */
import type { RunOptions } from "@phrasemill/runtime/portable";
import { chrf } from "../metrics/chrf.js";
import { extractStatistics } from "../metrics/metric.js";
import { type Html, html } from "./html.js";

export interface NamedText {
  name: string;
  lines: readonly string[];
}

export interface ReportTexts {
  /** The first is the baseline. */
  systems: readonly NamedText[];
  references: readonly NamedText[];
  source?: NamedText;
}

interface ScoredText extends NamedText {
  scores: number[];
}

const SENTENCES_PER_LIST = 20;
/** Finding words takes time that grows with the square of a line's length. */
const LONGEST_MARKED_LINE = 5000;

/** Marks the words that are in none of the references. */
function markedUp(line: string, references: string[], segmenter: Intl.Segmenter): Html {
  if ([line, ...references].some((text) => text.length > LONGEST_MARKED_LINE)) return html`${line}`;
  const known = new Set(
    references.flatMap((text) => Array.from(segmenter.segment(text), ({ segment }) => segment.toLowerCase())),
  );
  return html`${Array.from(segmenter.segment(line), ({ segment, isWordLike }) =>
    isWordLike && !known.has(segment.toLowerCase()) ? html`<mark>${segment}</mark>` : segment,
  )}`;
}

/** The sentences with the largest `amounts` above zero. */
function sentenceList(title: string, amounts: number[], shown: ScoredText[], texts: ReportTexts): Html {
  const ranked = [...amounts.keys()]
    .filter((line) => amounts[line] > 0)
    .sort((first, second) => amounts[second] - amounts[first]);
  if (ranked.length === 0) return html`<p>${title}: no sentence.</p>`;
  const segmenter = new Intl.Segmenter("en", { granularity: "word" });
  const rows = ranked.slice(0, SENTENCES_PER_LIST).map((line) => {
    const references = texts.references.map(({ lines }) => lines[line]);
    const outputs = shown.map(
      ({ lines, scores }) =>
        html`<td><div dir="auto">${markedUp(lines[line], references, segmenter)}</div>
<small>chrF ${scores[line].toFixed(1)}</small></td>`,
    );
    return html`<tr><td>${line + 1}</td>${texts.source ? html`<td dir="auto">${texts.source.lines[line]}</td>` : ""}
<td>${references.map((text, index) => html`${index > 0 ? html`<hr>` : ""}<div dir="auto">${text}</div>`)}</td>
${outputs}</tr>\n`;
  });
  const headings = [
    "Line",
    ...(texts.source ? ["Source"] : []),
    "Reference",
    ...shown.map(({ name }) => name),
  ];
  return html`<details open><summary>${title}: ${rows.length} of ${ranked.length}, largest first</summary>
<div class="scroll"><table class="sentences"><tr>${headings.map((text) => html`<th scope="col">${text}</th>`)}</tr>
${rows}</table></div></details>\n`;
}

/** Sentences are ranked by chrF, which is steadier on one sentence than BLEU and needs no tokeniser. */
export async function sentenceSections(texts: ReportTexts, options: RunOptions): Promise<Html> {
  const [systems, references] = [texts.systems, texts.references].map((list) =>
    list.map(({ lines }) => lines),
  );
  const [baseline, ...others] = (await extractStatistics(chrf(), systems, references, options)).map(
    (statistics, index) => ({
      ...texts.systems[index],
      scores: systems[index].map((_, line) => statistics.sentenceScore(line).score),
    }),
  );
  const legend = html`<p>Ranked by sentence chrF. <mark>Marked</mark> words are in no reference.</p>`;
  if (others.length === 0) {
    const isExact = (line: number): boolean =>
      references.some((lines) => lines[line] === baseline.lines[line]);
    const gaps = baseline.scores.map((score, line) => (isExact(line) ? 0 : 100 - score));
    return html`<h2>Sentences furthest from the reference</h2>${legend}
${sentenceList("Differences", gaps, [baseline], texts)}`;
  }
  return html`${others.map((system) => {
    const gains = system.scores.map((score, line) => score - baseline.scores[line]);
    const losses = gains.map((gain) => -gain);
    return html`<h2>${system.name} against ${baseline.name}</h2>${legend}
${sentenceList("Gains", gains, [baseline, system], texts)}${sentenceList("Losses", losses, [baseline, system], texts)}`;
  })}`;
}
