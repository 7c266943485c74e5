import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { scratchFolder, testData } from "test-files";
import { expect, test } from "vitest";
import { cliPath, phrasemill } from "../cli.fixture.js";

const model = scratchFolder()("format-2.db", gunzipSync(readFileSync(testData("models/format-2.db.gz"))));

test.runIf(process.platform === "linux")("scores are the same with too few addresses for WebAssembly", () => {
  const args = ["decode", "--model", model, "--nbest", "3"];
  const input = "Mein Computer ist nicht kaputt.\n";
  const command = ["-c", 'ulimit -v 4000000; exec "$@"', "sh", process.execPath, cliPath, ...args];
  const { stdout, stderr } = spawnSync("sh", command, { input, encoding: "utf8" });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).features["word-choice"]).not.toBe(0);
  expect(stdout).toBe(phrasemill(args, input).stdout);
});
