/** Handles the header, the locks and the journal of a model's SQLite file, and words the errors about them. */
import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { realpath, rm } from "node:fs/promises";
import { asFileError, DamagedData, Database, errorCode, FileError } from "@phrasemill/runtime";

/** The id spells "PhrM" in ASCII. */
export const APPLICATION_ID = 0x5068724d;
const APPLICATION_ID_OFFSET = 68;
export const FORMAT_VERSION = 3;
export const LOCK_WAIT_MILLISECONDS = 60_000;

const LOCKED = "another program keeps the model locked";
export const REPLACED = "the model was replaced or removed while in use";
export const NOT_A_MODEL = "is not a Phrasemill model";

/** Rewords what SQLite says about a broken or busy file. */
export function asModelError(error: unknown, path: string): unknown {
  const code = errorCode(error) ?? "";
  if (error instanceof DamagedData) return new FileError(path, `the model is damaged: ${error.message}`);
  // The queries are fixed, so a plain error means that the schema or a value's type has changed.
  if (/^SQLITE_(CORRUPT|NOTADB|ERROR|TOOBIG|CONSTRAINT|MISMATCH)/.test(code))
    return new FileError(path, "the model is damaged");
  if (code.startsWith("SQLITE_BUSY")) return new FileError(path, LOCKED);
  if (code === "SQLITE_READONLY_DBMOVED") return new FileError(path, REPLACED);
  return asFileError(error, path);
}

export function isLockedError(error: unknown): boolean {
  return error instanceof FileError && error.reason === LOCKED;
}

export function connect(
  path: string,
  readonly: boolean,
  timeout: number = LOCK_WAIT_MILLISECONDS,
): Database.Database {
  return new Database(path, { readonly, fileMustExist: true, timeout });
}

/** A writer that was killed leaves a journal, which only a connection that may write can play back. */
export function undoInterruptedWrite(path: string): void {
  const database = connect(path, false);
  try {
    database.pragma("user_version");
  } catch (error) {
    if (!/^SQLITE_(READONLY|CANTOPEN|IOERR_DELETE)/.test(errorCode(error) ?? "")) throw error;
    throw new FileError(path, "a change was interrupted; open the model once as a user who may write to it");
  } finally {
    database.close();
  }
}

/** The journal of a model that is replaced must not be played back into the new one. */
export async function removeJournal(path: string): Promise<void> {
  const journal = `${await realpath(path).catch(() => path)}-journal`;
  if (!existsSync(journal)) return;
  try {
    undoInterruptedWrite(path);
  } catch {
    // The old model is gone or beyond repair.
  }
  await rm(journal, { force: true });
}

/** Keeps writers, but not readers, out of the model at `path`, if there is one, until the result is closed. */
export function lockOutWriters(path: string): Database.Database | undefined {
  let database: Database.Database | undefined;
  try {
    database = connect(path, false);
    return database.exec("BEGIN IMMEDIATE");
  } catch {
    database?.close();
    return undefined;
  }
}

/** SQLite says little about a file that it cannot open; the file's first bytes say more. */
export function explainRefusal(error: unknown, path: string): unknown {
  try {
    if (!(error instanceof FileError)) checkHeader(path, readRawHeader(path));
    return asModelError(error, path);
  } catch (cause) {
    return asModelError(cause, path);
  }
}

interface Header {
  applicationId: number;
  version: number;
  bytes: number;
}

export function checkHeader(path: string, { applicationId, version, bytes }: Header): void {
  if (applicationId !== APPLICATION_ID) throw new FileError(path, NOT_A_MODEL);
  if (version === 0) throw new FileError(path, "the model is unfinished");
  if (version > FORMAT_VERSION) {
    const reason = `the model has format ${version}, and this release reads up to ${FORMAT_VERSION}`;
    throw new FileError(path, `${reason}; upgrade Phrasemill`);
  }
  const { size } = statSync(path);
  if (size < bytes) throw new FileError(path, `the model is cut short: it has ${size} of its ${bytes} bytes`);
}

/** Closing a descriptor drops all the process's locks on the file, so only a file that SQLite refuses is read so. */
function readRawHeader(path: string): Header {
  const header = Buffer.alloc(100);
  const descriptor = openSync(path, "r");
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  return {
    applicationId: header.toString("latin1", 0, 15) === "SQLite format 3" ? header.readInt32BE(68) : 0,
    version: header.readInt32BE(60),
    bytes: header.readUInt16BE(16) * header.readUInt32BE(28),
  };
}

/** Says whether a file starts as a model does. What is missing, unreadable or no plain file is none. */
export function isModelFile(path: string): boolean {
  const header = Buffer.alloc(APPLICATION_ID_OFFSET + 4);
  try {
    if (!statSync(path).isFile()) return false;
    const descriptor = openSync(path, "r");
    readSync(descriptor, header);
    closeSync(descriptor);
  } catch {
    return false;
  }
  return (
    header.toString("latin1", 0, 6) === "SQLite" &&
    header.readInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID
  );
}
