import type { TracedPhrase } from "@phrasemill/decoder";

export function formatScore(score: number): string {
  return score.toFixed(3).replace(/^-(?=[0.]+$)/, "");
}

/** As in `[a ← ein] [house ← haus]`. */
export function formatPhrases(phrases: readonly TracedPhrase[], source: readonly string[]): string {
  return phrases
    .map(({ start, end, target }) => `[${target} ← ${source.slice(start, end).join(" ")}]`)
    .join(" ");
}
