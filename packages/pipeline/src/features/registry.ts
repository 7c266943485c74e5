/** The trained features, one line each. */
export { classLanguageModel } from "./class-language-model.js";
export { languageModel } from "./language-model.js";
export { textEdges } from "./text-edges.js";
export { wordChoice } from "./word-choice.js";
export { wordOmission } from "./word-omission.js";
export { wordOrder } from "./word-order.js";
