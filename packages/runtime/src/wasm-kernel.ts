import { readFileSync } from "node:fs";

/** Node.js has this global, but only TypeScript's browser library declares it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

export interface Kernel<Functions> {
  functions: Functions;
  memory: ArrayBuffer;
}

const PAGE_BYTES = 65536;
const compiled = new Map<string, object>();

/**
 * A new instance of a WebAssembly file, with a memory of its own of at least `bytes`. It never grows: that would
 * detach its buffer, and from then on V8 checks every access to any typed array of the thread.
 */
export function loadKernel<Functions>(url: string, bytes: number): Kernel<Functions> {
  const module = compiled.get(url) ?? new WebAssembly.Module(readFileSync(new URL(url)));
  compiled.set(url, module);
  const memory = new WebAssembly.Memory({ initial: Math.floor(bytes / PAGE_BYTES) + 1 });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return { functions: exports as Functions, memory: memory.buffer };
}

let isRefused = false;

/**
 * `loadKernel`, or else the same functions in TypeScript. A WebAssembly memory reserves gigabytes of addresses, which
 * `ulimit -v` refuses, and translating must work there too.
 */
export function loadKernelOr<Functions>(
  plain: (memory: ArrayBuffer) => Functions,
  url: string,
  bytes: number,
): Kernel<Functions> {
  try {
    if (!isRefused) return loadKernel(url, bytes);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    isRefused = true;
  }
  const memory = new ArrayBuffer(bytes);
  return { functions: plain(memory), memory };
}
