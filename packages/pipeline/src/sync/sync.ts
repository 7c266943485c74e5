/** Keeps a project's files translated: drafts what is missing, and leaves what people wrote as it is. */
import { dirname, join } from "node:path";
import { Lock, type LockRecord } from "@phrasemill/corpus";
import { unusedPatterns } from "@phrasemill/documents/no-parsers";
import { UsageError } from "@phrasemill/runtime";
import { applyChanges } from "./apply-changes.js";
import { type Drafter, modelDrafter } from "./drafter.js";
import { findLanguages, type ProjectLanguage } from "./find-languages.js";
import { leftAloneBy } from "./left-alone.js";
import type { SyncOptions } from "./options.js";
import { type FilePlan, planChanges } from "./plan-changes.js";
import { findingsOf, type LanguageReport } from "./report.js";
import { readTarget, type TargetFile } from "./target-file.js";

const CACHE_FOLDER = ".phrasemill";

export async function sync(
  options: SyncOptions,
  lock: Lock = Lock.nearest(),
  drafter?: Drafter,
): Promise<LanguageReport[]> {
  drafter ??= modelDrafter(options, options.cache ?? join(dirname(lock.path), CACHE_FOLDER));
  const read = (language: ProjectLanguage): Promise<TargetFile[]> =>
    Promise.all(language.files.map((files) => readTarget(files, language, lock, options)));
  const languages = await findLanguages(options);
  // The languages that this run leaves out are evidence too, unless they cannot be read.
  const unselectedFiles = async (): Promise<TargetFile[]> => {
    if (options.lang === undefined) return [];
    const all = await findLanguages({ ...options, lang: undefined, onWarning: undefined }).catch(() => []);
    const others = all.filter(({ code }) => !languages.some((selected) => selected.code === code));
    return (await Promise.all(others.map((language) => read(language).catch(() => [])))).flat();
  };
  // Every file is read before any is written, so a fault in one changes none.
  const files: TargetFile[][] = [];
  for (const language of languages) files.push(await read(language));
  const keptKeys = files.flat().flatMap(({ kept }) => kept.map(({ key }) => key));
  for (const warning of unusedPatterns(options.keep ?? [], keptKeys))
    options.onWarning?.(`${options.source}: ${warning}`);
  if (options.check) return languages.map((language, at) => reportOf(language, files[at], []));
  refuseUnknownKeys(options, files.flat());
  const isLeftAlone = leftAloneBy([...files.flat(), ...(await unselectedFiles())]);
  const plans: FilePlan[][] = [];
  const records = new Map<string, LockRecord[]>();
  for (const [at, language] of languages.entries()) {
    // A file that holds all languages has changed with the one before.
    const isShared =
      language.files.some(({ source, target }) => source === target) &&
      plans.flat().some(({ changes }) => changes.size > 0);
    plans.push(
      await planChanges(
        isShared ? await read(language) : files[at],
        language,
        lock,
        options,
        drafter,
        isLeftAlone,
      ),
    );
    for (const plan of plans[at])
      records.set(plan.file.name, await applyChanges(plan, language, lock, options));
    if (plans[at].every(({ changes, withheld }) => changes.size + withheld.size === 0)) continue;
    await lock.replace(records);
    files[at] = await read(language);
  }
  await lock.replace(records, options.prune);
  return languages.map((language, at) => reportOf(language, files[at], plans[at]));
}

function refuseUnknownKeys({ approve }: SyncOptions, files: readonly TargetFile[]): void {
  if (typeof approve !== "object") return;
  const keys = new Set(files.flatMap(({ standings }) => standings.map(({ entry }) => entry.key)));
  const unknown = approve.find((key) => !keys.has(key));
  if (unknown !== undefined)
    throw new UsageError(`the source has no key ${JSON.stringify(unknown)} to approve`);
}

function reportOf(
  { code }: ProjectLanguage,
  files: readonly TargetFile[],
  plans: readonly FilePlan[],
): LanguageReport {
  const statuses = files.flatMap(({ standings }) => standings.map(({ status }) => status));
  const changes = plans.flatMap((plan) => [...plan.changes.values()]);
  const lostIn = (some: readonly TargetFile[]): number =>
    some.flatMap(({ localisation }) => localisation.lost).length;
  return {
    language: code,
    files: files.flatMap(({ target, standings }) => (standings.length > 0 ? [target] : [])),
    approved: statuses.filter((status) => status === "approved").length,
    drafts: statuses.filter((status) => status === "draft" || status === "unreviewed").length,
    drafted: changes.filter(({ kind }) => kind === "draft").length,
    newlyApproved: changes.filter(({ kind }) => kind === "approve").length,
    pruned: plans.length === 0 ? 0 : lostIn(plans.map(({ file }) => file)) - lostIn(files),
    findings: files.flatMap(findingsOf),
  };
}
