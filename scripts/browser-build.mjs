// Bundles code that holds a whole translator for browsers, with its libraries inside: `phrasemill/browser`, and the site.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { build } from "esbuild";
import { doors, manifestOf } from "./sources.mjs";

/** Makes an esbuild plugin that gives the modules named by `filter` the code that `codeOf` returns. */
function generated(filter, codeOf) {
  const namespace = filter.source;
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path }) => ({ path: basename(path), namespace }));
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: codeOf(path) }));
    },
  };
}

const sqliteBinary = generated(/sqlite-binary\.js$/, () => {
  const binary = readFileSync(createRequire(import.meta.url).resolve("@sqlite.org/sqlite-wasm/sqlite3.wasm"));
  const deflated = deflateRawSync(binary, { level: 9 }).toString("base64");
  return `export const DEFLATED = "${deflated}";`;
});

/**
 * Returns the built files, and the paths of all that went into them. iconv-lite imports "buffer" and "string_decoder",
 * which here are the root's packages of those names.
 */
export async function buildForBrowsers(options) {
  const { outputFiles, metafile } = await build({
    alias: doors,
    bundle: true,
    splitting: true,
    minify: true,
    platform: "browser",
    // Without "worker", micromark would decode entities through the page's DOM.
    conditions: ["worker", "module"],
    format: "esm",
    target: "es2023",
    outdir: "built",
    write: false,
    metafile: true,
    legalComments: "none",
    logLevel: "warning",
    ...options,
    plugins: [sqliteBinary, ...(options.plugins ?? [])],
  });
  // esbuild makes a chunk for an `import()` even in a module that it leaves out, so only what is reached is kept.
  const { outputs } = metafile;
  const entries = Object.values(options.entryPoints);
  const reached = new Set(Object.keys(outputs).filter((path) => entries.includes(outputs[path].entryPoint)));
  for (const path of reached)
    for (const imported of outputs[path].imports) if (!imported.external) reached.add(imported.path);
  const files = Array.from(reached, (path) => ({
    name: basename(path),
    code: outputFiles.find((file) => basename(file.path) === basename(path)).text,
    imports: outputs[path].imports,
  }));
  return { files, inputs: [...reached].flatMap((path) => Object.keys(outputs[path].inputs)) };
}

/** Returns the licences of Phrasemill and of each library that has a file among `inputs`. */
export function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [".", ...[...folders].sort()].map((folder) => {
    const { name, license } = manifestOf(folder);
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
  return [...new Set(notices)].join(`\n${"-".repeat(80)}\n\n`);
}

/** Builds the worker, and then the library around its text. packages/browser/src/embedded/ says why. */
export async function buildLibrary(entry) {
  const worker = await buildForBrowsers({ entryPoints: { worker: "packages/browser/src/worker-main.ts" } });
  const parts = new Map(
    worker.files.map(({ name, code, imports }) => [
      name,
      {
        code: code
          .replace(/\bimport\("\.\/([^"]+)"\)/g, 'importPart("$1")')
          .replace(/\b(from|import)"\.\/([\w.-]+\.js)"/g, '$1"$2"'),
        imports: imports.filter(({ kind }) => kind === "import-statement").map(({ path }) => basename(path)),
      },
    ]),
  );
  const loaders = [...parts.keys()].map((name) => `"${name}": () => import("part:/${name}")`);
  const library = await buildForBrowsers({
    entryPoints: { index: entry },
    minify: false,
    plugins: [
      generated(/worker-parts\.js$/, () => `export const MAIN_PART = "worker.js", PARTS = { ${loaders} };`),
      generated(/^part:/, (name) => `export default ${JSON.stringify(parts.get(name))};`),
    ],
  });
  return [
    ...library.files,
    { name: "LICENSES.txt", code: licencesOf([...worker.inputs, ...library.inputs]) },
  ];
}
