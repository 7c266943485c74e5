import type { ExtractedPair, LinkedPair, Span, SpanVerdict } from "@phrasemill/phrase-table";
import { indentedTable, linksText } from "./trace-format.js";

function spanText([start, end]: Span): string {
  return end - start === 1 ? `${start}` : `${start}-${end - 1}`;
}

function quoted(words: readonly string[], span: Span): string {
  return `"${words.slice(...span).join(" ")}" (${spanText(span)})`;
}

/** With a verdict, the grid marks its box and the links that leave it. */
function grid({ source, target, links }: LinkedPair, verdict?: SpanVerdict): Promise<string> {
  const linked = new Set(links.map(String));
  const leaving = new Set(verdict?.leavingLinks.map(String));
  const holds = (span: Span | undefined, position: number): boolean =>
    span !== undefined && position >= span[0] && position < span[1];
  const cell = (row: number, column: number): string => {
    const key = String([row, column]);
    const mark = leaving.has(key) ? "x" : linked.has(key) ? "#" : ".";
    return holds(verdict?.sourceSpan, row) && holds(verdict?.targetSpan, column) ? `[${mark}]` : ` ${mark}`;
  };
  return indentedTable([
    ["", "", ...target.map((_, column) => ` ${column}`)],
    ["", "", ...target],
    ...source.map((word, row) => [`${row}`, word, ...target.map((_, column) => cell(row, column))]),
  ]);
}

function pairsTable(pairs: readonly ExtractedPair[]): Promise<string> {
  const rows = pairs.map(({ source, target, sourceSpan, targetSpan }) => [
    `${spanText(sourceSpan)}:${spanText(targetSpan)}`,
    `${source} ||| ${target}`,
  ]);
  return indentedTable(rows);
}

export async function extractionText(pair: LinkedPair, pairs: readonly ExtractedPair[]): Promise<string> {
  const count = `${pairs.length} phrase ${pairs.length === 1 ? "pair is" : "pairs are"}`;
  return `Links: ${linksText(pair.links)}\n${await grid(pair)}\n${count} consistent with the links\n${await pairsTable(pairs)}`;
}

export async function verdictText(
  pair: LinkedPair,
  verdict: SpanVerdict,
  longestPhrase: number,
): Promise<string> {
  const { sourceSpan, targetSpan, fault, leavingLinks } = verdict;
  const source = quoted(pair.source, sourceSpan);
  const subject = targetSpan === undefined ? source : `${source} with ${quoted(pair.target, targetSpan)}`;
  const head = `Links: ${linksText(pair.links)}\n${await grid(pair, verdict)}\nThe span ${subject}`;
  if (fault === undefined)
    return `${head} is consistent: a link lies inside the box, and none leaves it\n${await pairsTable(verdict.pairs)}`;
  if (fault === "no-link") return `${head} is no phrase pair: it has no link\n`;
  if (fault === "too-long")
    return `${head} is consistent, but too long: --max-phrase-length is ${longestPhrase}\n`;
  const reasons = leavingLinks.map(([from, to]) => {
    const words = [`"${pair.source[from]}"`, `"${pair.target[to]}"`];
    const [inside, outside] = from >= sourceSpan[0] && from < sourceSpan[1] ? words : words.toReversed();
    return `  ${from}-${to} joins ${inside}, which is inside, to ${outside}, which is outside\n`;
  });
  return `${head} is no phrase pair: ${reasons.length === 1 ? "a link leaves" : "links leave"} the box\n${reasons.join("")}`;
}
