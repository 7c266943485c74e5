/** Reads and writes `phrasemill.lock`, whose format docs/sync.md gives. Each line stands alone, so any merge of lines is valid. */
import { FileError } from "@phrasemill/runtime";

const VERSION = 1;
const HEADER = { version: VERSION, columns: ["file", "key", "state", "source", "translation"] };
const STATES = ["approved", "accepted", "draft", "withheld", "basis"] as const;
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})/;

export interface LockRecord {
  key: string;
  /**
   * A person has "approved" the translation, or "accepted" it in spite of a doubt. A "withheld" draft was too weak to
   * write. A file has one "basis", with no key, whose `source` stands for all that its drafts were learnt from.
   */
  state: (typeof STATES)[number];
  /** The two texts are given as hashes. */
  source: string;
  translation: string;
}

export type LockRecords = Map<string, LockRecord[]>;

/** A merge's conflict markers are passed over, and both sides are kept. */
export function parseLock(text: string, path: string): LockRecords {
  const files: LockRecords = new Map();
  for (const [index, line] of text
    .replace(/^\ufeff/, "")
    .split("\n")
    .entries()) {
    if (line.trim() === "" || CONFLICT_MARKER.test(line)) continue;
    const value = parsed(line);
    const version = (value as Partial<typeof HEADER> | undefined)?.version;
    if (typeof version === "number" && version > VERSION)
      throw new FileError(path, `has version ${version}, which needs a newer Phrasemill`, index + 1);
    if (version === VERSION) continue;
    if (!isRow(value))
      throw new FileError(path, "is no record of a lock file; restore it from version control", index + 1);
    const [file, key, state, source, translation] = value;
    const record = { key, state, source, translation };
    if (files.get(file)?.push(record) === undefined) files.set(file, [record]);
  }
  return files;
}

export function formatLock(files: LockRecords): string {
  const lines = [...files].flatMap(([file, records]) =>
    records.map(({ key, state, source, translation }) =>
      JSON.stringify([file, key, state, source, translation]),
    ),
  );
  return `${[JSON.stringify(HEADER), ...new Set(lines.sort())].join("\n")}\n`;
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function isRow(value: unknown): value is [string, string, LockRecord["state"], string, string] {
  const isTexts =
    Array.isArray(value) &&
    value.length === HEADER.columns.length &&
    value.every((cell) => typeof cell === "string");
  return isTexts && STATES.includes(value[2] as LockRecord["state"]);
}
