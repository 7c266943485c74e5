/** The door to the part of this package that uses nothing of Node.js. */

export { TrainedAligner, type WordPair } from "./joint/trained-aligner.js";
export { wordTranslations } from "./joint/word-translations.js";
export { withAddedLinks } from "./links/added-links.js";
export { MAX_SENTENCE_LENGTH } from "./links/limits.js";
export { type CorpusLinks, linkSource, linkTarget, packLink } from "./links/links.js";
export { formatLinks, parseLinks } from "./links/pharaoh.js";
export {
  type AlignedPair,
  type AlignerParameters,
  alignedPairAt,
  type CorpusAlignment,
  type IterationReport,
} from "./results.js";
export { LINK_DECODINGS, type LinkDecoding } from "./symmetrization/link-decoding.js";
export { symmetrize } from "./symmetrization/symmetrize.js";
export type { EmTrace, TracedIteration, TracedPair } from "./trace/em-trace.js";
export { recordEm, type TraceOptions } from "./trace/record-em.js";
