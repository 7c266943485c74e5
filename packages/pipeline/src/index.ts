export { lookUpPhrase, modelInfo } from "./inspect.js";
export { ModelFile } from "./model-file.js";
export { type ExportOptions, exportMoses } from "./moses/export.js";
export { type ImportOptions, importMoses } from "./moses/import.js";
export * from "./public.js";
export { StoredAligner, wordsToAlign } from "./stored-aligner.js";
export { PRESETS, REFINEMENTS } from "./training/options.js";
export { formatBytes, formatCount } from "./training/report.js";
export { MOST_ALTERNATIVES, WIDEST_BEAM } from "./translator.js";
