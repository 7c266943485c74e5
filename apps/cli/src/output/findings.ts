import type { Finding, Review } from "@phrasemill/corpus";
import { formatCount } from "@phrasemill/training";

const HEADINGS: Record<keyof Review, string> = {
  faults: "Entries that do not fit their source",
  conflicts: "Sources with conflicting translations",
};

export function formatFinding({ file, line, context, problem }: Finding): string {
  const place = [file, line && `line ${line}`, context && `key ${JSON.stringify(context)}`];
  return `${place.filter(Boolean).join(", ")}: ${problem}`;
}

/** Returns the lines that list up to `most` findings of each kind. */
export function formatReview(review: Review, most: number = Infinity): string[] {
  return (["faults", "conflicts"] as const).flatMap((kind) => {
    const { count = 0, first = [] } = review[kind] ?? {};
    const listed = first.slice(0, most).map((finding) => `  ${formatFinding(finding)}`);
    const hint = first.length > most ? "; `phrasemill corpus` lists them" : "";
    if (count > listed.length) listed.push(`  and ${formatCount(count - listed.length)} more${hint}`);
    return count === 0 ? [] : [`${HEADINGS[kind]}: ${formatCount(count)}`, ...listed];
  });
}
