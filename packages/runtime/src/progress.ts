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

/** A browser holds a timer back for 4 ms, and for a second in a hidden tab. It delivers a message at once. */
function afterMessage(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", () => {
    port1.close();
    callback();
  });
  port1.start();
  port2.postMessage(undefined);
}

const defer: (callback: () => void) => unknown =
  globalThis.setImmediate ?? (typeof MessageChannel === "function" ? afterMessage : setTimeout);

/** Lets timers and signal handlers run between two steps of a computation, and stops if it was aborted. */
export async function checkpoint(signal: AbortSignal | undefined): Promise<void> {
  await new Promise<void>((resolve) => defer(resolve));
  signal?.throwIfAborted();
}
