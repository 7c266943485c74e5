import type { RunOptions } from "@phrasemill/runtime";
import { ProgressDisplay } from "./progress-display.js";

const display = new ProgressDisplay();
const interruption = new AbortController();

/** Writes a line for people, not for the next program in the pipe. */
export function tell(message: string): void {
  display.clear();
  process.stderr.write(`${message}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

export function clearProgress(): void {
  display.clear();
}

/** Makes the running command stop and clean up. */
export function interrupt(): void {
  interruption.abort();
}

let onStopRequest: (() => void) | undefined;

/** Waits for a signal, which then does not end the process. A second one does. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    onStopRequest = resolve;
  });
}

/** Returns whether the command was waiting for this, and so will end by itself. */
export function requestStop(): boolean {
  const waiting = onStopRequest;
  onStopRequest = undefined;
  waiting?.();
  return waiting !== undefined;
}

/** Connects a package's function to the terminal: progress, warnings and Ctrl-C. */
export function runOptions(flags: { threads?: number } = {}): RunOptions {
  return {
    threads: flags.threads,
    signal: interruption.signal,
    onProgress: (progress) => display.update(progress),
    onWarning: warn,
  };
}
