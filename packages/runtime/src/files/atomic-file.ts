import {
  closeSync,
  fstat,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  type Stats,
  statSync,
} from "node:fs";
import { open, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { asFileError, errorCode, FileError, PhrasemillError, UsageError } from "../errors.js";
import { clearLeftovers, partialName, removePartialFile, setDisposable } from "./partial-files.js";
import { uninterrupted } from "./uninterrupted.js";

export interface AtomicOptions {
  /** `write` is handed what an earlier attempt left, and a failure keeps the file for the next. */
  resume?: boolean;
  /** Never replace a file that another program has put at the path in the meantime. */
  sparesNewcomer?: boolean;
}

const beingWritten = new Set<string>();

/**
 * Has `write` fill a file beside `path`, then renames it into place: `path` is either as it was or
 * complete. A complete file that cannot take its place is kept, and the error names it. Devices and pipes,
 * such as /dev/stdout, are written directly.
 */
export async function writeAtomically<Result>(
  path: string,
  write: (temporaryPath: string) => Promise<Result>,
  { resume = false, sparesNewcomer = false }: AtomicOptions = {},
): Promise<Result> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new FileError(path, "is a folder, not a file");
  const isDevice = existing !== undefined && !existing.isFile();
  const destination = existing?.isFile() ? await realpath(path) : path;
  const temporaryPath = partialName(destination);
  if (beingWritten.has(temporaryPath)) throw new PhrasemillError(`${path}: is already being written`);
  beingWritten.add(temporaryPath);
  let isComplete = false;
  try {
    if (isDevice) return await write(path);
    clearLeftovers(destination, resume);
    uninterrupted(() => {
      setDisposable(temporaryPath, !resume);
      closeSync(openSync(temporaryPath, "a", existing === undefined ? undefined : existing.mode | 0o200));
    });
    const result = await write(temporaryPath);
    await flushToDisk(temporaryPath);
    isComplete = true;
    uninterrupted(() => {
      try {
        if (sparesNewcomer) replaceOnly(existing, temporaryPath, destination);
        else renameSync(temporaryPath, destination);
      } catch (error) {
        const kept = keep(temporaryPath, destination);
        throw new FileError(path, `${whyNotReplaced(error, path)}; the finished file is kept as ${kept}`);
      }
    });
    return result;
  } catch (error) {
    if (!isComplete && (!resume || (await stat(temporaryPath).catch(() => undefined))?.size === 0))
      removePartialFile(temporaryPath);
    throw asFileError(error, path);
  } finally {
    beingWritten.delete(temporaryPath);
    setDisposable(temporaryPath, false);
  }
}

function replaceOnly(expected: Stats | undefined, temporaryPath: string, destination: string): void {
  try {
    // Unlike a rename, a link fails if the name is taken, even by a run that ends in the same instant.
    linkSync(temporaryPath, destination);
  } catch {
    const found = statSync(destination, { throwIfNoEntry: false });
    if (found !== undefined && found.ino !== expected?.ino)
      throw new FileError(destination, "another run has written it in the meantime");
    renameSync(temporaryPath, destination);
  }
  removePartialFile(temporaryPath);
}

function whyNotReplaced(error: unknown, path: string): string {
  if (error instanceof FileError) return error.reason;
  const described = asFileError(error, path);
  const cause = described instanceof FileError ? described.reason : errorCode(error);
  return `cannot be replaced (${cause}), perhaps because a program has it open`;
}

/** Under its partial name, the next run would take it for a leftover. */
function keep(temporaryPath: string, destination: string): string {
  const kept = `${destination}.finished-${Date.now()}-${process.pid}`;
  try {
    renameSync(temporaryPath, kept);
    return kept;
  } catch {
    return `${temporaryPath}; rename it before the next run`;
  }
}

/** Has `write` fill a folder, whose files then all move into the existing `folder`. */
export async function writeTogether(
  folder: string,
  write: (staging: string) => Promise<void>,
): Promise<void> {
  const name = join(folder, "files");
  const staging = partialName(name);
  try {
    clearLeftovers(name, false);
    uninterrupted(() => {
      setDisposable(staging, true);
      mkdirSync(staging);
    });
    await write(staging);
    uninterrupted(() => {
      for (const file of readdirSync(staging)) renameSync(join(staging, file), join(folder, file));
    });
  } catch (error) {
    throw asFileError(error, folder);
  } finally {
    removePartialFile(staging);
    setDisposable(staging, false);
  }
}

async function flushToDisk(path: string): Promise<void> {
  const file = await open(path, "r+");
  try {
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Refuses an output that is one of the inputs, under whatever name. A number is an open file's descriptor. */
export async function refuseOverwritingInput(
  output: string,
  inputs: readonly (string | number | undefined)[],
): Promise<void> {
  const written = await stat(output, { bigint: true }).catch(() => undefined);
  if (!written?.isFile()) return;
  for (const input of inputs) {
    if (input === undefined) continue;
    const read = await (typeof input === "number"
      ? promisify(fstat)(input, { bigint: true })
      : stat(input, { bigint: true })
    ).catch(() => undefined);
    if (read?.dev === written.dev && read.ino === written.ino) {
      throw new UsageError(`${output}: is also an input; choose another name for the output`);
    }
  }
}
