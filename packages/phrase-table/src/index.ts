export {
  type ExtractedPair,
  explainSpan,
  extractPhrasePairs,
  type LinkedPair,
  type Span,
  type SpanVerdict,
} from "./extraction/explain-extraction.js";
export { IncrementalTable, TrainedCounts } from "./incremental/incremental-table.js";
export {
  buildPhraseTable,
  SCORE_NAMES,
  type TableOptions,
  type TableSummary,
  WORKED_EXAMPLE_WORDS,
} from "./scoring/build-table.js";
export { copyPhraseTable } from "./scoring/copy-table.js";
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
  type ReorderingLayout,
  reorderingSize,
  SOURCE_GIVEN_TARGET,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "./storage/phrase-pair.js";
export { PhraseStore } from "./storage/phrase-store.js";
export { dropPhraseTable, PhraseWriter } from "./storage/phrase-writer.js";
