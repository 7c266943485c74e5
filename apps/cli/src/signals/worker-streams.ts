import { createReadStream, fstatSync, writeSync } from "node:fs";
import { Socket } from "node:net";
import { type Readable, Writable } from "node:stream";
import { isatty, ReadStream, WriteStream } from "node:tty";
import { errorCode } from "@phrasemill/runtime";

/**
 * Gives a worker the process's real standard streams, each opened when it is first used. Those that it has from
 * Node.js go through the main thread, and know nothing of terminals or of a reader that has gone.
 */
export function openStandardStreams(): void {
  for (const [descriptor, name] of ["stdin", "stdout", "stderr"].entries()) {
    let stream: Readable | Writable | undefined;
    const get = (): Readable | Writable => {
      stream ??= descriptor === 0 ? openInput() : openOutput(descriptor);
      return stream;
    };
    Object.defineProperty(process, name, { get });
  }
}

function openInput(): Readable {
  if (isatty(0)) return new ReadStream(0);
  // After a plain stat of a pipe, Node.js stops following symbolic links, and misses the packages that pnpm links.
  const kind = fstatSync(0, { bigint: true });
  if (kind.isFIFO() || kind.isSocket()) return new Socket({ fd: 0, readable: true, writable: false });
  return createReadStream("", { fd: 0, autoClose: false });
}

/** Writes at once, so that an exit loses nothing. */
function openOutput(descriptor: number): Writable {
  if (isatty(descriptor)) return new WriteStream(descriptor);
  return new Writable({ write: (bytes: Buffer, _, done): void => done(writeAll(descriptor, bytes)) });
}

const pause = new Int32Array(new SharedArrayBuffer(4));

function writeAll(descriptor: number, bytes: Buffer): Error | undefined {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return error as Error;
      Atomics.wait(pause, 0, 0, 2);
    }
  }
  return undefined;
}
