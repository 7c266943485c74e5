/** Writes one file's changes, in an order that leaves no draft unrecorded wherever the run is cut off. */
import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { type Lock, type LockRecord, readTextFile, recordOf } from "@phrasemill/corpus";
import { asFileError, FileError, writeAtomically } from "@phrasemill/runtime";
import { describeFaults } from "@phrasemill/text";
import { encodedText } from "../files/encode-text.js";
import type { ProjectLanguage } from "./find-languages.js";
import type { SyncOptions } from "./options.js";
import type { FilePlan } from "./plan-changes.js";
import { isBroken, readTarget, type Standing, type TargetFile } from "./target-file.js";

/** Returns the records that the lock should have on the file from now on. */
export async function applyChanges(
  plan: FilePlan,
  language: ProjectLanguage,
  lock: Lock,
  options: SyncOptions,
): Promise<LockRecord[]> {
  const { onWarning } = options;
  const { file, changes } = plan;
  if (changes.size === 0) return recordsOf(plan, file, lock);
  const failures = new Map<number, string>();
  const render = async (): Promise<{ bytes: Uint8Array; after: TargetFile }> => {
    const bytes = await encodedText(file.content, (output) => file.localisation.write(changes, output), {
      leftUntranslated: (line, reason) => failures.set(line, reason),
      outgrew: (encoding) =>
        onWarning?.(`${file.target}: ${encoding} cannot hold the drafts, so the file is now in UTF-8`),
    });
    return { bytes, after: await readTarget(file, language, lock, options, bytes) };
  };
  let { bytes, after } = await render();
  const failed = failedDrafts(plan, after, failures);
  for (const { standing, reason } of failed) {
    const { key, sourceLine } = standing.entry;
    onWarning?.(`${file.source}, line ${sourceLine}: left untranslated in ${language.code}, since ${reason}`);
    plan.withheld.add(key);
    if (standing.status === "draft") changes.set(key, { kind: "remove" });
    else changes.delete(key);
  }
  if (failed.length > 0) ({ bytes, after } = await render());
  const records = recordsOf(plan, after, lock);
  if (changes.size === 0 || after.content.text === file.content.text) return records;
  await lock.add(
    file.name,
    records.filter(({ state }) => state === "draft"),
  );
  await write(file, bytes);
  return records;
}

/** A format tells of a failure by its line alone, which other entries may share. */
function failedDrafts(
  { file, changes }: FilePlan,
  after: TargetFile,
  failures: ReadonlyMap<number, string>,
): { standing: Standing; reason: string }[] {
  const now = new Map(after.standings.map((standing) => [standing.entry.key, standing]));
  return file.standings.flatMap((standing) => {
    const { key, translation, sourceLine } = standing.entry;
    const written = now.get(key);
    if (changes.get(key)?.kind !== "draft" || written === undefined) return [];
    if (isBroken(written)) return [{ standing, reason: describeFaults(written.faults) }];
    const isUnwritten =
      written.entry.translation === undefined ||
      (written.entry.translation === translation && failures.has(sourceLine));
    return isUnwritten ? [{ standing, reason: failures.get(sourceLine) ?? "its draft is empty" }] : [];
  });
}

function recordsOf(
  { file, changes, withheld, basis }: FilePlan,
  after: TargetFile,
  lock: Lock,
): LockRecord[] {
  const before = new Map(file.standings.map((standing) => [standing.entry.key, standing]));
  const records = after.standings.flatMap(({ entry, faults }): LockRecord[] => {
    const { status, record } = before.get(entry.key) ?? {};
    const change = changes.get(entry.key)?.kind;
    if (entry.translation === undefined) {
      if (withheld.has(entry.key)) return [recordOf(entry, "withheld")];
      return record?.state === "withheld" ? [record] : [];
    }
    if (change === "draft") return [recordOf(entry, "draft")];
    if (change === "approve" && faults.length > 0) return [recordOf(entry, "accepted")];
    if (change !== "approve" && (status !== "approved" || record?.state === "accepted"))
      return record ? [record] : [];
    // A format that repeats the source and has flags needs no record of what is approved.
    if (entry.isStale !== undefined) return [];
    return [change === undefined && record?.state === "approved" ? record : recordOf(entry, "approved")];
  });
  // A key may come back, or be kept no longer, and its draft must then still be one.
  const lost = [...after.localisation.lost, ...after.kept].flatMap(({ key }) =>
    lock.recordsOf(file.name, key),
  );
  const hasDrafts = records.some(({ state }) => state === "draft" || state === "withheld");
  const bases: LockRecord[] =
    hasDrafts && basis !== undefined ? [{ key: "", state: "basis", source: basis, translation: "" }] : [];
  return [...records, ...lost, ...bases];
}

async function write({ target, format, content }: TargetFile, bytes: Uint8Array): Promise<void> {
  // Training takes a while, and a person may have saved the file meanwhile.
  const present = existsSync(target) ? await readTextFile(target, format, {}) : undefined;
  if (present?.text !== content.text)
    throw new FileError(target, "has changed during this run, and was left as it is; run sync again");
  await mkdir(dirname(target), { recursive: true }).catch((error: unknown) =>
    Promise.reject(asFileError(error, dirname(target))),
  );
  await writeAtomically(target, (temporaryPath) => writeFile(temporaryPath, bytes));
}
