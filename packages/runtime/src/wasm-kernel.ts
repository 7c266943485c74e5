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
 * Makes a new instance of a kernel, whose `code` the build has put into a module as Base64. Its own memory has at least
 * `bytes`, and never grows: that would detach its buffer, and from then on V8 checks every access to any typed array of the thread.
 */
export function loadKernel<Functions>(code: string, bytes: number): Kernel<Functions> {
  const module =
    compiled.get(code) ?? new WebAssembly.Module(Uint8Array.from(atob(code), (byte) => byte.charCodeAt(0)));
  compiled.set(code, module);
  const memory = new WebAssembly.Memory({ initial: Math.floor(bytes / PAGE_BYTES) + 1 });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return { functions: exports as Functions, memory: memory.buffer };
}

let isRefused = false;

/**
 * `loadKernel`, or else the same functions in TypeScript. A WebAssembly memory reserves gigabytes of addresses, which
 * `ulimit -v` refuses, and the product must work there too.
 */
export function loadKernelOr<Functions>(
  plain: (memory: ArrayBuffer) => Functions,
  code: string,
  bytes: number,
): Kernel<Functions> {
  try {
    if (!isRefused) return loadKernel(code, bytes);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    isRefused = true;
  }
  const memory = new ArrayBuffer(bytes);
  return { functions: plain(memory), memory };
}
