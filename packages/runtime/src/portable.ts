/** The door to the part of this package that uses nothing of Node.js. */

export {
  BOOLEAN,
  checkArgument,
  checkedItems,
  checkOptions,
  FUNCTION,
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
export {
  type ArrayType,
  IntList,
  type NumericArray,
  sharedArray,
  sharedCopy,
  withCapacity,
} from "./collections/arrays.js";
export { fromLatin1, fromUtf8, joinBytes, toLatin1, toUtf8, viewOf } from "./collections/bytes.js";
export { hashPair, hashText, mixBits } from "./collections/hash.js";
export { PairIndex } from "./collections/pair-index.js";
export type { SqlDatabase, SqlStatement } from "./database.js";
export { asFileError, DamagedData, errorCode, FileError, PhrasemillError, UsageError } from "./errors.js";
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
export { checkpoint, type Progress, type RunOptions } from "./progress.js";
export { type Kernel, loadKernel, loadKernelOr } from "./wasm-kernel.js";
