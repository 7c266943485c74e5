/** `done` of `total` units of a stage are finished. `total` is absent where it cannot be known. */
export interface Progress {
  stage: string;
  done: number;
  total?: number;
}

/** What every long-running function accepts. */
export interface RunOptions {
  /** Defaults to the number of cores. Results never depend on it. */
  threads?: number;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  onWarning?: (message: string) => void;
}

/** A browser has only the slower one. */
const defer: (callback: () => void) => unknown = globalThis.setImmediate ?? setTimeout;

/** Lets timers and signal handlers run between two steps of a computation, and stops if it was aborted. */
export async function checkpoint(signal: AbortSignal | undefined): Promise<void> {
  await new Promise<void>((resolve) => defer(resolve));
  signal?.throwIfAborted();
}
