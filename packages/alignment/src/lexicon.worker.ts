export { trainFromSeed } from "./lexicon/restart.js";
