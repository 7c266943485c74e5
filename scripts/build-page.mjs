// Bundles the workbench's page into page/ inside the folder given as the argument, from the checkout's root.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { doors } from "./sources.mjs";

const inPage = (file) => fileURLToPath(new URL(`../apps/workbench/page/${file}`, import.meta.url));
// Chunks are named by their content, so those of an earlier build would stay.
rmSync(join(process.argv[2], "page"), { recursive: true, force: true });
await build({
  entryPoints: ["index.html", "main.ts", "style.css", "icon.svg"].map(inPage),
  loader: { ".html": "copy", ".svg": "copy" },
  absWorkingDir: process.cwd(),
  alias: doors,
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2023",
  outdir: join(process.argv[2], "page"),
  logLevel: "warning",
});
