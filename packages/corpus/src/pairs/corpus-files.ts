import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { asFileError, FileError, UsageError } from "@phrasemill/runtime";
import type { CorpusInput } from "../corpus-input.js";

/** The files that a corpus is read from. Folders are expanded in name order, without hidden files and backups. */
export async function corpusFiles({
  corpus = [],
  source,
  target,
  pairs,
  unaligned,
}: CorpusInput): Promise<string[]> {
  const paths = [corpus].flat();
  if (unaligned && (source === undefined || target === undefined))
    throw new UsageError("--unaligned needs --source and --target");
  if (pairs !== undefined) {
    if (paths.length === 0 && source === undefined && target === undefined) return [];
    throw new UsageError("give either pairs or files, not both");
  }
  if (paths.length === 0) {
    if (source !== undefined && target !== undefined)
      return [...(await filesAt(source)), ...(await filesAt(target))];
    throw new UsageError("give --corpus, or both --source and --target");
  }
  if (source !== undefined || target !== undefined) {
    throw new UsageError("give either --corpus or --source and --target, not both");
  }
  const files: string[][] = [];
  for (const path of paths) {
    files.push(await filesAt(path));
    if (files.at(-1)?.length === 0) throw new FileError(path, "the folder holds no files");
  }
  return files.flat();
}

export async function filesAt(path: string): Promise<string[]> {
  try {
    if (!(await stat(path)).isDirectory()) return [path];
    const entries = (await readdir(path, { withFileTypes: true })).filter(
      ({ name }) => !/^(\.|~\$)|~$/.test(name),
    );
    const files: string[][] = [];
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const inner = join(path, entry.name);
      // Links to folders are not followed, since they can form a loop.
      if (entry.isDirectory()) files.push(await filesAt(inner));
      else if ((await stat(inner).catch(() => undefined))?.isFile()) files.push([inner]);
    }
    return files.flat();
  } catch (error) {
    throw asFileError(error, path);
  }
}
