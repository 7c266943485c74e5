/** Keeps V8's compiled code of the command's script from one run to the next. No failure here stops a run. */
import { fs, os, path, zlib } from "./builtins.js";

/** The cache is code, so it lies in the user's own folder and never in a shared one. */
function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
  return path.join(usual && path.isAbsolute(usual) ? usual : path.join(os.homedir(), ".cache"), "phrasemill");
}

const HEAD_BYTES = 4;

export class CodeCache {
  constructor(
    private readonly command: string,
    private readonly build: string,
  ) {}

  read(): Uint8Array | undefined {
    try {
      const bytes = fs.readFileSync(this.file());
      const code = bytes.subarray(HEAD_BYTES);
      return bytes.readUInt32LE() === this.checksumOf(code) ? code : undefined;
    } catch {
      return undefined;
    }
  }

  write(compile: () => Uint8Array): void {
    try {
      const file = this.file();
      const partial = `${file}.${process.pid}`;
      fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
      try {
        const bytes = Buffer.concat([Buffer.alloc(HEAD_BYTES), compile()]);
        bytes.writeUInt32LE(this.checksumOf(bytes.subarray(HEAD_BYTES)));
        fs.writeFileSync(partial, bytes);
        fs.renameSync(partial, file);
      } finally {
        fs.rmSync(partial, { force: true });
      }
    } catch {
      // The next run compiles the script again.
    }
  }

  /** V8 knows a script by its length alone, and would crash on damaged code. Before Node.js 20.15 this throws. */
  private checksumOf(code: Uint8Array): number {
    return zlib.crc32(code, zlib.crc32(this.build));
  }

  private file(): string {
    const release = Number.parseInt(process.versions.node, 10);
    return path.join(cacheFolder(), `${this.command}-node${release}-${process.arch}`);
  }
}
