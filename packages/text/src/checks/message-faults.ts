import { branchPairs } from "../selects/branch-pairs.js";
import { missingBranches } from "../selects/missing-branches.js";
import type { SelectLanguages } from "../selects/plural-branches.js";
import { hasSelect } from "../selects/select-parsers.js";
import { describeFaults, type PairFault } from "./fault.js";
import { type CheckedPair, pairFaults } from "./pair-faults.js";

/** Checks any pair. One with selects is compared branch by branch. */
export async function messageFaults(pair: CheckedPair, languages: SelectLanguages): Promise<PairFault[]> {
  const { source, target } = pair;
  if (source === target || !(hasSelect(source) || hasSelect(target))) return pairFaults(pair);
  const branches = await branchPairs(source, target, languages, true);
  if (branches === undefined) {
    const isSourceSound = (await branchPairs(source, source, languages)) !== undefined;
    return isSourceSound ? [{ kind: "plural forms", isBreaking: true, problem: "does not parse" }] : [];
  }
  return [...branches.flatMap(pairFaults), ...pluralFaults(missingBranches(target, languages.target))];
}

export function pluralFaults(missingForms: readonly string[]): PairFault[] {
  return missingForms.map((name) => ({
    kind: "plural forms",
    isBreaking: false,
    problem: `lacks the plural form "${name}"`,
  }));
}

/** Words the warning for a correction that does not fit its source. */
export async function faultWarning(
  pair: CheckedPair,
  languages: SelectLanguages,
): Promise<string | undefined> {
  const faults = await messageFaults(pair, languages);
  if (faults.length === 0) return undefined;
  const isBroken = faults.some(({ isBreaking }) => isBreaking);
  return `${describeFaults(faults)}, so it ${isBroken ? "is stored but never used" : "will be marked for review"}`;
}
