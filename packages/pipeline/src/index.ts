export { assess, complete, explain, type MessagesTask, translate } from "./engines/engine.worker.js";
export { EnginePool } from "./engines/engine-pool.js";
export { MOST_ALTERNATIVES, WIDEST_BEAM } from "./engines/options.js";
export {
  type EngineSetup,
  loadSetup,
  withEngineOf,
} from "./engines/setup.js";
export { threadsForText } from "./engines/thread-choice.js";
export type { FileReport, Volume } from "./files/file-report.js";
export {
  type OpenedDocument,
  openRows,
  type RowsOriginal,
  type SavedRows,
  saveRows,
} from "./files/file-rows.js";
export { translateFile, translateFileWith } from "./files/translate-file.js";
export { lookUpPhrase, type ModelInfo, modelInfo } from "./inspection/inspect.js";
export { ChangeQueue } from "./learning/change-queue.js";
export { readPairsForModel } from "./learning/pairs-for-model.js";
export { type ExportOptions, exportMoses } from "./moses/export.js";
export { type ImportOptions, importMoses } from "./moses/import.js";
export * from "./portable.js";
export * from "./public.js";
export type { SyncOptions } from "./sync/options.js";
export type { LanguageReport, SyncFinding } from "./sync/report.js";
export { sync } from "./sync/sync.js";
