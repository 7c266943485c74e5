import type { MissingWord, ReferenceDiagnosis } from "@phrasemill/decoder";
import type { LineTrace } from "@phrasemill/engine";
import { formatPhrases, formatScore } from "./derivation.js";
import { formatTable } from "./table.js";

type Outcome = NonNullable<LineTrace["reference"]>;
type WithVerdict<Verdict> = Extract<ReferenceDiagnosis, { verdict: Verdict }>;

const VERDICTS: Record<Outcome["verdict"], string> = {
  chosen: "Chosen",
  outscored: "Outscored",
  lost: "Lost in search",
  unreachable: "Unreachable",
  undecided: "Undecided",
  skipped: "Skipped",
};

const CAUSES: Record<MissingWord["cause"], string> = {
  absent: "No option gives",
  "not-offered": "In the phrase table, but cut by the table limit or a constraint",
  "other-context": "Given only beside other words",
};

export async function formatDiagnosis(outcome: Outcome): Promise<string> {
  const reference = outcome.verdict === "skipped" ? "" : `Wanted: ${outcome.referenceWords.join(" ")}\n`;
  return `${reference}${VERDICTS[outcome.verdict]}: ${await explain(outcome)}`;
}

export function formatVerdictCounts(verdicts: readonly string[]): Promise<string> {
  const rows = Object.entries(VERDICTS)
    .map(([verdict, name]) => [name, `${verdicts.filter((other) => other === verdict).length}`])
    .filter(([, count]) => count !== "0");
  return formatTable([["Reference", "Lines"], ...rows]);
}

async function explain(outcome: Outcome): Promise<string> {
  switch (outcome.verdict) {
    case "chosen":
      return "the search ends with this translation.\n";
    case "skipped":
      return "a reference can be compared only where one search translates the whole line.\n";
    case "undecided":
      return "it has too many partial derivations to try; a lower --distortion-limit has fewer.\n";
    case "unreachable":
      return explainUnreachable(outcome);
    case "outscored": {
      const lead = formatScore(outcome.winner.score - outcome.best.score);
      const verdict =
        Number(lead) === 0
          ? "the two tie, and the winner came first"
          : `the model prefers the winner by ${lead}`;
      return `${verdict}.\n${await compare(outcome)}`;
    }
    case "lost": {
      const { stack, fate, output, total, bestTotal } = outcome.loss;
      return (
        `the model prefers the reference by ${formatScore(outcome.best.score - outcome.winner.score)}.\n` +
        `In stack ${stack}, "${output}" was ${fate === "pruned" ? "pruned" : "never scored"}: its total is ` +
        `${formatScore(total)}, and the stack's best ${formatScore(bestTotal)}. Try a ${outcome.loss.stackSize ? "larger --stack-size" : "wider --beam"}.\n${await compare(outcome)}`
      );
    }
  }
}

function explainUnreachable(diagnosis: WithVerdict<"unreachable">): string {
  const { missing, untranslatable, furthest, sourceWords, referenceWords } = diagnosis;
  const list = (positions: readonly number[], words: readonly string[]): string =>
    positions.map((position) => `"${words[position]}" (${position})`).join(", ");
  const lines = ["no derivation has these words."];
  for (const [cause, heading] of Object.entries(CAUSES)) {
    const positions = missing.filter((word) => word.cause === cause).map(({ position }) => position);
    if (positions.length > 0) lines.push(`${heading}: ${list(positions, referenceWords)}`);
  }
  if (untranslatable.length > 0)
    lines.push(`Source words with no option that fits: ${list(untranslatable, sourceWords)}`);
  if (lines.length === 1)
    lines.push(
      "Options fit every word, but not using each source word once in an order that the distortion limit and zones allow.",
    );
  if (furthest !== undefined) {
    const next = furthest.flatMap(({ target }) => (target ? target.split(" ") : [])).length;
    const left = [...sourceWords.keys()].filter(
      (at) => !furthest.some(({ start, end }) => start <= at && at < end),
    );
    const place =
      next < referenceWords.length
        ? `at ${list([next], referenceWords)}`
        : `with ${list(left, sourceWords)} left over`;
    lines.push(`It breaks ${place}${next > 0 ? `, after ${formatPhrases(furthest, sourceWords)}` : ""}`);
  }
  return `${lines.join("\n")}\n`;
}

/** The weighted features in which the two differ, from the one that costs the reference most. */
async function compare({ winner, best, sourceWords }: WithVerdict<"outscored" | "lost">): Promise<string> {
  const row = (name: string, ofWinner: number, ofReference: number): string[] => [
    name,
    ...[ofWinner, ofReference, ofReference - ofWinner].map(formatScore),
  ];
  const rows = winner.features
    .map(({ name, score }, index) => row(name, score, best.features[index].score))
    .filter((cells) => Number(cells[3]) !== 0)
    .sort((first, second) => Number(first[3]) - Number(second[3]));
  return (
    `Winner:    ${formatPhrases(winner.phrases, sourceWords)}\nReference: ${formatPhrases(best.phrases, sourceWords)}\n` +
    (await formatTable([
      ["Feature", "Winner", "Reference", "Difference"],
      ...rows,
      row("All features", winner.score, best.score),
    ]))
  );
}
