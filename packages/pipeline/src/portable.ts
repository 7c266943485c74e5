/** The door to the part of this package that uses nothing of Node.js. */
export {
  COMPLETE_OPTIONS,
  type CompleteOptions,
  EXPLAIN_OPTIONS,
  type ExplainOptions,
  TRANSLATOR_OPTIONS,
  type TranslatorOptions,
  withOptions,
} from "./engines/options.js";
export {
  checkContent,
  type DocumentOptions,
  type TranslatedDocument,
  translateAsGiven,
} from "./files/content-call.js";
export { encodedText } from "./files/encode-text.js";
export {
  type OpenedDocument,
  openRows,
  type RowsOriginal,
  type SavedRows,
  saveRows,
} from "./files/file-rows.js";
export { translateBytes } from "./files/translate-document.js";
export { phrasesStartingWith } from "./inspection/longer-phrases.js";
