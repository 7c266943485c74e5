/** The lock says which of a project's translations are drafts, and which source each was made for. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { LocalisedEntry } from "@phrasemill/documents";
import { asFileError, FileError, hashText, writeAtomically } from "@phrasemill/runtime";
import { formatLock, type LockRecord, type LockRecords, parseLock } from "./lock-format.js";

const LOCK_NAME = "phrasemill.lock";

/**
 * A "draft" is Phrasemill's own, and may be replaced. An "unreviewed" translation is flagged by its format, but someone
 * else wrote it. A "stale" one is a person's, for an earlier source.
 */
export type EntryStatus = "missing" | "draft" | "unreviewed" | "stale" | "approved";

type Entry = Pick<LocalisedEntry, "key" | "source" | "translation" | "isDraft" | "isStale">;

/** The hash has 64 bits. It is part of the lock's format, so it must never change. */
export function lockHash(text: string): string {
  return inHex(hashText(text, 0x1b873593)) + inHex(hashText(text, 0x2c1b3c6d));
}

/** `toString(16)` is slow for numbers that take all 32 bits. */
const BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

function inHex(bits: number): string {
  return BYTES[bits >>> 24] + BYTES[(bits >>> 16) & 255] + BYTES[(bits >>> 8) & 255] + BYTES[bits & 255];
}

export function recordOf({ key, source, translation }: Entry, state: LockRecord["state"]): LockRecord {
  return {
    key,
    state,
    source: lockHash(source),
    translation: translation === undefined ? "" : lockHash(translation),
  };
}

export class Lock {
  private text = "";
  private files: LockRecords = new Map();
  private readonly byKey = new Map<string, Map<string, LockRecord[]>>();
  private drafts: Map<string, { file: string; record: LockRecord }[]> | undefined;

  private constructor(readonly path: string) {
    this.read();
  }

  /** Opens the lock of the working folder, or of the nearest above it. Without any, one is begun here. */
  static nearest(): Lock {
    return new Lock(locksAbove(realPath("."))[0] ?? join(realPath("."), LOCK_NAME));
  }

  /** Opens the lock that has records of a file, or else the nearest above it. */
  static covering(file: string): Lock | undefined {
    const above = locksAbove(dirname(realPath(file)));
    const locks = [...new Set([...above, ...locksAbove(realPath("."))])].map((path) => new Lock(path));
    return (
      locks.find((lock) => lock.files.has(lock.nameOf(file))) ?? (above.length > 0 ? locks[0] : undefined)
    );
  }

  /** A file that holds several languages has a name for each. */
  nameOf(file: string, language?: string): string {
    const name = relative(dirname(this.path), realPath(file)).replaceAll(sep, "/");
    return language === undefined ? name : `${name}#${language}`;
  }

  recordsOf(file: string, key: string): readonly LockRecord[] {
    let byKey = this.byKey.get(file);
    if (byKey === undefined) {
      byKey = new Map();
      for (const record of this.files.get(file) ?? [])
        byKey.set(record.key, [...(byKey.get(record.key) ?? []), record]);
      this.byKey.set(file, byKey);
    }
    return byKey.get(key) ?? [];
  }

  /** `keys` are those that the file's source has now. */
  lookUp(
    file: string,
    entry: Entry,
    keys: Pick<Set<string>, "has">,
  ): { status: EntryStatus; record?: LockRecord } {
    const own = recordOf(entry, "draft");
    const record = this.recordLike(file, own, keys);
    const isOwn = record?.state === "draft";
    if (entry.translation === undefined) return { status: "missing", record };
    if (entry.isDraft ?? isOwn) return { status: isOwn ? "draft" : "unreviewed", record };
    const isStale = entry.isStale ?? (record !== undefined && record.source !== own.source);
    return { status: isStale ? "stale" : "approved", record };
  }

  /** Adds records to those of a file. New drafts are recorded so before they are written, in case the run is cut off. */
  async add(file: string, records: readonly LockRecord[]): Promise<void> {
    if (records.length > 0)
      await this.change((files) => files.set(file, [...(files.get(file) ?? []), ...records]));
  }

