/** A second door, to the frameworks' dialects. It loads their parsers, so only the readers of files use it. */
export { angularTag } from "./dialects/angular.js";
export { DIALECTS, dialectFor, evidentDialect } from "./dialects/choose-dialect.js";
export { type Dialect, type FormatString, writeEach } from "./dialects/dialect.js";
export { type Directives, directiveDialect, namesItsArgument } from "./dialects/directives.js";
export { formatString } from "./dialects/format-string.js";
export { formatForms } from "./dialects/plural-forms.js";
export { PRINTF } from "./dialects/printf.js";
export { QT_ARGUMENT, QT_COUNT } from "./dialects/qt.js";
