// Bundles the workspace's sources into dist/, the published package. It also runs under plain npm, in an
// install from git, so it finds the packages by alias and not through pnpm's links.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, sep } from "node:path";
import { build } from "esbuild";
import { buildLibrary } from "./browser-build.mjs";
import { buildCommand } from "./command-build.mjs";
import { buildForNode } from "./node-build.mjs";
import { doors, libraryEntries, sourceFiles } from "./sources.mjs";

// A worker keeps its path inside src/, which is where builtFile looks for it.
const workers = Object.fromEntries(
  sourceFiles()
    .filter((file) => file.endsWith(".worker.ts"))
    .map((file) => [file.split(sep).slice(3).join("/").slice(0, -".ts".length), file]),
);

const { browser, ...nodeEntries } = libraryEntries;

rmSync("dist", { recursive: true, force: true });
for (const call of [
  ["scripts/build-wasm.mjs"],
  ["scripts/build-page.mjs", "dist"],
  ["scripts/build-site.mjs"],
])
  execFileSync(process.execPath, call, { stdio: "inherit" });
for (const { name, code } of (await buildForNode({ ...nodeEntries, ...workers })).files) {
  mkdirSync(dirname(`dist/${name}`), { recursive: true });
  writeFileSync(`dist/${name}`, code);
}
await buildCommand(workers);

// These entries use threads or files in Node.js. Here each package's "browser" field swaps that code out.
await build({
  entryPoints: { align: libraryEntries.align, lm: libraryEntries.lm },
  alias: doors,
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "browser",
  format: "esm",
  target: "es2023",
  outdir: "dist/for-browsers",
  logLevel: "warning",
});

mkdirSync("dist/browser");
for (const { name, code } of await buildLibrary(browser)) writeFileSync(`dist/browser/${name}`, code);
