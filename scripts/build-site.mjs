// Bundles the files of `export --to site` into dist/site-files/. Each script's name changes with its content, so that
// no cache can mix two versions.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildForBrowsers, licencesOf } from "./browser-build.mjs";

const folder = "dist/site-files";
const page = "apps/workbench/page";

const worker = await buildForBrowsers({
  entryPoints: [`${page}/site/worker.ts`],
  entryNames: "worker-main-[hash]",
  chunkNames: "worker-[name]-[hash]",
});
const nameOf = ({ files }, start) => files.find(({ name }) => name.startsWith(start)).name;
const main = await buildForBrowsers({
  entryPoints: [`${page}/site/main.ts`, `${page}/site/style.css`],
  entryNames: "[name]-[hash]",
  define: { WORKER_FILE: JSON.stringify(nameOf(worker, "worker-main-")) },
});
const serviceWorker = await buildForBrowsers({
  entryPoints: [`${page}/site/service-worker.ts`],
  format: "iife",
  splitting: false,
});

/** A static host sends no policy, so the page states it: its own files, and no other address. */
const policy = [
  "default-src 'none'",
  ...["style", "img", "connect", "manifest", "worker"].map((kind) => `${kind}-src 'self'`),
  "script-src 'self' 'wasm-unsafe-eval'",
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join("; ");
const head = [
  `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
  '<meta name="referrer" content="same-origin">',
  '<meta name="theme-color" content="#0f6b62">',
  '<link rel="manifest" href="manifest.webmanifest">',
  '<link rel="apple-touch-icon" href="icon-192.png">',
];
let html = readFileSync(`${page}/index.html`, "utf8");
for (const [old, replacement] of [
  ["<title>", [...head, "<title>"].join("\n    ")],
  ['"main.js"', `"${nameOf(main, "main-")}"`],
  ['"style.css"', `"${nameOf(main, "style-")}"`],
]) {
  if (!html.includes(old)) throw new Error(`index.html lacks ${old}`);
  html = html.replace(old, replacement);
}

const builds = [worker, main, serviceWorker];
const copied = ["icon.svg", "site/icon-192.png", "site/icon-512.png", "site/manifest.webmanifest"];
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const { name, code } of [
  ...builds.flatMap(({ files }) => files),
  ...copied.map((path) => ({ name: path.replace("site/", ""), code: readFileSync(join(page, path)) })),
  { name: "index.html", code: html },
  { name: "LICENSES.txt", code: licencesOf(builds.flatMap(({ inputs }) => inputs)) },
])
  writeFileSync(join(folder, name), code);
