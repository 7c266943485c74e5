import { execSync } from "node:child_process";
import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { sourceFiles } from "../scripts/sources.mjs";

const inRoot = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Workers, commands and other packages run from their builds, so those are brought up to date before every run. */
function build() {
  const run = (command: string) => execSync(command, { cwd: inRoot("."), encoding: "utf8" });
  try {
    run("npx turbo run build --output-logs=errors-only");
    // Bundling empties dist/, which something else may be using.
    if (isBundleOlder()) run("node scripts/bundle.mjs");
  } catch (error) {
    throw new Error(`The source does not build:\n${error.stdout}`);
  }
}

function isBundleOlder() {
  const bundled = statSync(inRoot("dist/cli.js"), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return sourceFiles().some((file) => !file.endsWith(".wasm.ts") && statSync(file).mtimeMs > bundled);
}

export function setup(project) {
  // Each project runs this set-up, and so does the root.
  if (!project.isRootProject()) return;
  build();
  project.onTestsRerun(build);
}
