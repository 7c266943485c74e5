export { type NbestList, rowSize } from "./nbest-pool.js";
export { TUNING_METRICS, type TuningMetric } from "./objectives.js";
export { TUNER_NAMES, tune } from "./tune.js";
