/** Runs the `console` blocks of docs/walkthrough.md. `vitest run walkthrough --update` writes their output into the page. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "test-files";
import { expect, it } from "vitest";
import { cliPath } from "./cli.fixture.js";

const page = new URL("../../../docs/walkthrough.md", import.meta.url);
const text = readFileSync(page, "utf8");
const scratch = scratchFolder();

// Starting workers would be most of the cost, and output never depends on them.
const DEFINE_COMMAND = `phrasemill() {
  case $1 in train | align | decode) set -- "$@" --threads 1 ;; esac
  "$NODE" "$CLI" "$@"
}`;

function run(command: string) {
  const { status, stdout, stderr } = spawnSync(
    "bash",
    ["-eo", "pipefail", "-c", `${DEFINE_COMMAND}\n${command}`],
    { cwd: scratch(""), env: { ...process.env, NODE: process.execPath, CLI: cliPath }, encoding: "utf8" },
  );
  expect(status, `${command}\n${stderr}`).toBe(0);
  return stdout;
}

it("shows what its commands print", async () => {
  let commands = 0;
  const fresh = text.replace(/(?<=^```console\n)[\s\S]*?(?=^```$)/gm, (block) =>
    Array.from(block.matchAll(/^\$ ((?:.*\\\n)*.*)\n/gm), ([typed, command]) => {
      commands++;
      return typed + run(command);
    }).join(""),
  );
  expect(commands).toBeGreaterThan(10);
  await expect(fresh).toMatchFileSnapshot(fileURLToPath(page));
});

it("links to files that exist", () => {
  const paths = Array.from(text.matchAll(/\]\(([\w./-]+)[#)]/g), ([, path]) => path);
  expect(paths.length).toBeGreaterThan(10);
  expect(paths.filter((path) => !existsSync(new URL(path, page)))).toEqual([]);
});
