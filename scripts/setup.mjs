// Installs a clone's dependencies and bundles dist/. SQLite is compiled only where no binary works, and never in silence.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const pnpm = `npx --yes ${JSON.parse(readFileSync("package.json", "utf8")).packageManager}`;

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** Asks in a process of its own, because a binary made for another Node.js can crash the one that loads it. */
const loads = (name) =>
  spawnSync(process.execPath, ["--eval", `new (require("${name}"))(":memory:")`]).status === 0;

run(`${pnpm} install --frozen-lockfile --ignore-scripts`);
// The same choice as in packages/runtime/src/sqlite.ts, which cannot run before it is built.
const prebuiltFits = Number(process.versions.napi) >= 10;
if (!(prebuiltFits && loads("better-sqlite3-13")) && !loads("better-sqlite3")) {
  const otherWay = prebuiltFits ? "" : " Node.js 22.14 and later need no compiling.";
  console.error(`Compiling SQLite for Node.js ${process.versions.node}, once: about two minutes.${otherWay}`);
  run(`${pnpm} rebuild better-sqlite3`);
  // pnpm passes over an optional dependency that fails to build.
  if (!loads("better-sqlite3")) {
    console.error(
      `SQLite did not compile: install Python, make and a C++ compiler, and try again.${otherWay}`,
    );
    process.exit(1);
  }
}
run("npm run --silent prepare");
