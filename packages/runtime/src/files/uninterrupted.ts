/** Lets one thread end the process without cutting another short in the middle of a change to a file. */
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const KEY = "phrasemill file changes";
/** The two cells that all threads share. */
const UNDER_WAY = 0;
const IS_HALTED = 1;

/** For a program's main thread, before it starts others. Returns the function that stops all changes. */
export function superviseChanges(): (milliseconds: number) => void {
  const state = new Int32Array(new SharedArrayBuffer(8));
  setEnvironmentData(KEY, state);
  return (milliseconds) => {
    Atomics.store(state, IS_HALTED, 1);
    const end = performance.now() + milliseconds;
    while (Atomics.load(state, UNDER_WAY) > 0 && performance.now() < end)
      Atomics.wait(state, IS_HALTED, 1, 5);
  };
}

/** Runs a short change, which must not wait for anything. Once the process is ending, it never starts. */
export function uninterrupted<Result>(change: () => Result): Result {
  const state = getEnvironmentData(KEY) as Int32Array | undefined;
  if (state === undefined) return change();
  Atomics.add(state, UNDER_WAY, 1);
  try {
    if (Atomics.load(state, IS_HALTED) === 0) return change();
  } finally {
    Atomics.sub(state, UNDER_WAY, 1);
  }
  for (;;) Atomics.wait(state, IS_HALTED, 1);
}
