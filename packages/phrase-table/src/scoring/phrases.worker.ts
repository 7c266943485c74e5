export { scoreSourcePhrases } from "./phrase-scores.js";
export { countTargetPhrases } from "./target-counts.js";
