import { rmSync } from "node:fs";
import { open, realpath, rename, rm, stat } from "node:fs/promises";
import { asFileError, FileError, UsageError } from "./errors.js";

const partialFiles = new Set<string>();

/** For a process that is about to exit in the middle of its work. */
export function removePartialFiles(): void {
  for (const path of partialFiles) rmSync(path, { force: true });
}

/**
 * Has `write` fill a file beside `path`, then renames it into place: `path` is either as it was or
 * complete. Devices and pipes, such as /dev/stdout, are written directly.
 */
export async function writeAtomically<Result>(
  path: string,
  write: (temporaryPath: string) => Promise<Result>,
): Promise<Result> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new FileError(path, "is a folder, not a file");
  const isDevice = existing !== undefined && !existing.isFile();
  const destination = existing?.isFile() ? await realpath(path) : path;
  const temporaryPath = `${destination}.${process.pid}.partial`;
  try {
    if (isDevice) return await write(path);
    partialFiles.add(temporaryPath);
    await (await open(temporaryPath, "w", existing?.mode)).close();
    const result = await write(temporaryPath);
    await flushToDisk(temporaryPath);
    await rename(temporaryPath, destination);
    return result;
  } catch (error) {
    await rm(temporaryPath, { force: true }).catch(() => undefined);
    throw asFileError(error, path);
  } finally {
    partialFiles.delete(temporaryPath);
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
