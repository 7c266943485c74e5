/** The part that uses nothing of Node.js. Packages that also run in a browser import this entry alone. */
export {
  BOOLEAN,
  checkArgument,
  checkedItems,
  checkList,
  either,
  FUNCTION,
  ITERABLE,
  type Kind,
  LIST,
  listOf,
  NUMBER,
  OBJECT,
  type OptionKinds,
  oneOf,
  PATH,
  pickOptions,
  RUN_OPTIONS,
  SEED,
  strictOptions,
  TEXT,
  TEXTS,
} from "./argument-kinds.js";
export { withCapacity } from "./collections/arrays.js";
export { mixBits } from "./collections/hash.js";
export { PairIndex } from "./collections/pair-index.js";
export { FileError, PhrasemillError, UsageError } from "./errors.js";
export { checkpoint, type RunOptions } from "./progress.js";
