/** A second door, to the part of the package that loads no parser, for code that runs at every start. */
export { type Assessment, type Assessments, assessEntry, isExact, isTooWeak } from "./assessment.js";
export { detectBinaryFormat, detectTextFormat, formatNamed, UnsupportedFormat } from "./detect-format.js";
export type { Document, DocumentOptions } from "./document.js";
export { FORMATS } from "./formats.js";
export { keptKeys, unusedPatterns, withoutKeys } from "./kept-keys.js";
export { readRows, type SentenceCutter } from "./rows/read-rows.js";
export { type FilledRow, type Row, type RowSource, textSource } from "./rows/row.js";
export { type RowFault, type RowLanguages, rowFault } from "./rows/row-faults.js";
export { type UnwrittenRow, writeRows } from "./rows/write-rows.js";
export { isStringCatalog } from "./signs.js";
export { escapeAttribute, escapeXml } from "./xml/xml-escape.js";
