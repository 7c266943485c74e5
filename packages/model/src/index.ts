export { checkModel } from "./check-model.js";
export { copyModel, removeSentences } from "./copy-model.js";
export { carryOverCorrections } from "./disk/carry-over.js";
export { Learner } from "./disk/learner.js";
export { isModelFile, LOCK_WAIT_MILLISECONDS } from "./disk/model-access.js";
export { ModelFile } from "./disk/model-file.js";
export { closeEngine, withEngine } from "./disk/open-engines.js";
export { checkNotReplaced, type SharedModel, shareModel } from "./disk/shared-model.js";
export { StoredAligner } from "./disk/stored-aligner.js";
export { wordTranslationsOf } from "./disk/word-translations.js";
export { isLockedError } from "./file/model-errors.js";
export { wordsToAlign } from "./parts/aligner.js";
export {
  ApprovedTextsBuilder,
  type StoredTexts,
  textReader,
  withBackgroundTexts,
} from "./parts/approved-texts.js";
export { COMPOUNDS, componentOf, loadFeatureModel, NAMES, RESPELLING, UNITS } from "./parts/components.js";
export { storeCorpus, storedLinks, storedPairs } from "./parts/corpus.js";
export { HABITS, learnHabits } from "./parts/habits.js";
export { storedTextsOf, storeMemory } from "./parts/memory.js";
export * from "./portable.js";
export { type UpgradeOptions, upgradeModel } from "./upgrade.js";
