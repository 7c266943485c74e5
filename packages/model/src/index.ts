export { checkModel } from "./check-model.js";
export {
  asModelError,
  FORMAT_VERSION,
  isLockedError,
  isModelFile,
  LOCK_WAIT_MILLISECONDS,
} from "./file/model-access.js";
export { ModelFile } from "./file/model-file.js";
export { carryOverCorrections } from "./learning/carry-over.js";
export { checkPairs, hasText } from "./learning/check-pairs.js";
export { Learner } from "./learning/learner.js";
export { StoredAligner, wordsToAlign } from "./parts/aligner.js";
export { ApprovedTextsBuilder, type StoredTexts, withBackgroundTexts } from "./parts/approved-texts.js";
export {
  COMPOUNDS,
  componentOf,
  loadFeatureModel,
  NAMES,
  phraseTableOf,
  RESPELLING,
  UNITS,
} from "./parts/components.js";
export { storeCorpus, storedPairs } from "./parts/corpus.js";
export { countCorrections, listCorrections, type NewCorrection } from "./parts/corrections.js";
export { HABITS, learnHabits } from "./parts/habits.js";
export { storedTextsOf, storeMemory } from "./parts/memory.js";
export {
  decodingSettings,
  hasGuessedLanguages,
  modelLanguages,
  modelText,
  textCodec,
} from "./parts/settings.js";
export { closeEngine, withEngine } from "./reading/open-engines.js";
export { checkNotReplaced, readerOf, type SharedModel, shareModel } from "./reading/shared-model.js";
export { type UpgradeOptions, upgradeModel } from "./upgrade.js";
