export { buildPhraseTable, SCORE_NAMES, type TableSummary } from "./build-table.js";
export { IncrementalTable, TrainedCounts } from "./extended-table.js";
export { DISCONTINUOUS_LEFT, DISCONTINUOUS_RIGHT, MONOTONE, orientationNames, SWAP } from "./orientation.js";
export { RowReader, RowWriter } from "./packed-row.js";
export {
  PhrasePair,
  type ReorderingLayout,
  reorderingSize,
  SOURCE_GIVEN_TARGET,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "./phrase-pair.js";
export { createPhraseStore, PhraseStore } from "./phrase-store.js";
