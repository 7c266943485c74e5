// Bundles the workbench's page into page/ inside the folder given as the argument, from the checkout's root.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { doors } from "./sources.mjs";

const inPage = (file) => fileURLToPath(new URL(`../apps/workbench/page/${file}`, import.meta.url));
await build({
  entryPoints: ["index.html", "main.ts", "style.css", "icon.svg"].map(inPage),
  loader: { ".html": "copy", ".svg": "copy" },
  absWorkingDir: process.cwd(),
  alias: doors,
  bundle: true,
  format: "esm",
  target: "es2023",
  outdir: join(process.argv[2], "page"),
  logLevel: "warning",
});
