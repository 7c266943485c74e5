// Fails on import cycles between files, between folders and between packages, type-only ones too. Biome's rule is not
// enough: it knows nothing of folders, and follows a package's name to its built files.
import { readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { doors, sourceFiles, specifiersIn } from "./sources.mjs";

const sources = new Set(sourceFiles());
/** The source files that `file` imports or re-exports. */
function importsOf(file) {
  const paths = specifiersIn(readFileSync(file, "utf8")).map((specifier) =>
    specifier.startsWith(".")
      ? join(dirname(file), specifier.replace(/\.js$/, ".ts"))
      : join(doors[specifier] ?? ""),
  );
  return paths.filter((path) => sources.has(path));
}

// An import counts where its two paths part: a/x/one.ts importing a/y/two.ts is an edge from a/x to a/y.
const edges = new Map();
for (const file of sources) {
  for (const imported of importsOf(file)) {
    const [own, other] = [file, imported].map((path) => path.split(sep));
    const depth = own.findIndex((part, at) => part !== other[at]) + 1;
    const [from, to] = [own, other].map((parts) => parts.slice(0, Math.max(2, depth)).join(sep));
    edges.set(from, (edges.get(from) ?? new Map()).set(to, `${file} imports ${imported}`));
  }
}

const finished = new Set();
function visit(node, path) {
  if (path.includes(node)) {
    const cycle = [...path.slice(path.indexOf(node)), node];
    const steps = cycle.slice(1).map((next, at) => edges.get(cycle[at]).get(next));
    console.error(`Import cycle:\n  ${steps.join("\n  ")}`);
    process.exitCode = 1;
  } else if (!finished.has(node)) {
    for (const next of edges.get(node)?.keys() ?? []) visit(next, [...path, node]);
    finished.add(node);
  }
}
for (const node of edges.keys()) visit(node, []);
