import { sentenceAt } from "@phrasemill/corpus";
import { isAlignable } from "../links/limits.js";
import { type WeightedLinks, WeightedLinksBuilder } from "../links/weighted-links.js";
import type { ReadOut } from "../symmetrization/link-decoding.js";
import type { LinkStore } from "./expected-links.js";
import type { CorpusSide } from "./m-step.js";
import type { JointModel } from "./model/joint-model.js";
import type { SentenceSide } from "./model/sentence-statistics.js";
import { emptyJumpCounts, type JumpCounts } from "./model/transitions.js";
import { PairAligner } from "./pair-aligner.js";
import { readLinks } from "./posterior-decoding.js";

/** Every `step`-th pair from `first` up to `end`. */
export interface PassTask {
  corpus: CorpusSide[];
  model: JointModel;
  store: LinkStore;
  first: number;
  end: number;
  step: number;
  isModel1: boolean;
  /** Jumps are counted on the pairs whose numbers it divides. */
  jumpStep: number;
  /** Each pair's score from the latest pass that left its own links out. */
  scores: Float32Array;
  /** In the last pass: how to read the links out. */
  readOut?: ReadOut;
}

export interface PassResult {
  /** Forward, then reverse. */
  logLikelihoods: number[];
  jumpCounts: JumpCounts[];
  links?: WeightedLinks;
}

/** Smaller expected links are dropped. */
const LEAST_MODEL1_COUNT = 0.0005;
const LEAST_HMM_COUNT = 0.003;

/** Kept between tasks for its buffers alone. */
let aligner: PairAligner | undefined;

/** The E-step on one block of pairs. */
export function alignBlock(task: PassTask): PassResult {
  const { corpus, store, isModel1, readOut } = task;
  aligner ??= new PairAligner(task.model);
  aligner.use(task.model);
  const forms = corpus.map((side) => side.forms);
  const jumpCounts = [emptyJumpCounts(), emptyJumpCounts()];
  const logLikelihoods = [0, 0];
  const links = new WeightedLinksBuilder();
  for (let pair = task.first; pair < task.end; pair += task.step) {
    const source = sentenceAt(corpus[0].sentences, pair);
    const target = sentenceAt(corpus[1].sentences, pair);
    if (isAlignable(source.length, target.length)) {
      aligner.begin(source.length, target.length);
      // At the end a rare word may lean on its own earlier link, which was found without that help.
      if (!isModel1 && readOut === undefined) aligner.leaveOut(store, pair);
      aligner.setEmissions(forms, source, target, isModel1);
      if (isModel1) aligner.runModel1();
      else aligner.runHmm(readOut === undefined && pair % task.jumpStep === 0 ? jumpCounts : undefined);
      logLikelihoods[0] += aligner.logRatios[0] + logChance(aligner.target);
      logLikelihoods[1] += aligner.logRatios[1] + logChance(aligner.source);
      if (readOut === undefined) {
        aligner.storeLinks(store, pair, isModel1 ? LEAST_MODEL1_COUNT : LEAST_HMM_COUNT);
        task.scores[pair] = aligner.score();
      } else readLinks(aligner, readOut, links);
    }
    links.endPair();
  }
  return { logLikelihoods, jumpCounts, links: readOut && links.build() };
}

/** ln p(sentence) by word frequencies alone. */
function logChance({ length, rarities }: SentenceSide): number {
  let logProbability = 0;
  for (let start = 0; start < length; start += 16) {
    let product = 1;
    for (let position = start; position < Math.min(length, start + 16); position++)
      product *= rarities[0][position];
    logProbability -= Math.log(product);
  }
  return logProbability;
}
