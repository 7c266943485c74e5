export { type CorpusReview, reviewCorpus } from "./noise/review-corpus.js";
export {
  PRESETS,
  REFINEMENTS,
  type Recipe,
  type Refinement,
  TRAIN_OPTIONS,
  type TrainOptions,
} from "./options.js";
export { storedPlan, type TrainingPlan } from "./plan.js";
export { STANDARD_DISTORTION_LIMIT } from "./profile.js";
export { formatBytes, formatCount, storedReport, type TrainingReport } from "./report.js";
export { isRemovable, retune } from "./retune.js";
export { train } from "./train.js";
export { BACKGROUND_OPTIONS } from "./with-background.js";
