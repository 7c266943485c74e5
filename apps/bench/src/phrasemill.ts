/** Phrasemill is measured as people run it: through the bundled command. */
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { readFile } from "node:fs/promises";
import type { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { Corpus } from "./corpora.js";
import { type CommandOptions, type Cost, runCommand } from "./run-command.js";

const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

export interface Training extends Cost {
  stages: { name: string; seconds: number; peakMemoryBytes: number }[];
  devBleu?: number;
  modelBytes?: number;
}

export interface Decoding extends Cost {
  bleu: number;
}

/** `cli` names the command of another build. */
export function runPhrasemill(
  args: readonly string[],
  options: CommandOptions,
  cli: string = CLI,
): Promise<Cost> {
  return runCommand([process.execPath, cli, ...args], options);
}

/** Starts a command to talk to. It ends with this process at the latest. */
export function startPhrasemill(args: readonly string[]): ChildProcessByStdio<Writable, Readable, null> {
  const child = spawn(process.execPath, [CLI, ...args], { stdio: ["pipe", "pipe", "inherit"] });
  process.on("exit", () => child.kill());
  return child;
}

export async function train(
  corpus: Corpus,
  model: string,
  flags: readonly string[],
  cli?: string,
): Promise<Training> {
  const stdout = `${model}.json`;
  const cost = await runPhrasemill(
    [
      ...["train", "--model", model, "--force", "--json"],
      ...["--source", corpus.train.source, "--target", corpus.train.target],
      ...["--dev-source", corpus.dev.source, "--dev-target", corpus.dev.target],
      ...["--source-lang", corpus.languages.source, "--target-lang", corpus.languages.target],
      ...(corpus.isRaw ? [] : ["--tokenized"]),
      ...flags,
    ],
    { stdout, log: `${model}.log` },
    cli,
  );
  return { ...JSON.parse(await readFile(stdout, "utf8")), ...cost };
}

/** Translates the test set into `output`, and scores it. */
export async function decode(
  corpus: Corpus,
  model: string,
  output: string,
  flags: readonly string[],
  cli?: string,
): Promise<Decoding> {
  const args = ["decode", "--model", model, "--input", corpus.test.source, ...flags];
  const cost = await runPhrasemill(args, { stdout: output, log: `${output}.log` }, cli);
  return { ...cost, bleu: await testBleu(corpus, output) };
}

export async function testBleu(corpus: Corpus, hypothesis: string): Promise<number> {
  const stdout = `${hypothesis}.bleu.json`;
  await runPhrasemill(
    [
      ...["eval", "--reference", corpus.test.target, "--hypothesis", hypothesis],
      ...["--metric", "bleu", "--tokenize", corpus.isRaw ? "13a" : "none", "--json"],
    ],
    { stdout, log: `${hypothesis}.bleu.log` },
  );
  return JSON.parse(await readFile(stdout, "utf8")).bleu.score;
}
