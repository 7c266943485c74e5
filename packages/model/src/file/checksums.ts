import { FileError, type SqlDatabase } from "@phrasemill/runtime/portable";
import { crc32 } from "@phrasemill/runtime/zlib";

/** Each of a model's parts has a checksum, under a name such as "setting text" or "words source". */
export type PartChecksums = Record<string, number>;

/**
 * Keeps the setting "checksums". Since it lists every part, one that has vanished is noticed. A model of format 1
 * has no checksums: there, all data passes and nothing is recorded.
 */
export class Checksums {
  private version: number | undefined;

  constructor(
    private readonly path: string,
    private readonly database: SqlDatabase,
  ) {}

  get exist(): boolean {
    this.version ??= this.database.pragma("user_version", { simple: true }) as number;
    return this.version !== 1;
  }

  all(): PartChecksums {
    if (!this.exist) return {};
    const json = this.database.prepare("SELECT value FROM settings WHERE name = 'checksums'").pluck().get();
    const [, own, parts] = /^\{"own":(\d+),"parts":(.*)\}$/s.exec(String(json)) ?? [];
    if (parts === undefined || crc32(parts) !== Number(own)) throw this.mismatch("the list of checksums");
    return JSON.parse(parts);
  }

  /** `checksum` is undefined for a part that was not found. */
  verify(part: string, checksum: number | undefined, description: string): void {
    if (this.exist && this.all()[part] !== checksum) throw this.mismatch(description);
  }

  /** The caller provides the transaction. An undefined checksum takes the part off the list. */
  record(part: string, checksum: number | undefined): void {
    if (this.exist) this.store({ ...this.all(), [part]: checksum });
  }

  store(checksums: Partial<PartChecksums>): void {
    const parts = JSON.stringify(checksums);
    this.database
      .prepare("INSERT OR REPLACE INTO settings VALUES ('checksums', ?)")
      .run(`{"own":${crc32(parts)},"parts":${parts}}`);
  }

  mismatch(description: string): FileError {
    return new FileError(this.path, `the model is damaged: the checksum of ${description} is wrong`);
  }
}
