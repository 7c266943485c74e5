export { scoreSourcePhrases } from "./scoring.js";
export { countTargetPhrases } from "./target-counts.js";
