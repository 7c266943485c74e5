import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { scratchFolder, testData } from "test-files";
import { asFlags, cheaply, sampleCorpus, sampleModel, untuned } from "test-training";
import { beforeAll, describe, expect, test } from "vitest";
import { cliPath, phrasemill } from "../cli.fixture.js";

const file = scratchFolder();
const model = file("model.db");
const sample = asFlags(sampleCorpus());
const briefly = asFlags({ ...cheaply, tuningRounds: 5, threads: 2 });
const unseen = file("unseen.de", readFileSync(testData("sample/dev.de"), "utf8").split("\n", 25).join("\n"));
const named = (prefix) => readdirSync(file(".")).filter((name) => name.startsWith(prefix));

function expectRefusal({ status, stderr, stdout }, message, code = 1) {
  expect({ status, stdout }).toEqual({ status: code, stdout: "" });
  expect(stderr.split("\n").filter((line) => /^(error|\s+at )/.test(line))).toEqual([
    expect.stringMatching(message),
  ]);
}

beforeAll(() => sampleModel(model, untuned));

describe("train", () => {
  test.each([
    ["a missing file", () => [file("absent"), file("one", "a\n")], /absent: no such file/],
    ["unequal line counts", () => [file("three", "a\nb\nc\n"), file("one", "a\n")], /3.*1|1.*3/],
    ["an empty corpus", () => [file("empty", ""), file("empty2", "")], /empty/],
  ])("refuses %s, and leaves no model", (_, files, message) => {
    const [source, target] = files();
    expectRefusal(
      phrasemill(["train", "--source", source, "--target", target, "--model", file("none.db")]),
      message,
    );
    expect(named("none")).toEqual([]);
  });

  test("refuses too little --memory, and with the amount that it names makes the same model", () => {
    const flags = [
      "train",
      ...sample,
      "--model",
      file("small.db"),
      ...asFlags({ ...untuned, threads: 2 }),
      "--memory",
    ];
    expectRefusal(phrasemill([...flags, "plenty"]), /a size such as 800M/, 2);
    const refusal = phrasemill([...flags, "0.1G"]);
    expectRefusal(refusal, /needs about \d+ MB, and --memory allows 100 MB/);
    expect(named("small")).toEqual([]);
    expect(phrasemill([...flags, /about (\d+) MB/.exec(refusal.stderr)[1]]).status).toBe(0);
    const [bounded, free] = [file("small.db"), model].map(
      (path) => phrasemill(["decode", "--model", path, "--input", unseen, "--json", "--threads", "1"]).stdout,
    );
    expect(bounded).toContain("word-choice");
    expect(bounded).toBe(free);
  });

  test("refuses an existing model without --force, and an input as the model with it", () => {
    expectRefusal(phrasemill(["train", ...sample, "--model", model]), /already exists; use --force/);
    const corpus = file("pairs.txt", "a ||| x\n");
    expectRefusal(
      phrasemill(["train", "--corpus", corpus, "--model", corpus, "--force"]),
      /also an input/,
      2,
    );
  });

  test.each([
    ["SIGINT", 1],
    ["SIGKILL", 2],
  ])("%s keeps the old model whole", async (signal, leastFiles) => {
    const path = file(`${signal}.db`, readFileSync(model));
    const child = spawn(process.execPath, [
      cliPath,
      "train",
      ...sample,
      ...briefly,
      "--model",
      path,
      "--force",
    ]);
    for await (const line of createInterface(child.stderr)) if (line === "Tuning") break;
    child.kill(signal);
    await once(child, "exit");
    expect(readFileSync(path).equals(readFileSync(model))).toBe(true);
    expect(named(signal)).toHaveLength(leastFiles);
  });

  test("a write that fails half-way keeps the old model and leaves nothing else", () => {
    const path = file("limited.db", readFileSync(model));
    const command = [process.execPath, cliPath, "train", ...sample, ...briefly, "--model", path, "--force"];
    const result = spawnSync("sh", ["-c", 'ulimit -f 1000; exec "$@"', "sh", ...command], {
      encoding: "utf8",
    });
    expectRefusal(result, /limited\.db: .*disk/);
    expect(readFileSync(path).equals(readFileSync(model))).toBe(true);
    expect(named("limited")).toEqual(["limited.db"]);
  });
});

describe("decode", () => {
  test("gives one line for each line, cased and spaced", () => {
    const { stdout } = phrasemill(["translate", "--model", model], "Die Ferien dauern sechs Wochen.\n\nXqzt");
    expect(stdout).toBe("The holidays last six weeks.\n\nXqzt\n");
  });

  test("--nbest gives one line of JSON for each line", () => {
    const { stdout } = phrasemill(["decode", "--model", model, "--nbest", "3"], "Der Hund ist alt.\n\n");
    const [first, second] = stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(first.nbest).toHaveLength(3);
    expect(first.nbest[0].translation).toBe(first.translation);
    expect(second).toMatchObject({ translation: "", phrases: [] });
  });

  test("answers a line while its input is still open, and ends quietly when its reader goes", async () => {
    const child = spawn(process.execPath, [cliPath, "decode", "--model", model]);
    const errors = child.stderr.toArray();
    child.stdin.write("Die Ferien dauern sechs Wochen.\n");
    expect(String((await once(child.stdout, "data"))[0])).toBe("The holidays last six weeks.\n");
    child.stdout.destroy();
    child.stdin.write("Noch eine Zeile.\n");
    expect((await once(child, "exit"))[0]).toBe(0);
    expect(await errors).toEqual([]);
  });

  test("shards, joined, equal one run", () => {
    const run = (...flags) =>
      phrasemill(["decode", "--model", model, "--input", unseen, "--beam", "10", ...flags]).stdout;
    const shards = [1, 2, 3].map((index) => run("--shard", `${index}/3`, "--threads", "1"));
    expect(shards.map((text) => text.split("\n").length - 1)).toEqual([8, 8, 9]);
    expect(shards.join("")).toBe(run());
  });

  test("refuses a foreign, cut or newer model in one line", () => {
    const bytes = readFileSync(model);
    const newer = Buffer.from(bytes);
    newer.writeInt32BE(99, 60);
    expectRefusal(phrasemill(["decode", "--model", file("text.db", "hello")]), /is not a Phrasemill model/);
    expectRefusal(phrasemill(["decode", "--model", file("cut.db", bytes.subarray(0, -9000))]), /cut short/);
    expectRefusal(phrasemill(["decode", "--model", file("newer.db", newer)]), /format 99.*upgrade/);
  });
});

test("phrases lists the likeliest translation first, and info the stages", () => {
  expect(phrasemill(["phrases", "--model", model, "Hund"]).stdout.split("\n")[1]).toMatch(/^dog /);
  expect(phrasemill(["info", "--model", model]).stdout).toMatch(/^Corpus .* 1,000 pairs, de to en$/m);
});
