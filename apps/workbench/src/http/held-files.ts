import { randomUUID } from "node:crypto";
import type { Upload } from "./fields.js";
import { MILLISECONDS_TO_HOLD, MOST_HELD_BYTES, MOST_HELD_FILES } from "./limits.js";

/** Translated files that wait in memory to be fetched. When there is no room, the oldest go first. */
export class HeldFiles {
  private readonly files = new Map<string, Upload & { timer: NodeJS.Timeout }>();
  private bytes = 0;

  /** Gives an id that cannot be guessed. It ends in `extension`, for clients that name a file by its address. */
  add(file: Upload, extension: string): string {
    const id = randomUUID() + (/^\.\w{1,16}$/.test(extension) ? extension : "");
    this.bytes += file.bytes.length;
    for (const oldest of this.files.keys())
      if (this.files.size >= MOST_HELD_FILES || this.bytes > MOST_HELD_BYTES) this.remove(oldest);
    this.files.set(id, { ...file, timer: setTimeout(() => this.remove(id), MILLISECONDS_TO_HOLD).unref() });
    return id;
  }

  get(id: string): Upload | undefined {
    return this.files.get(id);
  }

  private remove(id: string): void {
    const file = this.files.get(id);
    clearTimeout(file?.timer);
    this.bytes -= file?.bytes.length ?? 0;
    this.files.delete(id);
  }
}
