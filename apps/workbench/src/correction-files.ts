/** Writes corrections as a file that `train` and `learn` read, for the server and for a site alike. */
import { tmxFormat } from "@phrasemill/corpus/portable-files";
import type { EntryPair, ModelSummary } from "./api-types.js";

export const CORRECTION_FILE_TYPES = { jsonl: "application/jsonl", tmx: "application/x-tmx+xml" } as const;
export type CorrectionFormat = keyof typeof CORRECTION_FILE_TYPES;

export function asJsonLines(corrections: readonly EntryPair[]): string {
  return corrections
    .map(({ source, target, context, count }) => `${JSON.stringify({ source, target, context, count })}\n`)
    .join("");
}

export function correctionFile(
  corrections: readonly EntryPair[],
  format: CorrectionFormat,
  model: Pick<ModelSummary, "source" | "target">,
): string {
  if (format === "jsonl") return asJsonLines(corrections);
  // A language without a code is called "source" or "target", and TMX wants an "x-" before such a name.
  const [from, to] = [model.source, model.target].map(({ code }) =>
    code.replace(/^(source|target)$/, "x-$1"),
  );
  const { start, pair, end } = tmxFormat(from, to);
  return [start, ...corrections.map((correction) => pair({ ...correction, file: "" })), end].join("");
}
