/** The door to the part of this package that uses nothing of Node.js. */

export {
  BOOLEAN,
  checkArgument,
  checkedItems,
  checkOptions,
  NUMBER,
  OBJECT,
  type OptionsSchema,
  oneOf,
  PATH,
  RUN_OPTIONS,
  type Schema,
  TEXT,
  TEXTS,
  wholeNumber,
} from "./arguments.js";
export { IntList, type NumericArray, sharedArray, sharedCopy, withCapacity } from "./collections/arrays.js";
export { hashPair, hashText, mixBits } from "./collections/hash.js";
export { PairIndex } from "./collections/pair-index.js";
export { DamagedData, FileError, PhrasemillError, UsageError } from "./errors.js";
export { checkpoint, type RunOptions } from "./progress.js";
export { type Kernel, loadKernel, loadKernelOr } from "./wasm-kernel.js";
