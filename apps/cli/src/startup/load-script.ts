/**
 * Finding, reading and parsing modules took half of a short run. So the command and all its workers are one script,
 * whose chunks start only when they are asked for, and whose compiled code is kept. scripts/command-build.mjs makes it.
 */

import { writesFiles } from "../signals/writes-files.js";
import { fs, requireModule, threads, vm } from "./builtins.js";
import { CodeCache } from "./code-cache.js";

/** The build puts in the script's hash, and the names of the commands. */
declare const BUILD: string;
declare const COMMAND_NAMES: readonly string[];

/** A chunk gets its imports through `load`, and returns its exports. */
type Chunk = (
  load: (name: string) => Promise<object>,
  url: string,
  require: NodeJS.Require,
) => Promise<object>;

const COMMAND_KEY = "phrasemill command";

function compileChunks(): Record<string, Chunk> {
  const { isMainThread } = threads;
  const args = process.argv.slice(2);
  if (isMainThread && COMMAND_NAMES.includes(args[0]) && !process.env.NODE_DISABLE_COMPILE_CACHE)
    threads.setEnvironmentData(COMMAND_KEY, args[0]);
  const command = threads.getEnvironmentData(COMMAND_KEY) as string | undefined;
  const cache = command === undefined ? undefined : new CodeCache(command, BUILD);
  const file = new URL("script.js", import.meta.url);
  const cachedData = cache?.read();
  const script = new vm.Script(fs.readFileSync(file, "latin1"), { filename: file.href, cachedData });

  // The cache holds the functions that have run, so only the thread that has done a command's work may write it.
  const isWorking = args[0] === command && !args.includes("--help") && isMainThread !== writesFiles(args);
  if (isWorking && (cachedData === undefined || script.cachedDataRejected))
    process.on("exit", (code) => code === 0 && cache?.write(() => script.createCachedData()));
  return script.runInThisContext();
}

const chunks = compileChunks();
const loaded = new Map<string, Promise<object>>();
const commandUrl = new URL("../cli.js", import.meta.url).href;

/** Does the work of `import()` for the script, whose own chunks have names that start with a dot. */
export async function load(name: string): Promise<object> {
  if (name.startsWith("node:"))
    return Object.create(requireModule(name), { default: { value: requireModule(name) } });
  if (!name.startsWith(".")) return import(name);
  if (!loaded.has(name)) loaded.set(name, chunks[name](load, commandUrl, requireModule));
  return loaded.get(name) as Promise<object>;
}
