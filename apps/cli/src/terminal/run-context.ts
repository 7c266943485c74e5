import type { RunOptions } from "@phrasemill/runtime";
import { ProgressDisplay } from "./progress-display.js";

const display = new ProgressDisplay();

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

/** Connects a package's function to the terminal: progress and warnings. */
export function runOptions(flags: { threads?: number } = {}): RunOptions {
  return {
    threads: flags.threads,
    onProgress: (progress) => display.update(progress),
    onWarning: warn,
  };
}
