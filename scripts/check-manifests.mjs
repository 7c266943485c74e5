// Fails unless each package's manifest lists just what its source imports. The root is what users install, so it must
// list every library too, in the same version. Users need none that is bundled for browsers, or only in a benchmark.
import { readFileSync } from "node:fs";
import { manifestOf, sourceFiles, specifiersIn, workspaces } from "./sources.mjs";

const root = manifestOf(".");
const forBuilding = ["@sqlite.org/sqlite-wasm", "idb", "playwright-core"].map((name) => [
  name,
  root.devDependencies[name],
]);
const published = { ...root.dependencies, ...root.optionalDependencies, ...Object.fromEntries(forBuilding) };
const faults = [];
for (const workspace of workspaces) {
  const { dependencies = {} } = manifestOf(workspace);
  const imported = new Set(
    sourceFiles([workspace])
      .flatMap((file) => specifiersIn(readFileSync(file, "utf8")))
      .filter((specifier) => !/^(\.|node:)/.test(specifier))
      .map((specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]),
  );
  for (const name of imported) if (!(name in dependencies)) faults.push(`${workspace} does not list ${name}`);
  for (const [name, range] of Object.entries(dependencies)) {
    if (!imported.has(name)) faults.push(`${workspace} lists ${name}, but never imports it`);
    else if (!range.startsWith("workspace:") && range !== published[name])
      faults.push(`${workspace} needs ${name} ${range}, but the root has ${published[name] ?? "none"}`);
  }
}
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
