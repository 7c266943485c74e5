import type { IterationReport } from "@phrasemill/alignment";
import type { CorpusReport, LoadedCorpus } from "@phrasemill/corpus";
import { count } from "@phrasemill/engine";
import * as v from "valibot";
import { type StageReport, stageReport } from "./run/stages.js";
import type { Verdict } from "./verdict.js";

export interface TrainingReport {
  stages: StageReport[];
  /** The report counts the sentence pairs that were read, kept, and skipped for each reason. */
  corpus: CorpusReport;
  /** So many of the skipped pairs were left out as noise. Older models' reports do not say. */
  noise?: Record<string, number>;
  alignment: IterationReport[];
  phrasePairs: number;
  /** BLEU is measured on the dev set's tokens, at first and after each round. Without a dev set, the list is empty. */
  devBleuByRound: number[];
  devBleu: number | undefined;
  modelBytes: number;
  /** The oldest models' reports have no verdict. */
  verdict?: Verdict;
}

export const storedReport = v.object({
  stages: v.array(stageReport),
  corpus: v.object({ read: count, kept: count, skipped: v.record(v.string(), count) }),
  noise: v.optional(v.record(v.string(), count)),
  // JSON has null for the likelihood of an impossible corpus.
  alignment: v.array(
    v.object({ model: v.string(), iteration: count, logLikelihood: v.nullable(v.number()) }),
  ),
  phrasePairs: count,
  devBleuByRound: v.array(v.number()),
  devBleu: v.optional(v.number()),
  verdict: v.optional(
    v.object({
      expectedChrf: v.optional(v.number()),
      chrfOfWholeWords: v.optional(v.number()),
      units: v.array(count),
      unknownWords: v.number(),
      advice: v.string(),
    }),
  ),
}) as unknown as v.GenericSchema<unknown, Omit<TrainingReport, "modelBytes">>;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function formatBytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB`;
}

export function describeCorpus({ report: { kept, skipped }, sourceLang, targetLang }: LoadedCorpus): string {
  // A file with named languages may have settled the direction, so the user is told which it is.
  const direction = sourceLang && targetLang ? `, ${sourceLang} to ${targetLang}` : "";
  const reasons = describeCounts(skipped);
  return `${formatCount(kept)} pairs${direction}${reasons === "" ? "" : `; skipped ${reasons}`}`;
}

export function describeCounts(byReason: Record<string, number>): string {
  return Object.entries(byReason)
    .map(([reason, count]) => `${formatCount(count)} ${reason}`)
    .join(", ");
}
