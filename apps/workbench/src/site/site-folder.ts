import { lstat, mkdir, readdir, readFile, rm, rmdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { asFileError, errorCode, FileError, refuseOverwritingInput } from "@phrasemill/runtime";
import { DESCRIPTION_FILE, GENERATOR } from "./description.js";

/** The folder of an export. Only a file that an earlier export has listed as its own is ever replaced or removed. */
export class SiteFolder {
  private constructor(
    private readonly path: string,
    private readonly ownFiles: ReadonlySet<string>,
  ) {}

  static async open(
    path: string,
    { model, force }: { model?: string; force?: boolean },
  ): Promise<SiteFolder> {
    const entries = await readdir(path).catch((error): string[] => {
      if (errorCode(error) === "ENOENT") return [];
      throw errorCode(error) === "ENOTDIR"
        ? new FileError(path, "is not a folder")
        : asFileError(error, path);
    });
    const ownFiles = await filesOfEarlierExport(path);
    for (const name of ownFiles) await refuseOverwritingInput(join(path, name), [model]);
    if (!force && ownFiles.length > 0)
      throw new FileError(path, "holds an earlier site; use --force to replace it");
    // A checkout that is empty but for .git is a usual place for a site, and a killed export leaves a partial folder.
    if (!force && entries.some((name) => !name.startsWith(".") && !name.endsWith(".partial")))
      throw new FileError(
        path,
        "holds other files; choose an empty folder, or use --force to write beside them",
      );
    return new SiteFolder(path, new Set(ownFiles));
  }

  async checkFree(names: readonly string[]): Promise<void> {
    for (const name of names) {
      const found = await lstat(join(this.path, name)).catch(() => undefined);
      if (found !== undefined && (!this.ownFiles.has(name) || found.isDirectory()))
        throw new FileError(
          join(this.path, name),
          "is not from an earlier export, so even --force does not replace it",
        );
    }
  }

  /** Makes the folder for `write`, and leaves no new empty one behind if that fails. */
  async making(write: () => Promise<void>): Promise<void> {
    const made = await mkdir(this.path, { recursive: true }).catch((error) => {
      throw asFileError(error, this.path);
    });
    try {
      await write();
    } catch (error) {
      if (made !== undefined) await rmdir(this.path).catch(() => undefined);
      throw error;
    }
  }

  /** An earlier model must go, not least because it may hold sentences that the new one leaves out. */
  async removeAllBut(names: readonly string[]): Promise<void> {
    for (const name of this.ownFiles) {
      if (name === DESCRIPTION_FILE || names.includes(name)) continue;
      await rm(join(this.path, name), { force: true }).catch((error) => {
        throw asFileError(error, join(this.path, name));
      });
    }
  }
}

async function filesOfEarlierExport(folder: string): Promise<string[]> {
  try {
    const { generator, files } = JSON.parse(await readFile(join(folder, DESCRIPTION_FILE), "utf8"));
    if (generator !== GENERATOR) return [];
    return [DESCRIPTION_FILE, ...files.filter((name: string) => name === basename(name) && /^\w/.test(name))];
  } catch {
    return [];
  }
}
