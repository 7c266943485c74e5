export {
  type ArrayType,
  IntList,
  type NumericArray,
  sharedArray,
  sharedCopy,
  withCapacity,
} from "./arrays.js";
export { refuseOverwritingInput, writeAtomically } from "./atomic-file.js";
export { ChineseRestaurants, type RestaurantOptions } from "./chinese-restaurant.js";
export { collectGarbage } from "./collect-garbage.js";
export { asFileError, errorCode, FileError, PhrasemillError, UsageError } from "./errors.js";
export { hashPair, mixBits } from "./hash.js";
export { PairIndex } from "./pair-index.js";
export { removePartialFiles } from "./partial-files.js";
export { checkpoint, type Progress, type RunOptions } from "./progress.js";
export { Random } from "./random.js";
export { SpillFile } from "./spill-file.js";
export { type KernelMemory, loadKernel } from "./wasm-kernel.js";
export { builtFile, threadCount, WorkerPool, withWorkers } from "./worker-pool.js";
