import { open, realpath, rename, stat } from "node:fs/promises";
import { asFileError, FileError, PhrasemillError, UsageError } from "../errors.js";
import { clearLeftovers, disposablePartialFiles, partialName, removePartialFile } from "./partial-files.js";

const beingWritten = new Set<string>();

/**
 * Has `write` fill a file beside `path`, then renames it into place: `path` is either as it was or
 * complete. Devices and pipes, such as /dev/stdout, are written directly. With `resume`, `write` is handed
 * what an earlier attempt left, and a failure keeps the file for the next.
 */
export async function writeAtomically<Result>(
  path: string,
  write: (temporaryPath: string) => Promise<Result>,
  resume = false,
): Promise<Result> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new FileError(path, "is a folder, not a file");
  const isDevice = existing !== undefined && !existing.isFile();
  const destination = existing?.isFile() ? await realpath(path) : path;
  const temporaryPath = partialName(destination);
  if (beingWritten.has(temporaryPath)) throw new PhrasemillError(`${path}: is already being written`);
  beingWritten.add(temporaryPath);
  try {
    if (isDevice) return await write(path);
    clearLeftovers(destination, resume);
    if (!resume) disposablePartialFiles.add(temporaryPath);
    await (
      await open(temporaryPath, "a", existing === undefined ? undefined : existing.mode | 0o200)
    ).close();
    const result = await write(temporaryPath);
    await flushToDisk(temporaryPath);
    await rename(temporaryPath, destination);
    return result;
  } catch (error) {
    if (!resume || (await stat(temporaryPath).catch(() => undefined))?.size === 0)
      removePartialFile(temporaryPath);
    throw asFileError(error, path);
  } finally {
    beingWritten.delete(temporaryPath);
    disposablePartialFiles.delete(temporaryPath);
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

/** Refuses an output that is one of the inputs, under whatever name. */
export async function refuseOverwritingInput(
  output: string,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const written = await stat(output, { bigint: true }).catch(() => undefined);
  if (!written?.isFile()) return;
  for (const input of inputs) {
    const read = input === undefined ? undefined : await stat(input, { bigint: true }).catch(() => undefined);
    if (read?.dev === written.dev && read.ino === written.ino) {
      throw new UsageError(`${output}: is also an input; choose another name for the output`);
    }
  }
}
