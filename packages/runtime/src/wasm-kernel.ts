import { readFileSync } from "node:fs";

export interface KernelMemory {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
}

/** Node.js has this global, but only TypeScript's browser library declares it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

const compiled = new Map<string, object>();

/** The exports of a new instance of a WebAssembly file, which has a memory of its own. */
export function loadKernel<Functions>(url: string): Functions & KernelMemory {
  const module = compiled.get(url) ?? new WebAssembly.Module(readFileSync(new URL(url)));
  compiled.set(url, module);
  return new WebAssembly.Instance(module).exports as Functions & KernelMemory;
}
