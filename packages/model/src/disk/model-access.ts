/** Handles the locks and the journal of a model on a disk. */
import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { realpath, rm } from "node:fs/promises";
import { Database, errorCode, FileError } from "@phrasemill/runtime";
import { APPLICATION_ID, checkHeader, HEADER_BYTES, type Header, parseHeader } from "../file/header.js";
import { asModelError } from "../file/model-errors.js";

export const LOCK_WAIT_MILLISECONDS = 60_000;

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
    if (!(error instanceof FileError)) checkHeader(path, readRawHeader(path), statSync(path).size);
    return asModelError(error, path);
  } catch (cause) {
    return asModelError(cause, path);
  }
}

/** Closing a descriptor drops all the process's locks on the file, so only a file that SQLite refuses is read so. */
function readRawHeader(path: string): Header {
  const start = new Uint8Array(HEADER_BYTES);
  const descriptor = openSync(path, "r");
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return parseHeader(start);
}

/** Says whether a file starts as a model does. What is missing, unreadable or no plain file is none. */
export function isModelFile(path: string): boolean {
  try {
    return statSync(path).isFile() && readRawHeader(path).applicationId === APPLICATION_ID;
  } catch {
    return false;
  }
}
