import { closeSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { join } from "node:path";
import type { NumericArray } from "../collections/arrays.js";
import { asFileError, FileError } from "../errors.js";
import { uninterrupted } from "./uninterrupted.js";

/** Holds arrays on disk until they are needed again. It has no name, so not even a kill leaves it behind. */
export class SpillFile {
  private readonly descriptor: number;
  private size = 0;

  constructor(private readonly folder: string) {
    const path = join(folder, `.phrasemill-${crypto.randomUUID()}`);
    this.descriptor = uninterrupted(() => {
      const descriptor = this.guarded(() => openSync(path, "wx+", 0o600));
      unlinkSync(path);
      return descriptor;
    });
  }

  /** Writes `array`, and returns the function that reads a copy back. */
  put<T extends NumericArray>(array: T): () => T {
    const { length } = array;
    const type = array.constructor as new (length: number) => T;
    const start = this.size;
    this.size += array.byteLength;
    this.transfer(writeSync, array, start);
    return () => this.transfer(readSync, new type(length), start);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private transfer<T extends NumericArray>(
    move: (descriptor: number, array: T, offset: number, length: number, position: number) => number,
    array: T,
    start: number,
  ): T {
    for (let done = 0; done < array.byteLength; ) {
      const length = Math.min(array.byteLength - done, 2 ** 30);
      const moved = this.guarded(() => move(this.descriptor, array, done, length, start + done));
      if (moved === 0) throw new FileError(this.folder, "a temporary file was cut short");
      done += moved;
    }
    return array;
  }

  private guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw asFileError(error, this.folder);
    }
  }
}
