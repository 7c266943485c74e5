/** The trained features, one line each. */
export { classLanguageModel } from "./class-language-model.js";
export { classOperationSequence } from "./class-operation-sequence.js";
export { languageModel } from "./language-model.js";
export { operationSequence } from "./operation-sequence.js";
export { wordChoice } from "./word-choice.js";
export { wordOmission } from "./word-omission.js";
export { wordOrder } from "./word-order.js";
