/** Keeps V8's compiled code of the command's script from one run to the next. No failure here stops a run. */
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";

/** The cache is code, so it lies in the user's own folder and never in a shared one. */
function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
  return join(usual && isAbsolute(usual) ? usual : join(homedir(), ".cache"), "phrasemill");
}

export class CodeCache {
  /** V8 knows a script by its length alone, so a file starts with the `build` that it was made from. */
  constructor(
    private readonly command: string,
    private readonly build: string,
  ) {}

  read(): Uint8Array | undefined {
    try {
      const bytes = readFileSync(this.path());
      const { length } = this.build;
      return bytes.toString("latin1", 0, length) === this.build ? bytes.subarray(length) : undefined;
    } catch {
      return undefined;
    }
  }

  write(compile: () => Uint8Array): void {
    try {
      const path = this.path();
      const partial = `${path}.${process.pid}`;
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      try {
        writeFileSync(partial, Buffer.concat([Buffer.from(this.build), compile()]), { flush: true });
        renameSync(partial, path);
      } finally {
        rmSync(partial, { force: true });
      }
    } catch {
      // The next run compiles the script again.
    }
  }

  private path(): string {
    return join(
      cacheFolder(),
      `${this.command}-node${Number.parseInt(process.versions.node, 10)}-${process.arch}`,
    );
  }
}
