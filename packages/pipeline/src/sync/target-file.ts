/** One language's file, with the standing of each of its entries. */
import { existsSync } from "node:fs";
import {
  type EntryStatus,
  type Lock,
  type LockRecord,
  lockHash,
  readTextFile,
  type TextFile,
} from "@phrasemill/corpus";
import type { Localisation, LocalisedEntry } from "@phrasemill/documents";
import { keptKeys } from "@phrasemill/documents/no-parsers";
import { mayHaveFaults, messageFaults, type PairFault, pluralFaults } from "@phrasemill/text";
import type { FilePair, ProjectLanguage } from "./find-languages.js";
import type { SyncOptions } from "./options.js";

export interface Standing {
  entry: LocalisedEntry;
  status: EntryStatus;
  /** The lock has this on the present translation, or on why there is none. */
  record: LockRecord | undefined;
  /** A draft is outdated if it was made for an earlier source. */
  isOutdated: boolean;
  faults: PairFault[];
}

export interface TargetFile extends FilePair {
  /** The lock knows the file by this name. */
  name: string;
  /** A file that does not exist yet has no text, and takes the source's encoding. */
  content: Omit<TextFile, "text"> & { text: string | undefined };
  localisation: Localisation;
  standings: Standing[];
  /** The user has said that these entries are no text, so they have no standing. */
  kept: LocalisedEntry[];
}

/** Reads a target as it is on the disk, or as it would be with `bytes`. */
export async function readTarget(
  files: FilePair,
  language: ProjectLanguage,
  lock: Lock,
  { dialect, keep = [] }: SyncOptions,
  bytes?: Uint8Array,
): Promise<TargetFile> {
  const { source, target, format } = files;
  const original = await readTextFile(source, format, {});
  const content =
    bytes !== undefined || existsSync(target)
      ? await readTextFile(bytes ? { name: target, bytes } : target, format, {})
      : { ...original, text: undefined };
  const languages = { source: language.sourceLang, target: language.code };
  const localise = await (format.loadLocaliser as NonNullable<typeof format.loadLocaliser>)();
  const localisation = await localise(original.text, content.text, {
    file: source,
    targetFile: target,
    sourceLang: languages.source,
    targetLang: format.languagesIn ? language.spelling : language.code,
    movesTags: true,
    dialect,
  });
  const name = lock.nameOf(target, format.languagesIn && language.spelling);
  const keys = new Set(localisation.entries.map(({ key }) => key));
  const standings: Standing[] = [];
  const isKept = keptKeys(keep);
  const kept = localisation.entries.filter(({ key }) => isKept(key));
  for (const entry of localisation.entries) {
    if (isKept(entry.key)) continue;
    const { status, record } = lock.lookUp(name, entry, keys);
    // Working out an entry's pairs is what a run with nothing to do would spend most of its time on.
    const pairs = status !== "missing" && mayHaveFaults(entry.source + entry.translation) ? entry.pairs : [];
    const faults = status === "missing" ? [] : pluralFaults(entry.missingForms);
    for (const pair of pairs) faults.push(...(await messageFaults(pair, languages)));
    standings.push({
      entry,
      status,
      record,
      isOutdated: status === "draft" && record?.source !== lockHash(entry.source),
      faults,
    });
  }
  return { source, target, format, name, content, localisation, standings, kept };
}

export function isBroken({ faults }: Standing): boolean {
  return faults.some(({ isBreaking }) => isBreaking);
}
