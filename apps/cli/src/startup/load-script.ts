/**
 * Finding, reading and parsing modules took half of a short run. So the command and all its workers are one script,
 * whose parts start only when they are asked for, and whose compiled code is kept. scripts/command-build.mjs makes it.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { getEnvironmentData, isMainThread, setEnvironmentData } from "node:worker_threads";
import { writesFiles } from "../signals/writes-files.js";
import { CodeCache } from "./code-cache.js";

/** The build puts in the script's hash, and the names of the commands. */
declare const BUILD: string;
declare const COMMAND_NAMES: readonly string[];

type Parts = Record<string, () => unknown>;

const COMMAND_KEY = "phrasemill command";

function loadParts(): Parts {
  const args = process.argv.slice(2);
  if (isMainThread && COMMAND_NAMES.includes(args[0]) && !process.env.NODE_DISABLE_COMPILE_CACHE)
    setEnvironmentData(COMMAND_KEY, args[0]);
  const command = getEnvironmentData(COMMAND_KEY) as string | undefined;
  const cache = command === undefined ? undefined : new CodeCache(command, BUILD);
  const filename = join(__dirname, "script.cjs");
  const cachedData = cache?.read();
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });

  // The cache holds the functions that have run, so only the thread that has done a command's work may write it.
  const isWorking = args[0] === command && !args.includes("--help") && isMainThread !== writesFiles(args);
  if (isWorking && (cachedData === undefined || script.cachedDataRejected))
    process.on("exit", (code) => code === 0 && cache?.write(() => script.createCachedData()));

  const require = createRequire(filename);
  return script.runInThisContext()(
    (name: string): unknown => require(name.startsWith("file:") ? fileURLToPath(name) : name),
    pathToFileURL(join(__dirname, "../cli.js")).href,
  );
}

export const parts: Parts = loadParts();
