// Fails on import cycles, type-only ones too. Biome's rule is not enough: it follows a package's name to
// its built files, and so misses every cycle between packages.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const workspaces = ["packages", "apps"].flatMap((root) => readdirSync(root).map((name) => join(root, name)));
const sources = workspaces
  .flatMap((workspace) => [join(workspace, "src"), join(workspace, "page")])
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith(".ts"));

/** The source files that `file` imports or re-exports. A package's name stands for its index.ts. */
function importsOf(file) {
  const found = readFileSync(file, "utf8").matchAll(/\b(?:from|import)[\s(]+"(\.[^"]+|@phrasemill\/[^"]+)"/g);
  const paths = Array.from(found, ([, specifier]) =>
    specifier.startsWith(".")
      ? [join(dirname(file), specifier.replace(/\.js$/, ".ts"))]
      : ["packages", "apps"].map((root) => join(root, specifier.split("/")[1], "src/index.ts")),
  );
  return new Set(paths.flat().filter((path) => sources.includes(path)));
}

const finished = new Set();
function visit(file, importers) {
  if (importers.includes(file)) {
    console.error(`Import cycle:\n  ${[...importers.slice(importers.indexOf(file)), file].join("\n  → ")}`);
    process.exitCode = 1;
  } else if (!finished.has(file)) {
    for (const imported of importsOf(file)) visit(imported, [...importers, file]);
    finished.add(file);
  }
}
for (const file of sources) visit(file, []);
