/**
 * Node.js calls a signal's handler only between two pieces of synchronous work, so no thread here both works
 * and handles signals. A command that only reads has no handler, and the system ends it. One that writes runs in
 * a worker, while the main thread waits to clean up after it.
 */
import { isMainThread, workerData } from "node:worker_threads";
import { watchDisposable } from "@phrasemill/runtime";
import { handleSignals, setLeftovers, superviseWorker } from "./signals/stop.js";
import { writesFiles } from "./signals/writes-files.js";

const args = process.argv.slice(2);
// The system ends a container's first process for no signal that it does not handle.
const isFirstProcess = process.pid === 1;

async function runHere(): Promise<void> {
  if (isMainThread) {
    if (isFirstProcess) handleSignals();
    watchDisposable(setLeftovers);
  } else {
    (await import("./signals/worker-streams.js")).openStandardStreams();
    watchDisposable((paths) => workerData.postMessage(paths));
  }
  await (await import("./run-command.js")).runCommand();
}

if (isMainThread && (writesFiles(args) || (isFirstProcess && args[0] !== "serve")))
  superviseWorker(new URL(import.meta.url), args);
else void runHere();
