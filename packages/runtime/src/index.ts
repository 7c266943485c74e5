export { ITERABLE, pickOptions } from "./arguments.js";
export { collectGarbage } from "./collect-garbage.js";
export { refuseOverwritingInput, writeAtomically, writeTogether } from "./files/atomic-file.js";
export { builtFile } from "./files/built-file.js";
export { removePartialFile, setDisposable, watchDisposable } from "./files/partial-files.js";
export { SpillFile } from "./files/spill-file.js";
export { superviseChanges, uninterrupted } from "./files/uninterrupted.js";
export { freeAddresses, memoryLimit } from "./memory-limit.js";
export * from "./portable.js";
export { processWarning } from "./process-warning.js";
export { Database } from "./sqlite.js";
export { inTasks } from "./workers/map-in-order.js";
export {
  type PoolOptions,
  threadCount,
  WorkerPool,
  withWorkers,
  workerLimits,
} from "./workers/worker-pool.js";
