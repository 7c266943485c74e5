export { ALIGNER_NAMES, type AlignOptions, alignCorpus } from "./align-corpus.js";
export { type DictionaryEntry, dictionaryOf } from "./dictionary.js";
export type { AlignerParameters } from "./joint/parameters.js";
export { type LexiconWords, readHeldOut } from "./lexicon/held-out.js";
export { FEATURE_SETS, type FeatureSet, type FeatureTable, type Lexicon } from "./lexicon/lexicon.js";
export { model1Baselines } from "./lexicon/model1-baseline.js";
export type { Perplexity } from "./lexicon/perplexity.js";
export { scoreLexicon } from "./lexicon/score.js";
export { LEXICON_DEFAULTS } from "./lexicon/settings.js";
export { type LexiconOptions, type LexiconReport, trainLexicon } from "./lexicon/train.js";
export { MAX_SENTENCE_LENGTH } from "./limits.js";
export { type CorpusLinks, linkSource, linkTarget, packLink } from "./links.js";
export { formatLinks, parseLinks } from "./pharaoh.js";
export { READ_OUTS, type ReadOut } from "./read-out.js";
export {
  type AlignedPair,
  alignedPairAt,
  type CorpusAlignment,
  type IterationReport,
  type WeightedLinks,
} from "./results.js";
export { SYMMETRIZATIONS, type Symmetrization, symmetrize } from "./symmetrize.js";
export { TrainedAligner, type WordPair } from "./trained-aligner.js";
