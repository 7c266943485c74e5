// Bundles modules for Node.js, in chunks that an entry loads only if it needs them.
import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { build } from "esbuild";
import { doors } from "./sources.mjs";

/**
 * esbuild declares all top-level names with `var`, and V8 folds only a `const` into hot code. That cost a tenth of the
 * decoder's speed, so this puts back what our sources say. A comment with its path opens each module.
 */
function withConstants(code) {
  return code.replace(/^\/\/ ((?:packages|apps)\/.*\.ts)\n(?:(?!\/\/ ).*\n)*/gm, (module, path) => {
    const variables = readFileSync(path, "utf8").matchAll(/^(?:export )?let (\w+?)\d*\b/gm);
    const names = Array.from(variables, ([, name]) => name);
    return module.replace(/^var (?=(\w+?)\d* = |[[{])/gm, (word, name) =>
      names.includes(name) ? word : "const ",
    );
  });
}

/** Returns each built file's `name` and `code`, and the paths of all that went into them. Only the `bundled` libraries do. */
export async function buildForNode(entryPoints, { bundled = [], ...options } = {}) {
  const external = {
    name: "external",
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
        kind === "entry-point" || path in doors || bundled.includes(path)
          ? undefined
          : { path, external: true },
      );
    },
  };
  const { outputFiles, metafile } = await build({
    entryPoints,
    alias: doors,
    bundle: true,
    splitting: true,
    platform: "node",
    mainFields: ["module", "main"],
    format: "esm",
    target: "node20",
    ...options,
    outdir: "dist",
    plugins: [external],
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  const files = outputFiles.map(({ path, text }) => {
    const name = relative("dist", path).replaceAll(sep, "/");
    return { name, code: withConstants(text), exports: metafile.outputs[`dist/${name}`].exports };
  });
  return { files, inputs: Object.keys(metafile.inputs) };
}
