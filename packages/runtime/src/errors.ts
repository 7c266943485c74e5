/** A failure that a person can act on. Its message is one line, and needs no stack trace. */
export class PhrasemillError extends Error {
  override name = "PhrasemillError";
}

/** The call itself is wrong: an unknown name, a value out of range, options that exclude each other. */
export class UsageError extends PhrasemillError {
  override name = "UsageError";
}

/** A file cannot be read, written or understood. */
export class FileError extends PhrasemillError {
  override name = "FileError";

  constructor(
    readonly file: string,
    readonly reason: string,
    readonly line?: number,
  ) {
    super(line === undefined ? `${file}: ${reason}` : `${file}, line ${line}: ${reason}`, {
      // Between threads an error keeps only its message, stack and cause.
      cause: { file, reason, line },
    });
  }
}

/** A model's data cannot be as it was written. Whoever knows the file rewords this as a FileError. */
export class DamagedData extends PhrasemillError {}

/** Gives an error that came from another thread its class and fields back. */
export function restoreErrorClass(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  // The stack still opens with the class's name.
  const name = /^\w+/.exec(error.stack ?? "")?.[0];
  if (name === "FileError") {
    const { file, reason, line } = error.cause as FileError;
    return new FileError(file, reason, line);
  }
  if (name === "UsageError") return new UsageError(error.message);
  return name === "PhrasemillError" ? new PhrasemillError(error.message) : error;
}

const SYSTEM_REASONS: ReadonlyMap<string, string> = new Map([
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "a part of the path is not a folder"],
  ["EISDIR", "is a folder, not a file"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EROFS", "the disk is read-only"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
  ["EFBIG", "the file is larger than the system allows"],
  ["ENAMETOOLONG", "the name is too long"],
  ["SQLITE_FULL", "the disk is full"],
  ["SQLITE_IOERR_WRITE", "writing failed; the disk may be full"],
  ["SQLITE_CANTOPEN", "cannot be opened"],
  ["Z_BUF_ERROR", "the gzip data is cut short"],
  ["Z_DATA_ERROR", "the gzip data is damaged"],
]);

/** The `code` that Node.js and SQLite put on their errors. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Rewords a system error about `file` as a FileError; any other error comes back as it is. */
export function asFileError(error: unknown, file: string): unknown {
  const reason = SYSTEM_REASONS.get(errorCode(error) ?? "");
  return reason === undefined ? error : new FileError(file, reason);
}
