import { existsSync, mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { Report } from "./report.js";

export interface SuiteFlags {
  data: string;
  work: string;
  threads: number;
}

/** Adds a suite's command, with the options that all suites have. */
export function suiteCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .requiredOption("--data <dir>", "the folder that holds the corpora", existingPath)
    .option("--work <dir>", "where models, logs and results are kept", (path) => resolve(path), "bench-work")
    .option("--threads <n>", "threads for every system", positiveNumber, availableParallelism());
}

/** Opens the report that is saved in the work folder, and printed when the run ends in whatever way. */
export function startReport(suite: string, flags: SuiteFlags): Report {
  const time = new Date().toISOString().replace(/[-:]|\..*/g, "");
  const report = new Report(join(workFolder(flags), `${suite}-${time}`));
  process.on("exit", () => {
    process.stdout.write(report.markdown());
    process.stderr.write(`Results: ${report.stem}.json and .md\n`);
  });
  return report;
}

/** Makes a folder inside the work folder, and returns its absolute path. */
export function workFolder(flags: SuiteFlags, ...names: string[]): string {
  const folder = resolve(flags.work, ...names);
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function existingPath(path: string): string {
  if (!existsSync(path)) throw new InvalidArgumentError("No such file or folder.");
  return resolve(path);
}

export function positiveNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Expected a whole number of at least 1.");
  return Number(text);
}

/** An option parser for values with commas between them. */
export function listOf<Value>(parse: (text: string) => Value): (text: string) => Value[] {
  return (text: string): Value[] => text.split(",").map((item) => parse(item));
}

/** An option parser for one of some names. */
export function oneOf<Name extends string>(names: readonly Name[]): (text: string) => Name {
  return (text: string): Name => {
    const name = names.find((candidate) => candidate === text);
    if (name === undefined) throw new InvalidArgumentError(`Expected any of ${names.join(", ")}.`);
    return name;
  };
}
