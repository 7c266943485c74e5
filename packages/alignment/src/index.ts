export { ALIGNER_NAMES, type AlignOptions, alignCorpus, type CorpusAlignment } from "./align-corpus.js";
export { MAX_SENTENCE_LENGTH } from "./limits.js";
export { type CorpusLinks, linkSource, linkTarget, packLink } from "./links.js";
export { formatLinks, parseLinks } from "./pharaoh.js";
export { READ_OUTS, type ReadOut } from "./read-out.js";
export type { IterationReport, WeightedLinks } from "./results.js";
export { SYMMETRIZATIONS, type Symmetrization, symmetrize } from "./symmetrize.js";
