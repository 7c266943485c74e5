// Writes the published package's type declarations into dist/types/.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"], {
  stdio: "inherit",
});

// The workspace's package names mean nothing outside it, so they become relative paths.
for (const file of readdirSync("dist/types", { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
  const root = "../".repeat(file.split(/[\\/]/).length - 1);
  const path = `dist/types/${file}`;
  writeFileSync(
    path,
    readFileSync(path, "utf8").replace(/"@phrasemill\/([\w-]+)"/g, `"${root}$1/src/index.js"`),
  );
}
