import { withCapacity } from "@phrasemill/runtime/portable";
import { linkSource, linkTarget, packLink } from "../links/links.js";
import type { ExpectedLinks } from "./expected-links.js";
import {
  addCountEmissions,
  addSpellingEmissions,
  type EmissionInputs,
  setBackOffEmissions,
} from "./model/emissions.js";
import { HmmKernel } from "./model/hmm-kernel.js";
import { type JointModel, NULL_PROBABILITY } from "./model/joint-model.js";
import { SentenceStatistics } from "./model/sentence-statistics.js";
import { type JumpCounts, TransitionTable } from "./model/transitions.js";
import { BACK_OFF_LEVELS, type WordForms } from "./model/word-forms.js";

/** No jump is followed from a position less likely than this. */
const BEAM = 1e-4;
/** A count c becomes c² / (c + DISCOUNT), which shrinks the small ones most. */
const DISCOUNT = 0.3;

/** Computes both directions' link posteriors for one pair at a time. */
export class PairAligner implements EmissionInputs {
  readonly source: SentenceStatistics = new SentenceStatistics();
  readonly target: SentenceStatistics = new SentenceStatistics();
  readonly forward: HmmKernel = new HmmKernel(TransitionTable.SIZE, BEAM);
  readonly reverse: HmmKernel = new HmmKernel(TransitionTable.SIZE, BEAM);
  ownCounts: Float32Array = new Float32Array(0);
  /** Forward and reverse: ln p(generated side | other side) − ln p(generated side under a unigram model). */
  readonly logRatios: Float64Array = new Float64Array(2);
  private readonly forwardJumps = new TransitionTable(this.forward);
  private readonly reverseJumps = new TransitionTable(this.reverse);
  private wasCounted = false;

  constructor(private model: JointModel) {
    this.use(model);
  }

  use(model: JointModel): void {
    this.model = model;
    this.forwardJumps.use(model.sides[0].jumps);
    this.reverseJumps.use(model.sides[1].jumps);
  }

  /** Begins a pair that the model has not counted. */
  begin(sourceLength: number, targetLength: number): void {
    this.forward.resize(sourceLength, targetLength);
    this.reverse.resize(targetLength, sourceLength);
    this.ownCounts = withCapacity(this.ownCounts, sourceLength * targetLength).fill(
      0,
      0,
      sourceLength * targetLength,
    );
    this.source.ownLinks.fill(0, 0, sourceLength);
    this.target.ownLinks.fill(0, 0, targetLength);
    this.wasCounted = false;
  }

  /** Leave-one-out: takes the pair's earlier links out of the counts that it will see. */
  leaveOut({ starts, sizes, links, weights }: ExpectedLinks, pair: number): void {
    this.wasCounted = sizes[pair] >= 0;
    for (let entry = starts[pair]; entry < starts[pair] + sizes[pair]; entry++) {
      const from = linkSource(links[entry]);
      const to = linkTarget(links[entry]);
      this.ownCounts[from * this.forward.targetLength + to] = weights[entry];
      this.source.ownLinks[from] += weights[entry];
      this.target.ownLinks[to] += weights[entry];
    }
  }

  /** The words are indices into `forms`. Model 1's counts are all small, so they are not discounted. */
  setEmissions(
    forms: readonly WordForms[],
    sourceWords: Int32Array,
    targetWords: Int32Array,
    isModel1: boolean,
    looksUnlike: Uint8Array = new Uint8Array(sourceWords.length),
  ): void {
    const { tables, sides } = this.model;
    const discount = isModel1 ? 1e-9 : DISCOUNT;
    this.source.load(sides[0], forms[0], sourceWords, this.wasCounted);
    this.target.load(sides[1], forms[1], targetWords, this.wasCounted);
    setBackOffEmissions(this);
    for (let level = 0; level < BACK_OFF_LEVELS; level++)
      addCountEmissions(this, tables[level], level, discount);
    addSpellingEmissions(this, forms[0].spellings, forms[1].spellings, looksUnlike);
  }

  runModel1(): void {
    this.logRatios[0] = runModel1(this.forward);
    this.logRatios[1] = runModel1(this.reverse);
  }

  runHmm(jumpCounts?: readonly JumpCounts[]): void {
    this.logRatios[0] = runHmm(this.forward, this.forwardJumps, this.source, this.target, jumpCounts?.[0]);
    this.logRatios[1] = runHmm(this.reverse, this.reverseJumps, this.target, this.source, jumpCounts?.[1]);
  }

  /** The mean log ratio of a word. Above 0, the sides explain each other better than chance does. */
  score(): number {
    return (this.logRatios[0] + this.logRatios[1]) / (this.source.length + this.target.length);
  }

  /** Agreement (Liang et al. 2006): a link counts as the product of its two posteriors. */
  storeLinks(expectedLinks: ExpectedLinks, pair: number, minCount: number): void {
    let threshold = minCount;
    while (!this.tryStoringLinks(expectedLinks, pair, threshold)) threshold *= 1.5;
  }

  private tryStoringLinks(
    { starts, sizes, links, weights }: ExpectedLinks,
    pair: number,
    threshold: number,
  ): boolean {
    const { forward, reverse } = this;
    const { floats: reverseFloats, sourceLength: targetLength, targetLength: sourceLength } = reverse;
    let entry = starts[pair];
    for (let from = 0; from < sourceLength; from++) {
      const row = reverse.posteriors + from * reverse.stride;
      for (let to = 0; to < targetLength; to++) {
        if (reverseFloats[row + to] <= threshold) continue;
        const product = reverseFloats[row + to] * forward.posterior(from, to);
        if (!(product > threshold)) continue;
        if (entry === starts[pair + 1]) return false;
        links[entry] = packLink(from, to);
        weights[entry++] = product;
      }
    }
    sizes[pair] = entry - starts[pair];
    return true;
  }
}

/** Model 1 with NULL. It has no diagonal prior, which would mislead it where word orders differ. */
function runModel1({ floats, emissions, posteriors, sourceLength, targetLength, stride }: HmmKernel): number {
  const prior = (1 - NULL_PROBABILITY) / sourceLength;
  let logRatio = 0;
  for (let row = 0; row < targetLength * stride; row += stride) {
    let ratio = NULL_PROBABILITY;
    for (let from = 0; from < sourceLength; from++) ratio += prior * floats[emissions + row + from];
    const scale = prior / ratio;
    for (let from = 0; from < sourceLength; from++)
      floats[posteriors + row + from] = scale * floats[emissions + row + from];
    logRatio += Math.log(ratio);
  }
  return logRatio;
}

function runHmm(
  kernel: HmmKernel,
  jumps: TransitionTable,
  given: SentenceStatistics,
  generated: SentenceStatistics,
  counts: JumpCounts | undefined,
): number {
  const nullOdds = NULL_PROBABILITY / (1 - NULL_PROBABILITY);
  for (let to = 0; to < kernel.targetLength; to++)
    kernel.floats[kernel.nulls + to] = nullOdds * generated.nullWeights[to];
  jumps.prepare(given.contexts);
  const logWeight = kernel.run(counts !== undefined);
  if (counts !== undefined) jumps.count(given.contexts, counts);
  return logWeight + kernel.targetLength * Math.log(1 - NULL_PROBABILITY);
}
