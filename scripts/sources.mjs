// What the scripts in this folder know of the workspace. Importing it makes the checkout's root the working folder.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

export const workspaces = ["packages", "apps"].flatMap((root) =>
  readdirSync(root).map((name) => join(root, name)),
);

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Gives the source file behind each specifier of the workspace, such as `@phrasemill/corpus/portable`. */
export const doors = Object.fromEntries(
  workspaces.flatMap((workspace) => {
    const { name, exports = {} } = manifestOf(workspace);
    return Object.keys(exports).map((path) => [
      name + path.slice(1),
      `./${workspace}/src/${path.slice(2) || "index"}.ts`,
    ]);
  }),
);

/** Gives the source file of each entry of the published library. */
export const libraryEntries = {
  index: "packages/pipeline/src/public.ts",
  align: "packages/alignment/src/public.ts",
  browser: "packages/browser/src/public.ts",
  lm: "packages/language-model/src/public.ts",
  metrics: "packages/evaluation/src/public.ts",
  text: "packages/text/src/public.ts",
};

/** Lists the TypeScript files of some workspaces, without their tests. */
export function sourceFiles(folders = workspaces) {
  return folders
    .flatMap((workspace) => [join(workspace, "src"), join(workspace, "page")])
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith(".ts") && !/\.(test|fixture)\.ts$/.test(file));
}

/** Lists what a module imports or re-exports, as it spells them. */
export function specifiersIn(code) {
  const found = code.matchAll(/^(?:(?:import|export) [^;"]*from|import) "([^"]+)"|\bimport\("([^"]+)"\)/gm);
  return Array.from(found, ([, stated, dynamic]) => stated ?? dynamic);
}
