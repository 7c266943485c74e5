import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { UsageError } from "@phrasemill/runtime";

/** Finds a peer's program from a path to it, to its folder, or to a checkout that has it in a subfolder. */
export function peerFile(path: string, name: string, ...subfolders: string[]): string {
  const candidates = ["", ...subfolders].map((subfolder) => join(path, subfolder, name));
  if (basename(path) === name) candidates.push(path);
  const found = candidates.find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
  if (found === undefined) throw new UsageError(`${path}: holds no ${name}; is it built?`);
  return found;
}
