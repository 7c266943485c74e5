export * from "./portable.js";
export { rankedLayout } from "./ranked/ranked-table.js";
export {
  buildPhraseTable,
  type TableOptions,
  type TableSummary,
  WORKED_EXAMPLE_WORDS,
} from "./scoring/build-table.js";
export { copyPhraseTable } from "./scoring/copy-table.js";
export { reorderingSize } from "./storage/phrase-pair.js";
export { copyBlocks, dropPhraseTable, PhraseWriter } from "./storage/phrase-writer.js";
