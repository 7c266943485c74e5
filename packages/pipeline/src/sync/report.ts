import { describeFaults } from "@phrasemill/text";
import { isBroken, type Standing, type TargetFile } from "./target-file.js";

export interface SyncFinding {
  /** A "lost" entry has a key that the source no longer has. It does no harm, so it fails no check. */
  kind: "missing" | "stale" | "broken" | "lost";
  /** A missing entry has its place in the source. */
  file: string;
  line: number;
  key: string;
  problem: string;
}

/** The counts are of entries, as they stand after the run. */
export interface LanguageReport {
  language: string;
  files: string[];
  approved: number;
  drafts: number;
  /** The run wrote so many drafts, approved so many entries, and removed so many lost ones. */
  drafted: number;
  newlyApproved: number;
  pruned: number;
  findings: SyncFinding[];
}

export function findingsOf({ source, target, standings, localisation }: TargetFile): SyncFinding[] {
  const findings = standings.flatMap((standing): SyncFinding[] => {
    const { key, line, sourceLine } = standing.entry;
    if (standing.status === "missing")
      return [
        { kind: "missing", file: source, line: sourceLine, key, problem: `${target} has no translation` },
      ];
    const problem = problemOf(standing);
    return problem === undefined
      ? []
      : [{ kind: problem[0], file: target, line: line ?? sourceLine, key, problem: problem[1] }];
  });
  const problem = "the source no longer has this key";
  return [
    ...findings,
    ...localisation.lost.map(
      ({ key, line }): SyncFinding => ({ kind: "lost", file: target, line, key, problem }),
    ),
  ];
}

function problemOf(standing: Standing): [SyncFinding["kind"], string] | undefined {
  const { status, isOutdated, faults, record } = standing;
  if (status === "stale" || isOutdated) return ["stale", "the source has changed since it was translated"];
  const isDoubted = faults.length > 0 && status === "approved" && record?.state !== "accepted";
  return isBroken(standing) || isDoubted ? ["broken", describeFaults(faults)] : undefined;
}
