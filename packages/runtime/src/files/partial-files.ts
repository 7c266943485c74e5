/** An output is written as `<name>.<process id>.partial`; SQLite may add a journal beside that. */
import { existsSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "../errors.js";

const SUFFIXES = ["-journal", ""];

const disposable = new Set<string>();
let watcher: ((paths: string[]) => void) | undefined;

/** Tells `listener`, at each change, which files and folders an early exit should remove. */
export function watchDisposable(listener: (paths: string[]) => void): void {
  watcher = listener;
}

/** To be set before the file or folder is made. */
export function setDisposable(path: string, isDisposable: boolean): void {
  if (isDisposable) disposable.add(path);
  else disposable.delete(path);
  watcher?.([...disposable]);
}

export function partialName(destination: string): string {
  return `${destination}.${process.pid}.partial`;
}

export function removePartialFile(path: string): void {
  try {
    // The file goes first: SQLite starts no journal for one that is gone.
    for (const suffix of SUFFIXES.toReversed()) rmSync(path + suffix, { force: true, recursive: true });
  } catch {
    // Whatever failed first is the error to report.
  }
}

/** Removes what killed processes left of `destination`; with `adopt`, the newest becomes this process's. */
export function clearLeftovers(destination: string, adopt: boolean): void {
  const prefix = `${basename(destination)}.`;
  const own = partialName(destination);
  const leftovers = listFolder(dirname(destination))
    .filter((name) => name.startsWith(prefix) && /^\d+\.partial$/.test(name.slice(prefix.length)))
    .filter((name) => !isAnotherLiveProcess(Number.parseInt(name.slice(prefix.length), 10)))
    .map((name) => join(dirname(destination), name))
    .sort((first, second) => changedAt(first) - changedAt(second));
  const adopted = adopt ? leftovers.pop() : undefined;
  for (const path of leftovers) removePartialFile(path);
  if (adopted === undefined) return;
  for (const suffix of SUFFIXES) if (existsSync(adopted + suffix)) renameSync(adopted + suffix, own + suffix);
}

/** Another run may be clearing the same files. */
function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isAnotherLiveProcess(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
