export { type NbestList, rowSize } from "./nbest-pool.js";
export { TUNING_METRICS, type TuningMetric } from "./objectives.js";
export { TUNER_NAMES, type TunerName, tune } from "./tune.js";
