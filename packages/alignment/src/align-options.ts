import type { RunOptions } from "@phrasemill/runtime/portable";
import type { CorpusLinks } from "./links/links.js";
import type { LinkDecoding } from "./symmetrization/link-decoding.js";

export interface AlignOptions extends RunOptions {
  /** One of ALIGNER_NAMES; `joint` by default. */
  aligner?: string;
  /** One-way models and their iterations, such as `ibm1:5,hmm:5`, in place of `aligner`. */
  schedule?: string;
  /** By default `posterior` for `joint`, and `grow-diag-final-and` for the others. */
  symmetrization?: LinkDecoding;
  hardEm?: boolean;
  /** Leaves out the NULL word, as textbook examples do. For the classic and variational Bayes models. */
  noNull?: boolean;
  /** Ends a one-way model's training once its log-likelihood changes by less than this share. */
  tolerance?: number;
  seed?: number;
  /** `joint` refines these links in a few passes, where it would otherwise start from nothing. */
  roughLinks?: CorpusLinks;
  /** The most that the one-way models' index of word pairs may take. `joint` needs no index. */
  memoryBytes?: number;
}
