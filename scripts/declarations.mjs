// Writes the published package's type declarations into dist/types/, with only the types that its entries lead to.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { doors, libraryEntries } from "./sources.mjs";

const emitted = "dist/emitted";
const declarationOf = (source) =>
  resolve(source.replace(/^(\.\/)?packages/, emitted).replace(/\.ts$/, ".d.ts"));

// Under plain npm the workspace's packages are not linked, so the compiler is told where their doors are.
const project = {
  extends: resolve("tsconfig.base.json"),
  compilerOptions: {
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: resolve("packages"),
    outDir: resolve(emitted),
    paths: Object.fromEntries(Object.entries(doors).map(([name, source]) => [name, [resolve(source)]])),
  },
  files: Object.values(libraryEntries).map((source) => resolve(source)),
};
mkdirSync(emitted, { recursive: true });
writeFileSync(`${emitted}/tsconfig.json`, JSON.stringify(project));
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", emitted], {
  stdio: "inherit",
});
const bundle = await rollup({
  input: Object.fromEntries(
    Object.entries(libraryEntries).map(([name, source]) => [name, declarationOf(source)]),
  ),
  external: /^node:/,
  treeshake: { moduleSideEffects: false },
  plugins: [{ name: "workspace", resolveId: (id) => (id in doors ? declarationOf(doors[id]) : null) }, dts()],
});
const { output } = await bundle.write({
  dir: "dist/types",
  // A translator works with `await using`, which users' settings may not know of.
  banner: ({ name }) => (name === "index" ? '/// <reference lib="esnext.disposable" />' : ""),
});
rmSync(emitted, { recursive: true });

// In this checkout such an import works, so no test here would fail.
const foreign = output.flatMap(({ imports }) => imports).filter((name) => !name.endsWith(".d.ts"));
if (foreign.length > 0)
  throw new Error(`The published types need those of ${foreign.join(", ")}, which users lack.`);
