/** Words what can go wrong with a model's file. */
import { asFileError, DamagedData, errorCode, FileError } from "@phrasemill/runtime/portable";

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
