import type { SearchTrace, TracedHypothesis, TracedStack } from "@phrasemill/decoder";
import { formatPhrases, formatScore } from "./derivation.js";
import { formatTable } from "./table.js";

/** How many words of a hypothesis are shown before its last phrase. */
const CONTEXT_WORDS = 4;

export async function formatSearch(trace: SearchTrace): Promise<string> {
  const sections = [await formatOptions(trace), await formatFutureCosts(trace)];
  for (const [covered, stack] of trace.stacks.entries())
    if (covered > 0) sections.push(await formatStack(stack, covered));
  return [...sections, await formatWinner(trace)].join("\n");
}

async function formatOptions({ words, options }: SearchTrace): Promise<string> {
  const rows = options.flatMap(({ start, end, isCopy, count, translations }) => {
    const span = [end - start === 1 ? `${start}` : `${start}-${end - 1}`, words.slice(start, end).join(" ")];
    const own = translations.map(({ target, score, estimate }, rank) => [
      ...(rank === 0 ? span : ["", ""]),
      isCopy ? `${target} (copied)` : target,
      formatScore(score),
      formatScore(estimate),
    ]);
    return count > own.length ? [...own, ["", "", `(${count - own.length} more)`]] : own;
  });
  return `Translation options\n${await formatTable([["Span", "Source", "Target", "Score", "Estimate"], ...rows])}`;
}

async function formatFutureCosts({ words, futureCosts, distortionLimit }: SearchTrace): Promise<string> {
  const costs = new Map(futureCosts.map(({ start, end, cost }) => [`${start}-${end}`, formatScore(cost)]));
  const widths = Array.from({ length: Math.min(distortionLimit, words.length - 1) }, (_, index) => index + 1);
  const rows = words.map((word, start) => [
    `${start}`,
    word,
    ...[...widths.map((width) => start + width), words.length].map(
      (end) => costs.get(`${start}-${end}`) ?? "",
    ),
  ]);
  const headings = widths.map((width) => (width === 1 ? "1 word" : `${width} words`));
  return `Future costs\n${await formatTable([["From", "", ...headings, "To the end"], ...rows])}`;
}

async function formatStack({ counts, cutoff, hypotheses }: TracedStack, covered: number): Promise<string> {
  const { kept, recombined, pruned, unscored } = counts;
  const below = pruned > 0 && cutoff !== null ? ` below ${formatScore(cutoff)}` : "";
  const heading = `Stack ${covered}: ${kept} kept, ${recombined} recombined, ${pruned} pruned${below}, ${unscored} not scored\n`;
  if (hypotheses.length === 0) return heading;
  const rows = hypotheses.map((hypothesis) => [
    `${hypothesis.id}`,
    `${hypothesis.previous}`,
    hypothesis.coverage.map((isCovered) => (isCovered ? "x" : ".")).join(""),
    formatOutput(hypothesis),
    ...[hypothesis.score, hypothesis.futureCost, hypothesis.total].map(formatScore),
    formatFate(hypothesis),
  ]);
  const unlisted = kept + recombined + pruned - rows.length;
  return (
    heading +
    (await formatTable([["#", "From", "Covered", "Output", "Score", "Future", "Total", "Fate"], ...rows])) +
    (unlisted > 0 ? `(${unlisted} more; --trace-limit lists them)\n` : "")
  );
}

function formatOutput({ output, target }: TracedHypothesis): string {
  const before = output
    .slice(0, output.length - target.length)
    .split(" ")
    .filter(Boolean);
  return [
    ...(before.length > CONTEXT_WORDS ? ["…"] : []),
    ...before.slice(-CONTEXT_WORDS),
    `[${target}]`,
  ].join(" ");
}

function formatFate({ fate, recombinedInto, isOnWinningPath }: TracedHypothesis): string {
  return (
    (recombinedInto === null ? fate : `${fate} into ${recombinedInto}`) + (isOnWinningPath ? ", wins" : "")
  );
}

async function formatWinner({ words, winner }: SearchTrace): Promise<string> {
  const rows = winner.features
    .filter(({ value }) => value !== 0)
    .map(({ name, value, weight, score }) => [name, ...[value, weight, score].map(formatScore)]);
  return `Winner: ${formatPhrases(winner.phrases, words)}\n${await formatTable([
    ["Feature", "Value", "Weight", "Score"],
    ...rows,
    ["Total", "", "", formatScore(winner.score)],
  ])}`;
}
