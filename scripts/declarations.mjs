// Writes the published package's type declarations into dist/types/: those that its entries lead to, and no others.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"], {
  stdio: "inherit",
});

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const installed = { ...manifest.dependencies, ...manifest.optionalDependencies };
/** Each file that is needed, with the chain of imports that leads to it. */
const needed = new Map(Object.values(manifest.exports).map(({ types }) => [join(types), [types]]));

function publishedSpecifier(specifier, path) {
  // The workspace's package names mean nothing outside it, so they become relative paths.
  const [, workspace, entry = "index"] = /^@phrasemill\/([\w-]+)(?:\/([\w-]+))?$/.exec(specifier) ?? [];
  if (workspace !== undefined)
    return `./${relative(dirname(path), `dist/types/${workspace}/src/${entry}.js`).replaceAll("\\", "/")}`;
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier);
  // In this checkout such an import works, and so no test here would fail.
  if (!/^(\.|node:)/.test(name) && (!(name in installed) || `@types/${name}` in manifest.devDependencies))
    throw new Error(
      `Users have no types for ${name}, which is imported by\n  ${needed.get(path).join("\n  → ")}`,
    );
  return specifier;
}

for (const [path, chain] of needed) {
  const text = readFileSync(path, "utf8").replace(
    /(?<=^(?:import|export) .*from "|^import "|\bimport\(")[^"]+/gm,
    (written) => {
      const specifier = publishedSpecifier(written, path);
      const imported = join(dirname(path), specifier.replace(/\.js$/, ".d.ts"));
      if (specifier.startsWith(".") && !needed.has(imported)) needed.set(imported, [...chain, imported]);
      return specifier;
    },
  );
  writeFileSync(path, text);
}
for (const file of readdirSync("dist/types", { recursive: true })) {
  const path = join("dist/types", file);
  if (path.endsWith(".d.ts") && !needed.has(path)) rmSync(path);
}
