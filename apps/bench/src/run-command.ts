import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname } from "node:path";
import { PhrasemillError } from "@phrasemill/runtime";
import { processTree, residentBytes } from "./process-tree.js";

export interface Cost {
  /** By the clock, start-up included. */
  seconds: number;
  /** User and system time of all processes; NaN without GNU time. */
  cpuSeconds: number;
  /** The most that was resident at once, over the whole process tree. */
  peakMemoryBytes: number;
}

export interface CommandOptions {
  /** Receives standard error, and standard output unless that has a file. The command runs in its folder. */
  log: string;
  stdin?: string;
  stdout?: string;
  env?: Record<string, string>;
}

const MILLISECONDS_BETWEEN_SAMPLES = 100;
/** Sampling adds up processes but can miss a brief peak; GNU time gives the exact peak of the largest. */
const HAS_GNU_TIME = /GNU/.test(spawnSync("time", ["--version"], { encoding: "utf8" }).stdout ?? "");
const running = new Set<number>();

/** Runs a command, given absolute paths, and measures it. Throws unless it exits with 0. */
export async function runCommand(command: readonly string[], options: CommandOptions): Promise<Cost> {
  const usagePath = `${options.log}.usage`;
  const [program, ...args] = HAS_GNU_TIME
    ? ["time", "-qf", "%U %S %M", "-o", usagePath, ...command]
    : command;
  const log = openSync(options.log, "w");
  const stdin = options.stdin === undefined ? undefined : openSync(options.stdin, "r");
  const stdout = options.stdout === undefined ? undefined : openSync(options.stdout, "w");
  const started = performance.now();
  const child = spawn(program, args, {
    cwd: dirname(options.log),
    env: { ...process.env, ...options.env },
    stdio: [stdin ?? "ignore", stdout ?? log, log],
  });
  for (const file of [log, stdin, stdout]) if (file !== undefined) closeSync(file);
  const { pid } = child;
  if (pid === undefined) throw new PhrasemillError((await once(child, "error"))[0].message);

  running.add(pid);
  let sampledPeak = 0;
  const sampler = setInterval(() => {
    const bytes = processTree(pid).reduce((sum, member) => sum + residentBytes(member), 0);
    sampledPeak = Math.max(sampledPeak, bytes);
  }, MILLISECONDS_BETWEEN_SAMPLES);
  const [code, signal] = await once(child, "exit");
  const seconds = (performance.now() - started) / 1000;
  clearInterval(sampler);
  running.delete(pid);

  const [user, system, kilobytes] = HAS_GNU_TIME
    ? readFileSync(usagePath, "utf8").split(" ").map(Number)
    : [Number.NaN, Number.NaN, 0];
  rmSync(usagePath, { force: true });
  if (code !== 0) {
    const lastLine = readFileSync(options.log, "utf8").trimEnd().split("\n").at(-1)?.slice(0, 200);
    throw new PhrasemillError(
      `${basename(command[0])} ended with ${signal ?? code}: ${lastLine} (${options.log})`,
    );
  }
  return { seconds, cpuSeconds: user + system, peakMemoryBytes: Math.max(sampledPeak, 1024 * kilobytes) };
}

/** The cost of commands that ran one after another. */
export function totalCost(costs: readonly Cost[]): Cost {
  return {
    seconds: costs.reduce((sum, cost) => sum + cost.seconds, 0),
    cpuSeconds: costs.reduce((sum, cost) => sum + cost.cpuSeconds, 0),
    peakMemoryBytes: Math.max(...costs.map((cost) => cost.peakMemoryBytes)),
  };
}

/** Ends the commands under way, and all that they have started. */
export function stopCommands(): void {
  for (const pid of [...running].flatMap(processTree)) {
    try {
      process.kill(pid);
    } catch {
      // It has ended already.
    }
  }
}
