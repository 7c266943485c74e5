/** The door to the part of this package that uses nothing of Node.js. */

export { estimateInMemory } from "./estimation/estimate.js";
export { LanguageModel } from "./query/language-model.js";
export { EMPTY_STATE, type LanguageModelTables } from "./query/layout.js";
