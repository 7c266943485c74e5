export type { TrainingEntry } from "./catalogue/catalogue.js";
export type { Output } from "./document.js";
export type { TextFormat } from "./formats.js";
export { htmlDocument, htmlText } from "./html/html.js";
export type { EntryChange, Localisation, LocalisedEntry, LocalisedPair } from "./localisation.js";
export * from "./no-parsers.js";
export { plainText } from "./plain-text.js";
export { PluralFormsError } from "./po/plural-expression.js";
export { languageRule, type PluralForm, statedRule } from "./po/plural-forms.js";
export { headerLanguage } from "./po/po-header.js";
export { type GettextTexts, gettextPairs } from "./po/po-pairs.js";
export { isHeader, type PoEntry, PoParser } from "./po/po-syntax.js";
export { qtTrainingEntries, readQt } from "./qt/qt-file.js";
export type { Outline } from "./resources/outline.js";
export { pairResources } from "./resources/resource-pairs.js";
export { usfmVerses, type Verse } from "./usfm/usfm.js";
export { readXcstrings } from "./xcstrings/xcstrings-file.js";
export { xcstringsTrainingEntries } from "./xcstrings/xcstrings-training.js";
export { segmentText } from "./xliff/inline-codes.js";
export { isDraft } from "./xliff/xliff-drafts.js";
export {
  isHeaderUnit,
  isLocked,
  isUntranslated,
  languagesOf,
  type Segment,
  segmentPair,
  segmentsOf,
  UNIT_NAMES,
} from "./xliff/xliff-segments.js";
export {
  allText,
  childrenNamed,
  descendants,
  inherited,
  readRecords,
  readRoot,
  type XmlElement,
} from "./xml/xml.js";
