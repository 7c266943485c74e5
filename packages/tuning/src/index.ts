export { type NbestList, rowSize } from "./candidates.js";
export { bleuOfBest, TUNER_NAMES, type TunerName, tune } from "./tune.js";
