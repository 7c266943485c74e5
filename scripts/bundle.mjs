// Bundles the workspace's sources into dist/, the published package. It also runs under plain npm, in an
// install from git, so it finds the packages by alias and not through pnpm's links.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const packages = readdirSync("packages");
// A worker keeps its path inside src/, which is where builtFile looks for it.
const workers = packages.flatMap((name) =>
  readdirSync(`packages/${name}/src`, { recursive: true })
    .filter((file) => file.endsWith(".worker.ts"))
    .map((file) => [file.slice(0, -".ts".length), `packages/${name}/src/${file}`]),
);

rmSync("dist", { recursive: true, force: true });
for (const script of ["scripts/build-wasm.mjs", "scripts/build-page.mjs"])
  execFileSync(process.execPath, [script, "dist"], { stdio: "inherit" });
await build({
  entryPoints: {
    cli: "apps/cli/src/main.ts",
    index: "packages/pipeline/src/public.ts",
    align: "packages/alignment/src/public.ts",
    lm: "packages/language-model/src/public.ts",
    metrics: "packages/evaluation/src/public.ts",
    text: "packages/text/src/public.ts",
    ...Object.fromEntries(workers),
  },
  alias: {
    ...Object.fromEntries(packages.map((name) => [`@phrasemill/${name}`, `./packages/${name}/src/index.ts`])),
    "@phrasemill/documents/no-parsers": "./packages/documents/src/no-parsers.ts",
    "@phrasemill/runtime/portable": "./packages/runtime/src/portable.ts",
    "@phrasemill/workbench": "./apps/workbench/src/index.ts",
  },
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  outdir: "dist",
  logLevel: "warning",
});
