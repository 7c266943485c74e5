import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { scratchFolder, testData } from "test-files";
import { expect, test } from "vitest";
import { cliPath, phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const model = scratch("format-2.db", gunzipSync(readFileSync(testData("models/format-2.db.gz"))));

test.runIf(process.platform === "linux")("scores are the same with too few addresses for WebAssembly", () => {
  const args = ["decode", "--model", model, "--nbest", "3"];
  const input = "Mein Computer ist nicht kaputt.\n";
  const command = ["-c", 'ulimit -v 4000000; exec "$@"', "sh", process.execPath, cliPath, ...args];
  const { stdout, stderr } = spawnSync("sh", command, { input, encoding: "utf8" });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).features["word-choice"]).not.toBe(0);
  expect(stdout).toBe(phrasemill(args, input).stdout);
});

test.runIf(process.platform === "linux")(
  "training gives the same model with too few addresses, on any number of threads",
  () => {
    const [source, target] = ["de", "en"].map((language) => testData(`sample/train.${language}`));
    const [limited, free] = ["limited.db", "free.db"].map((name) => scratch(name));
    const args = [
      "train",
      "--source",
      source,
      "--target",
      target,
      "--preset",
      "fast",
      "--tuning-rounds",
      "0",
      "--threads",
      "8",
      "--model",
    ];
    const command = ["-c", 'ulimit -v 3000000; exec "$@"', "sh", process.execPath, cliPath, ...args, limited];
    expect(spawnSync("sh", command, { encoding: "utf8" }).status).toBe(0);
    phrasemill([...args.slice(0, -3), "--threads", "1", "--model", free]);
    const [one, other] = [limited, free].map(
      (own) => phrasemill(["decode", "--model", own, "--json", "--input", testData("sample/test.de")]).stdout,
    );
    expect(one).toContain("translation");
    expect(one).toBe(other);
  },
);