  /** Replaces the records of some files. With `prunes`, those of files that are gone are dropped. */
  replace(records: LockRecords, prunes: boolean = false): Promise<void> {
    const isKnown = ([file, own]: [string, LockRecord[]]): boolean =>
      own.length === (this.files.get(file)?.length ?? 0) &&
      own.every((record) => this.recordsOf(file, record.key).some((other) => isSame(record, other)));
    if (!prunes && !this.text.includes("\n=======") && [...records].every(isKnown)) return Promise.resolve();
    return this.change((files) => {
      for (const file of prunes ? files.keys() : []) if (!this.exists(file)) files.delete(file);
      for (const [file, own] of records) files.set(file, own);
    });
  }

  /** Another run may have changed the records of other files, so the lock is read again first. */
  private async change(apply: (files: LockRecords) => unknown): Promise<void> {
    this.read();
    apply(this.files);
    const text = formatLock(this.files);
    this.byKey.clear();
    this.drafts = undefined;
    // A checkout on Windows may have changed the line ends.
    if (text === this.text.replaceAll("\r", "")) return;
    await writeAtomically(this.path, (temporaryPath) => writeFile(temporaryPath, text));
    this.text = text;
  }

  private read(): void {
    try {
      const text = existsSync(this.path) ? readFileSync(this.path, "utf8") : "";
      // A lock that has lost its lines would make every draft a person's work.
      if (text.trim() === "" && existsSync(this.path))
        throw new FileError(this.path, "is empty; restore it from version control");
      if (text !== this.text) this.files = parseLock(text, this.path);
      this.text = text;
    } catch (error) {
      throw asFileError(error, this.path);
    }
  }

  /**
   * Returns the record of an entry's present translation. Where a merge has left several, a draft wins, since taking a
   * draft for approved is the worse mistake.
   */
  private recordLike(file: string, own: LockRecord, keys: Pick<Set<string>, "has">): LockRecord | undefined {
    const same = this.recordsOf(file, own.key).filter(
      ({ state, translation }) => state !== "basis" && translation === own.translation,
    );
    const rank = ({ state, source }: LockRecord): number =>
      2 * Number(state === "draft") + Number(source === own.source);
    if (same.length > 0) return same.reduce((best, record) => (rank(record) > rank(best) ? record : best));
    // A draft stays one when its key or its file is renamed.
    const moved = this.draftsLike(own).find((draft) =>
      draft.file === file ? !keys.has(draft.record.key) : !this.exists(draft.file),
    );
    return moved && own;
  }

  private draftsLike({ source, translation }: LockRecord): readonly { file: string; record: LockRecord }[] {
    if (this.drafts === undefined) {
      this.drafts = new Map();
      for (const [file, records] of this.files)
        for (const record of records.filter(({ state }) => state === "draft")) {
          const texts = record.source + record.translation;
          this.drafts.set(texts, [...(this.drafts.get(texts) ?? []), { file, record }]);
        }
    }
    return this.drafts.get(source + translation) ?? [];
  }

  private exists(file: string): boolean {
    return [file, file.replace(/#[^#/]*$/, "")].some((name) => existsSync(join(dirname(this.path), name)));
  }
}

function isSame(one: LockRecord, other: LockRecord): boolean {
  return one.state === other.state && one.source === other.source && one.translation === other.translation;
}

function locksAbove(folder: string): string[] {
  const own = existsSync(join(folder, LOCK_NAME)) ? [join(folder, LOCK_NAME)] : [];
  return dirname(folder) === folder ? own : [...own, ...locksAbove(dirname(folder))];
}

/** Resolves links as far as the path exists, so that a file has one name however it is reached. */
function realPath(path: string): string {
  const whole = resolve(path);
  return existsSync(whole) ? realpathSync(whole) : join(realPath(dirname(whole)), basename(whole));
}
