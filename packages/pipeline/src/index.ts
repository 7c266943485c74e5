export { ModelFile } from "./model-file.js";
