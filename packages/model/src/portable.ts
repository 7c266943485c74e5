/** The door to the part of this package that uses nothing of Node.js. */
export { checkHeader, FORMAT_VERSION, HEADER_BYTES, parseHeader } from "./file/header.js";
export { ModelData } from "./file/model-data.js";
export { asModelError } from "./file/model-errors.js";
export { checkPairs, hasText } from "./learning/check-pairs.js";
export { ModelLearner } from "./learning/model-learner.js";
export { phraseTableOf } from "./parts/components.js";
export { countCorrections, listCorrections, type NewCorrection } from "./parts/corrections.js";
export {
  decodingSettings,
  hasGuessedLanguages,
  modelLanguages,
  modelText,
  textCodec,
} from "./parts/settings.js";
export { loadParts, readerOf } from "./reader.js";
