/** The main thread's part in ending the process. */
import { writeSync } from "node:fs";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { isMainThread, MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { errorCode, removePartialFile, superviseChanges, workerLimits } from "@phrasemill/runtime";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
type Signal = (typeof SIGNALS)[number];

/** Together these stay under the two seconds within which Ctrl-C ends any command. */
const MILLISECONDS_TO_WIND_UP = 1000;
const MILLISECONDS_FOR_A_CHANGE = 700;
const CLEAR_LINE = "\r\x1b[K";

const haltChanges = isMainThread ? superviseChanges() : undefined;
let isHandling = false;
let leftovers = (): readonly string[] => [];
let onStopRequest: (() => void) | undefined;

export function handleSignals(): void {
  if (isHandling) return;
  isHandling = true;
  process.on("exit", removeLeftovers);
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      if (onStopRequest === undefined) return stop(signal);
      onStopRequest();
      onStopRequest = undefined;
      if (signal === "SIGINT") setTimeout(stop, MILLISECONDS_TO_WIND_UP, signal).unref();
    });
  }
}

/** Waits for a signal, which then does not end the process at once. A second one does. */
export function stopRequested(): Promise<void> {
  handleSignals();
  return new Promise((resolve) => {
    onStopRequest = resolve;
  });
}

/** For a command that writes files on the main thread. */
export function setLeftovers(paths: readonly string[]): void {
  handleSignals();
  leftovers = (): readonly string[] => paths;
}

/** Runs `script` in a worker, which posts its leftovers, whenever they change, to the port that is its data. */
export function superviseWorker(script: URL, argv: string[]): void {
  const { port1, port2 } = new MessageChannel();
  let paths: string[] = [];
  leftovers = (): string[] => {
    for (let news = receiveMessageOnPort(port1); news; news = receiveMessageOnPort(port1))
      paths = news.message;
    return paths;
  };
  handleSignals();
  // The worker opens the standard streams itself.
  new Worker(script, {
    argv,
    workerData: port2,
    transferList: [port2],
    stdout: true,
    stderr: true,
    resourceLimits: workerLimits(),
  })
    .on("exit", (code) => process.exit(code))
    .on("error", (error) => {
      if (errorCode(error) !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      writeSync(2, "error: out of memory\n");
    });
}

function removeLeftovers(): void {
  for (const path of leftovers()) removePartialFile(path);
}

function stop(signal: Signal): void {
  haltChanges?.(MILLISECONDS_FOR_A_CHANGE);
  try {
    // A progress bar may be showing.
    if (isatty(2)) writeSync(2, CLEAR_LINE);
  } catch {
    // The terminal has gone.
  }
  removeLeftovers();
  // Dying of the signal waits for no thread, as an exit would. Windows cannot send one.
  if (process.platform !== "win32") process.removeAllListeners(signal).kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}
