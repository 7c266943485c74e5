export { collectGarbage } from "./collect-garbage.js";
export {
  type ArrayType,
  IntList,
  type NumericArray,
  sharedArray,
  sharedCopy,
  withCapacity,
} from "./collections/arrays.js";
export { hashPair, mixBits } from "./collections/hash.js";
export { PairIndex } from "./collections/pair-index.js";
export { asFileError, DamagedData, errorCode, FileError, PhrasemillError, UsageError } from "./errors.js";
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
export { checkpoint, type Progress, type RunOptions } from "./progress.js";
export { Database } from "./sqlite.js";
export { type Kernel, loadKernel, loadKernelOr } from "./wasm-kernel.js";
export { type PoolOptions, threadCount, WorkerPool, withWorkers } from "./workers/worker-pool.js";
