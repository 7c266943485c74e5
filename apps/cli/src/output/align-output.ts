import {
  type AlignedPair,
  type DictionaryEntry,
  formatLinks,
  type IterationReport,
  linkSource,
  linkTarget,
  type WordPair,
} from "@phrasemill/alignment";
import { textCell } from "@phrasemill/corpus";

export interface LineFormat {
  json?: boolean;
  scores?: boolean;
}

/** One pair's output. `words` is called for JSON alone. */
export function pairLine(
  { links, posteriors, score }: AlignedPair,
  words: () => WordPair,
  format: LineFormat,
): string {
  if (!format.json) return `${formatLinks(links)}${format.scores ? `\t${score?.toFixed(4) ?? ""}` : ""}\n`;
  const record = {
    ...words(),
    links: Array.from(links, (link, index) => ({
      source: linkSource(link),
      target: linkTarget(link),
      posterior: Number(posteriors[index].toFixed(4)),
    })),
    score: score === undefined ? null : Number(score.toFixed(4)),
  };
  return `${JSON.stringify(record)}\n`;
}

export function* dictionaryLines(entries: Iterable<DictionaryEntry>): Generator<string> {
  yield "source\ttarget\tp(target|source)\tp(source|target)\tcount\n";
  for (const { source, target, targetGivenSource, sourceGivenTarget, count } of entries) {
    const numbers = [targetGivenSource, sourceGivenTarget, count].map((value) =>
      Number(value.toPrecision(5)),
    );
    yield `${[textCell(source), textCell(target), ...numbers].join("\t")}\n`;
  }
}

export function* likelihoodLines(
  iterations: readonly IterationReport[],
  corpusPairs: number,
): Generator<string> {
  yield "model\tdirection\titeration\tpairs\tlog-likelihood\n";
  for (const { model, direction, iteration, pairs = corpusPairs, logLikelihood } of iterations) {
    yield `${[model, direction, iteration, pairs, logLikelihood.toFixed(3)].join("\t")}\n`;
  }
}
