import { sentenceAt } from "@phrasemill/corpus/portable";
import { isAlignable } from "../links/limits.js";
import { type WeightedLinks, WeightedLinksBuilder } from "../links/weighted-links.js";
import type { LinkDecoding } from "../symmetrization/link-decoding.js";
import type { ExpectedLinks } from "./expected-links.js";
import type { CorpusSide } from "./m-step.js";
import type { JointModel } from "./model/joint-model.js";
import type { SentenceStatistics } from "./model/sentence-statistics.js";
import { emptyJumpCounts, type JumpCounts } from "./model/transitions.js";
import { PairAligner } from "./pair-aligner.js";
import { decodeLinks } from "./posterior-decoding.js";

/** Every `step`-th pair from `first` up to `end`. */
export interface PassTask {
  corpus: CorpusSide[];
  model: JointModel;
  expectedLinks: ExpectedLinks;
  first: number;
  end: number;
  step: number;
  isModel1: boolean;
  /** Jumps are counted on the pairs whose numbers it divides. */
  jumpStep: number;
  /** Each pair's score from the latest pass that left its own links out. */
  scores: Float32Array;
  /** By source token; see `addSpellingEmissions`. */
  looksUnlike: Uint8Array;
  /** In the last pass: how to decode the links. */
  decoding?: LinkDecoding;
}

export interface PassResult {
  /** Forward, then reverse. */
  logLikelihoods: number[];
  jumpCounts: JumpCounts[];
  links?: WeightedLinks;
}

/** Runs `alignBlock` on each block of a pass, and gives the results in the blocks' order. */
export type EStep = (
  blocks: readonly PassTask[],
  onDone: (done: number, total: number) => void,
) => Promise<PassResult[]>;

/** Smaller expected links are dropped. */
const MIN_MODEL1_COUNT = 0.0005;
const MIN_HMM_COUNT = 0.003;

/** Kept between tasks for its buffers alone. */
let aligner: PairAligner | undefined;

/** The E-step on one block of pairs. */
export function alignBlock(task: PassTask): PassResult {
  const { corpus, expectedLinks, isModel1, decoding } = task;
  aligner ??= new PairAligner(task.model);
  aligner.use(task.model);
  const forms = corpus.map((side) => side.forms);
  const { offsets } = corpus[0].sentences;
  const jumpCounts = [emptyJumpCounts(), emptyJumpCounts()];
  const logLikelihoods = [0, 0];
  const links = new WeightedLinksBuilder();
  for (let pair = task.first; pair < task.end; pair += task.step) {
    const source = sentenceAt(corpus[0].sentences, pair);
    const target = sentenceAt(corpus[1].sentences, pair);
    if (isAlignable(source.length, target.length)) {
      aligner.begin(source.length, target.length);
      // Leave-one-out, except when decoding: a rare word's own earlier link may be all that is known of it.
      if (!isModel1 && decoding === undefined) aligner.leaveOut(expectedLinks, pair);
      const looksUnlike = task.looksUnlike.subarray(offsets[pair], offsets[pair + 1]);
      aligner.setEmissions(forms, source, target, isModel1, looksUnlike);
      if (isModel1) aligner.runModel1();
      else aligner.runHmm(decoding === undefined && pair % task.jumpStep === 0 ? jumpCounts : undefined);
      logLikelihoods[0] += aligner.logRatios[0] + unigramLogProbability(aligner.target);
      logLikelihoods[1] += aligner.logRatios[1] + unigramLogProbability(aligner.source);
      if (decoding === undefined) {
        aligner.storeLinks(expectedLinks, pair, isModel1 ? MIN_MODEL1_COUNT : MIN_HMM_COUNT);
        task.scores[pair] = aligner.score();
      } else decodeLinks(aligner, decoding, links);
    }
    links.endPair();
  }
  return { logLikelihoods, jumpCounts, links: decoding && links.build() };
}

/** ln p(sentence) under a unigram model. */
function unigramLogProbability({ length, inverseUnigrams }: SentenceStatistics): number {
  let logProbability = 0;
  for (let start = 0; start < length; start += 16) {
    let product = 1;
    for (let position = start; position < Math.min(length, start + 16); position++)
      product *= inverseUnigrams[0][position];
    logProbability -= Math.log(product);
  }
  return logProbability;
}
