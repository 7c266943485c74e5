/** Importing one of Node.js's own modules would also load all that it offers on demand, so the start requires them. */
import { createRequire } from "node:module";

export const requireModule: NodeJS.Require = createRequire(import.meta.url);
export const fs: typeof import("node:fs") = requireModule("node:fs");
export const os: typeof import("node:os") = requireModule("node:os");
export const path: typeof import("node:path") = requireModule("node:path");
export const threads: typeof import("node:worker_threads") = requireModule("node:worker_threads");
export const vm: typeof import("node:vm") = requireModule("node:vm");
export const zlib: typeof import("node:zlib") = requireModule("node:zlib");
