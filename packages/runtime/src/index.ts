export { FUNCTION, ITERABLE, pickOptions } from "./arguments.js";
export { collectGarbage } from "./collect-garbage.js";
export type { ArrayType } from "./collections/arrays.js";
export { asFileError, errorCode } from "./errors.js";
export { refuseOverwritingInput, writeAtomically, writeTogether } from "./files/atomic-file.js";
export { builtFile } from "./files/built-file.js";
export { crc32 } from "./files/crc32.js";
export {
  DEEPEST_XML,
  LARGEST_WHOLE_FILE,
  LONGEST_LINE,
  LONGEST_XML_TEXT,
  TOO_LARGE,
  TOO_LONG,
  UNPACKS_TOO_FAR,
  unpacksTooFar,
} from "./files/input-limits.js";
export { removePartialFile, setDisposable, watchDisposable } from "./files/partial-files.js";
export { SpillFile } from "./files/spill-file.js";
export { superviseChanges, uninterrupted } from "./files/uninterrupted.js";
export { memoryLimit } from "./memory-limit.js";
export * from "./portable.js";
export { processWarning } from "./process-warning.js";
export type { Progress } from "./progress.js";
export { Database } from "./sqlite.js";
export { inTasks } from "./workers/map-in-order.js";
export { type PoolOptions, threadCount, WorkerPool, withWorkers } from "./workers/worker-pool.js";
