/** This package uses nothing of Node.js. */
export { alignDocuments, type DocumentPair, type SentenceLink } from "./align-documents.js";
export type { Segment } from "./side.js";
export type { WordListEntry } from "./words/known-pairs.js";
