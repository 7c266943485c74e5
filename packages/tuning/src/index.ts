export { type NbestList, rowSize } from "./nbest-pool.js";
export { bleuOfBest, TUNER_NAMES, type TunerName, tune } from "./tune.js";
