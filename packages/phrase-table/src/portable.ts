/** The door to the part of this package that uses nothing of Node.js. */
export {
  type ExtractedPair,
  explainSpan,
  extractPhrasePairs,
  type LinkedPair,
  type Span,
  type SpanVerdict,
} from "./extraction/explain-extraction.js";
export { IncrementalTable, TrainedCounts } from "./incremental/incremental-table.js";
export { RankedTable } from "./ranked/ranked-table.js";
export {
  DISCONTINUOUS_LEFT,
  DISCONTINUOUS_RIGHT,
  MONOTONE,
  orientationNames,
  SWAP,
} from "./scoring/reordering-counts.js";
export { RowReader, RowWriter } from "./storage/packed-row.js";
export {
  PhrasePair,
  type PhraseRow,
  type PhraseSource,
  type PhraseTable,
  type ReorderingLayout,
  SCORE_NAMES,
  SOURCE_GIVEN_TARGET,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "./storage/phrase-pair.js";
export { PhraseStore } from "./storage/phrase-store.js";
