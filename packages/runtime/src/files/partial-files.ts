/** An output is written as `<name>.<process id>.partial`; SQLite may add a journal beside that. */
import { existsSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "../errors.js";

const SUFFIXES = ["-journal", ""];

/** Those that an exit should remove. */
export const disposablePartialFiles: Set<string> = new Set();

export function partialName(destination: string): string {
  return `${destination}.${process.pid}.partial`;
}

export function removePartialFile(path: string): void {
  try {
    for (const suffix of SUFFIXES) rmSync(path + suffix, { force: true });
  } catch {
    // Whatever failed first is the error to report.
  }
}

/** For a process that is about to exit in the middle of its work. */
export function removePartialFiles(): void {
  for (const path of disposablePartialFiles) removePartialFile(path);
}

/** Removes what killed processes left of `destination`; with `adopt`, the newest becomes this process's. */
export function clearLeftovers(destination: string, adopt: boolean): void {
  const prefix = `${basename(destination)}.`;
  const own = partialName(destination);
  const leftovers = listFolder(dirname(destination))
    .filter((name) => name.startsWith(prefix) && /^\d+\.partial$/.test(name.slice(prefix.length)))
    .filter((name) => !isAnotherLiveProcess(Number.parseInt(name.slice(prefix.length), 10)))
    .map((name) => join(dirname(destination), name))
    .sort((first, second) => statSync(first).mtimeMs - statSync(second).mtimeMs);
  const adopted = adopt ? leftovers.pop() : undefined;
  for (const path of leftovers) removePartialFile(path);
  if (adopted === undefined) return;
  for (const suffix of SUFFIXES) if (existsSync(adopted + suffix)) renameSync(adopted + suffix, own + suffix);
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
