/** A second door, to the part of the package that loads no parser, for code that runs at every start. */
export { type Assessment, type Assessments, assessEntry, isExact, isTooWeak } from "./assessment.js";
export { detectBinaryFormat, detectTextFormat, formatNamed, UnsupportedFormat } from "./detect-format.js";
export type { Document } from "./document.js";
export { FORMATS } from "./formats.js";
export { isStringCatalog } from "./signs.js";
export { escapeAttribute, escapeXml } from "./xml/xml-escape.js";
