export { mert } from "./mert.js";
export { mira } from "./mira.js";
