import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { Database } from "@phrasemill/runtime";
import { scratchFolder, testData } from "test-files";
import { expect, onTestFinished, test } from "vitest";
import { cliPath, phrasemill } from "../cli.fixture.js";
import { buildProgram } from "../program.js";
import { writesFiles } from "./writes-files.js";

const file = scratchFolder();
const bytes = gunzipSync(readFileSync(testData("models/format-1.db.gz")));
const model = file("model.db", bytes);
const named = (prefix) => readdirSync(file(".")).filter((name) => name.startsWith(prefix));

function start(args, env = {}) {
  const child = spawn(process.execPath, [cliPath, ...args], { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exit = once(child, "exit");
  const stop = async (signal = "SIGINT") => {
    child.kill(signal);
    expect(await exit).toEqual([null, signal]);
  };
  return { child, stop };
}

// Left alone, this is one synchronous call that outlasts the test by far.
test.each([
  ["SIGINT", []],
  ["SIGINT", ["--output", file("long.out")]],
  ["SIGTERM", ["--output", file("long.out")]],
])("%s ends a very long line on one thread, with %j", async (signal, flags) => {
  const { child, stop } = start(["decode", "--model", model, "--threads", "1", "--beam", "50000", ...flags]);
  child.stdin.write("Die Kinder\n");
  await once(flags.length === 0 ? child.stdout : child.stderr, "data");
  await new Promise((resolve) => child.stdin.end(`${"die Kinder sind im Büro ".repeat(20_000)}\n`, resolve));
  await setTimeout(500);
  expect(named("long")).toHaveLength(flags.length / 2);
  await stop(signal);
  expect(named("long")).toEqual([]);
});

test("Ctrl-C ends a wait for a lock, and leaves no journal", async () => {
  const path = file("locked.db", bytes);
  const reader = new Database(path, { readonly: true });
  onTestFinished(() => void reader.close());
  reader.exec("BEGIN; SELECT count(*) FROM words");
  const { child, stop } = start([
    "learn",
    "--model",
    path,
    "--corpus",
    file("pairs.txt", "Igel ||| hedgehog\nx ||| \n"),
  ]);
  await once(child.stderr, "data");
  await setTimeout(500);
  await stop();
  expect(named("locked")).toEqual(["locked.db"]);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test("Ctrl-C removes the demo's folder", async () => {
  mkdirSync(file("temporary"));
  const { child, stop } = start(["demo"], { TMPDIR: file("temporary") });
  await once(child.stderr, "data");
  expect(readdirSync(file("temporary"))).toHaveLength(1);
  await stop();
  expect(readdirSync(file("temporary"))).toEqual([]);
});

test("a command that writes a file still reads standard input, and keeps its exit code", () => {
  const flags = ["decode", "--model", model, "--output", file("piped.out")];
  expect(phrasemill([...flags, "--beam", "0"]).status).toBe(2);
  expect(existsSync(file("piped.out"))).toBe(false);
  expect(phrasemill(flags, "Xqzt\n").status).toBe(0);
  expect(readFileSync(file("piped.out"), "utf8")).toBe("Xqzt\n");
});

test("every flag whose help speaks of writing a file is known to write one", async () => {
  const calls = (command, words) => [
    ...command.options
      .filter(
        ({ flags, description }) =>
          /<(file|folder)>/.test(flags) && /\b(write|keep|save|where)\b/.test(description),
      )
      .map(({ long }) => [...words, long, "x"]),
    ...command.commands.flatMap((inner) => calls(inner, [...words, inner.name()])),
  ];
  const writing = calls(await buildProgram(undefined), []);
  expect(writing.length).toBeGreaterThan(10);
  expect(writing.filter((args) => !writesFiles(args))).toEqual([]);
  expect(writesFiles(["decode", "--model", "x"])).toBe(false);
});
