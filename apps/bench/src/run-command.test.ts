import { readFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { runCommand } from "./run-command.js";

const file = scratchFolder();

test("connects a command to its files", async () => {
  await runCommand(["sort"], { stdin: file("in", "b\na\n"), stdout: file("out"), log: file("log") });
  expect(readFileSync(file("out"), "utf8")).toBe("a\nb\n");
});

test("a failure gives the exit code, the last words and the log", async () => {
  const command = ["sh", "-c", "echo first; echo no luck >&2; exit 3"];
  await expect(runCommand(command, { log: file("log") })).rejects.toThrow(`3: no luck (${file("log")})`);
});

test.runIf(process.platform === "linux")("memory is added up over the process tree", async () => {
  // Each holds its memory until both have it, and then a little longer.
  const holder = file(
    "holder.cjs",
    `const fs = require("fs");
    globalThis.held = Buffer.alloc(1e8, 1);
    fs.appendFileSync("ready", "x");
    setInterval(() => fs.statSync("ready").size === 2 && setTimeout(process.exit, 700), 20);`,
  );
  const command = ["sh", "-c", '"$0" "$1" & "$0" "$1"; wait', process.execPath, holder];
  expect((await runCommand(command, { log: file("log") })).peakMemoryBytes).toBeGreaterThan(2e8);
});
