import { branchPairs } from "../selects/branch-pairs.js";
import type { SelectLanguages } from "../selects/plural-branches.js";
import { pluralCategories } from "../selects/plural-categories.js";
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
  const keys = new Set(branches.flatMap(({ branch }) => branch.split(" ")));
  const categories = /,\s*plural\s*,/.test(target) ? pluralCategories(languages.target) : undefined;
  const missing = [...(categories ?? [])].flatMap(([name, numbers]) =>
    keys.has(name) || numbers.every((number) => keys.has(`=${number}`)) ? [] : [name],
  );
  // "other" is often written for the commonest plural.
  const lacking =
    categories?.get("other")?.length === 0 ? missing.filter((name) => name !== "many") : missing;
  return [...branches.flatMap(pairFaults), ...pluralFaults(lacking)];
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
