/** Decides what a run changes in one language's files. */
import { existsSync, readFileSync } from "node:fs";
import { type Lock, lockHash } from "@phrasemill/corpus";
import type { EntryChange, LocalisedEntry } from "@phrasemill/documents";
import { assessEntry, isTooWeak } from "@phrasemill/documents/no-parsers";
import { type Drafter, pathFor } from "./drafter.js";
import type { ProjectLanguage } from "./find-languages.js";
import type { LeftAlone } from "./left-alone.js";
import type { SyncOptions } from "./options.js";
import { isBroken, type Standing, type TargetFile } from "./target-file.js";

export interface FilePlan {
  file: TargetFile;
  changes: Map<string, EntryChange>;
  /** The drafts of these keys were too weak to write. */
  withheld: Set<string>;
  /** The hash stands for all that the file's drafts were learnt from. It is unknown where nothing could be learnt. */
  basis: string | undefined;
}

export async function planChanges(
  files: readonly TargetFile[],
  language: ProjectLanguage,
  lock: Lock,
  options: SyncOptions,
  drafter: Drafter,
  isLeftAlone: LeftAlone,
): Promise<FilePlan[]> {
  const approves = (standing: Standing): boolean => isToApprove(standing, options.approve);
  const isApproved = (standing: Standing): boolean => standing.status === "approved" || approves(standing);
  const approved = files
    .flatMap(({ standings }) => standings.filter((one) => isApproved(one) && !isBroken(one)))
    .map(({ entry }) => entry);
  const basis = basisOf(approved, language, options);
  const plans = files.map((file): FilePlan => {
    const changes = new Map<string, EntryChange>();
    for (const { entry } of file.standings.filter(approves)) changes.set(entry.key, { kind: "approve" });
    for (const { key } of options.prune ? file.localisation.lost : []) changes.set(key, { kind: "remove" });
    return { file, changes, withheld: new Set(), basis };
  });
  const open = plans.flatMap((plan) => {
    const bases = lock.recordsOf(plan.file.name, "").filter(({ state }) => state === "basis");
    const isCurrent = bases.length > 0 && bases.every(({ source }) => source === basis);
    return plan.file.standings
      .filter((one) => !approves(one) && needsDraft(one, isCurrent))
      .map((standing) => ({ plan, standing, messages: standing.entry.messages }));
  });
  const wanted = open.filter(({ plan, standing }) => !isLeftAlone(plan.file, standing.entry.key));
  for (const {
    plan,
    standing: { entry },
    messages,
  } of open)
    if (isLeftAlone(plan.file, entry.key))
      plan.changes.set(entry.key, {
        kind: "draft",
        translations: messages.map(({ text }) => text),
        assessments: [],
      });
  if (wanted.length === 0) return plans;
  const results = await drafter(
    language,
    approved.flatMap(({ pairs }) => pairs),
    wanted.flatMap(({ messages }) => messages),
  );
  if (results === undefined) {
    options.onWarning?.(
      `${language.code} has no approved translation to learn from; translate some entries, or give --background`,
    );
    for (const plan of plans) plan.basis = undefined;
  }
  let next = 0;
  for (const { plan, standing, messages } of wanted) {
    const { key } = standing.entry;
    const assessments = results?.slice(next, next + messages.length) ?? [];
    next += messages.length;
    const whole = assessEntry(assessments);
    if (whole !== undefined && !isTooWeak(whole, options.minConfidence ?? 0)) {
      plan.changes.set(key, {
        kind: "draft",
        translations: assessments.map(({ translation }) => translation),
        assessments,
      });
      continue;
    }
    if (results !== undefined) plan.withheld.add(key);
    if (standing.status === "draft" && (results !== undefined || standing.isOutdated))
      plan.changes.set(key, { kind: "remove" });
  }
  return plans;
}

function isToApprove(standing: Standing, approve: SyncOptions["approve"]): boolean {
  const { entry, status, isOutdated, faults } = standing;
  if (!approve || status === "missing" || isBroken(standing)) return false;
  if (approve !== true) return approve.includes(entry.key);
  return (
    ((status === "unreviewed" && !entry.isStale) || (status === "draft" && !isOutdated)) &&
    faults.length === 0
  );
}

function needsDraft({ entry, status, record, isOutdated }: Standing, isBasisCurrent: boolean): boolean {
  if (status === "draft") return isOutdated || !isBasisCurrent;
  return (
    status === "missing" &&
    !(isBasisCurrent && record?.state === "withheld" && record.source === lockHash(entry.source))
  );
}

/** A background counts by its name alone, since each machine may have its own copy. */
function basisOf(
  approved: readonly LocalisedEntry[],
  language: ProjectLanguage,
  options: SyncOptions,
): string {
  const { background = [], glossary, dialect, protect = [], minConfidence = 0 } = options;
  const terms = (glossary === undefined ? [] : pathFor(glossary, language).filter(existsSync)).map((path) =>
    readFileSync(path, "latin1").replaceAll("\r", ""),
  );
  const backgrounds = background.filter((pattern) => pathFor(pattern, language).length > 0);
  const pairs = approved.map(({ source, translation }) => `${source}\0${translation}`).sort();
  return lockHash(JSON.stringify([backgrounds, terms, protect, minConfidence, dialect]) + pairs.join("\0"));
}
