/**
 * The default aligner: Model 1, then an HMM, with both directions trained by agreement (Liang et al. 2006).
 * Training starts on an even sample of the corpus and widens it pass by pass, so that a large corpus is read
 * in full only a few times.
 */
import { type ParallelCorpus, sentenceCount, type Vocabulary } from "@phrasemill/corpus/portable";
import { sharedArray } from "@phrasemill/runtime/portable";
import type { AlignOptions } from "../align-options.js";
import type { CorpusLinks } from "../links/links.js";
import { type CountList, PairCounter } from "../links/pair-counts.js";
import { concatenateLinks } from "../links/weighted-links.js";
import type { AlignerParameters, CorpusAlignment, IterationReport } from "../results.js";
import type { LinkDecoding } from "../symmetrization/link-decoding.js";
import type * as tasks from "./e-step.worker.js";
import { withEStep } from "./e-step-host.js";
import { allocateExpectedLinks, startFrom } from "./expected-links.js";
import { type CorpusSide, estimateCounts, untrainedSide } from "./m-step.js";
import { buildCountTable } from "./model/count-table.js";
import type { JointModel, SideModel } from "./model/joint-model.js";
import { estimateJumps } from "./model/transitions.js";
import { emptyLevels, formsOf } from "./model/word-forms.js";
import { LeaveOneOutScorer } from "./pair-scorer.js";
import { packParameters } from "./stored-parameters.js";

/** The first sample has at most this many words on both sides, and each later one GROWTH times as many. */
const SAMPLE_WORDS = 200_000;
const GROWTH = 3;
/** On the first sample. */
const MODEL1_PASSES = 4;
const HMM_PASSES = 6;
/** On the whole of a larger corpus: as many as read about FULL_WORDS, since less text converges more slowly. */
const MIN_FULL_PASSES = 2;
const MAX_FULL_PASSES = 4;
const FULL_WORDS = 4_000_000;
/** Rough links need no sample and no Model 1. */
const REFINING_PASSES = 3;
/** Jumps have few parameters, and this many pairs fix them well. */
const JUMP_SAMPLE_PAIRS = 15_000;
/** Blocks are cut by their work, and never by the number of threads, so that sums come out the same. */
const BLOCK_CELLS = 1_000_000;
const MIN_BLOCKS = 8;

interface Pass {
  model: "ibm1" | "hmm";
  /** It visits every `step`-th pair. */
  step: number;
}

export async function alignJointly(
  corpus: ParallelCorpus,
  decoding: LinkDecoding,
  options: AlignOptions,
): Promise<CorpusAlignment> {
  const { roughLinks } = options;
  const pairs = sentenceCount(corpus.source);
  const passes = planPasses(
    corpus.source.tokens.length + corpus.target.tokens.length,
    roughLinks !== undefined,
  );
  const total = passes.reduce((sum, { step }) => sum + Math.ceil(pairs / step), 0);
  return withEStep(corpus.source.tokens.length, options, async (eStep) => {
    options.onProgress?.({ stage: "Aligning words", done: 0, total });
    const { corpusSides, vocabularies, sides } = prepare(corpus);
    const expectedLinks = allocateExpectedLinks(corpus, passes[0].step);
    if (roughLinks) startFrom(roughLinks, expectedLinks);
    const scores = sharedArray(Float32Array, pairs).fill(Number.NaN);
    const looksUnlike = sharedArray(Uint8Array, corpus.source.tokens.length);
    const iterations: IterationReport[] = [];
    let counts: CountList[] = vocabularies[0].map(() => new PairCounter().list());
    const modelOf = (lists: readonly CountList[]): JointModel => ({
      tables: lists.map((list, level) => buildCountTable(list, vocabularies[0][level].size)),
      sides,
    });
    let results: tasks.PassResult[] = [];
    let done = 0;
    for (const [index, { model, step }] of passes.entries()) {
      // M-step, on the expected links and jumps of the pass before.
      if (index > 0 || roughLinks)
        counts = await estimateCounts(corpusSides, expectedLinks, sides, options.signal);
      if (passes[index - 1]?.model === "hmm") {
        for (const [sideIndex, side] of sides.entries())
          side.jumps = estimateJumps(results.map((result) => result.jumpCounts[sideIndex]));
      }
      const visited = Math.ceil(pairs / step);
      const common = {
        corpus: corpusSides,
        model: modelOf(counts),
        expectedLinks,
        step,
        isModel1: model === "ibm1",
        jumpStep: step * Math.ceil(visited / JUMP_SAMPLE_PAIRS),
        scores,
        looksUnlike,
        decoding: index === passes.length - 1 ? decoding : undefined,
      };
      // E-step, or in the last pass decoding.
      results = await eStep(
        cutBlocks(corpus, step).map((block) => ({ ...common, ...block })),
        (blocks, allBlocks) =>
          options.onProgress?.({
            stage: "Aligning words",
            done: done + Math.round((visited * blocks) / allBlocks),
            total,
          }),
      );
      done += visited;
      const iteration = passes.slice(0, index + 1).filter((pass) => pass.model === model).length;
      for (const [sideIndex, direction] of (["forward", "reverse"] as const).entries()) {
        const logLikelihood = results.reduce((sum, result) => sum + result.logLikelihoods[sideIndex], 0);
        iterations.push({ model, direction, iteration, logLikelihood, pairs: visited });
      }
    }
    const links = concatenateLinks(results.flatMap((result) => result.links ?? []));
    return {
      links,
      scores,
      iterations,
      parameters: async () => packParameters({ counts, sides, vocabularies }),
      scorer: () =>
        new LeaveOneOutScorer(
          modelOf(counts),
          corpusSides.map(({ forms }) => forms),
          expectedLinks,
        ),
    };
  });
}

/** The parameters of this aligner, estimated from links that another one found. */
export async function parametersFromLinks(
  corpus: ParallelCorpus,
  links: CorpusLinks,
  signal: AbortSignal | undefined,
): Promise<AlignerParameters> {
  const { corpusSides, vocabularies, sides } = prepare(corpus);
  // Both directions together link no more than the room of a pair outside the first sample.
  const expectedLinks = allocateExpectedLinks(corpus, Infinity);
  startFrom(links, expectedLinks);
  return packParameters({
    counts: await estimateCounts(corpusSides, expectedLinks, sides, signal),
    sides,
    vocabularies,
  });
}

function prepare(corpus: ParallelCorpus): {
  corpusSides: CorpusSide[];
  vocabularies: Vocabulary[][];
  sides: SideModel[];
} {
  const vocabularies = [emptyLevels(), emptyLevels()];
  const corpusSides = [
    { sentences: corpus.source, forms: formsOf(corpus.sourceVocabulary.words, vocabularies[0], true) },
    { sentences: corpus.target, forms: formsOf(corpus.targetVocabulary.words, vocabularies[1], true) },
  ];
  return {
    corpusSides,
    vocabularies,
    sides: corpusSides.map((side, sideIndex) => untrainedSide(side, vocabularies[sideIndex])),
  };
}

function planPasses(words: number, isRefining: boolean): Pass[] {
  if (isRefining) return new Array<Pass>(REFINING_PASSES).fill({ model: "hmm", step: 1 });
  let step = 1;
  while (words / step > SAMPLE_WORDS) step *= GROWTH;
  const passes: Pass[] = [
    ...new Array<Pass>(MODEL1_PASSES).fill({ model: "ibm1", step }),
    ...new Array<Pass>(HMM_PASSES).fill({ model: "hmm", step }),
  ];
  if (step === 1) return passes;
  for (step /= GROWTH; step > 1; step /= GROWTH) passes.push({ model: "hmm", step });
  const full = Math.max(MIN_FULL_PASSES, Math.min(MAX_FULL_PASSES, Math.round(FULL_WORDS / words)));
  return [...passes, ...new Array<Pass>(full).fill({ model: "hmm", step: 1 })];
}

function cutBlocks({ source, target }: ParallelCorpus, step: number): { first: number; end: number }[] {
  const pairs = sentenceCount(source);
  const blocks: { first: number; end: number }[] = [];
  let first = 0;
  let cells = 0;
  for (let pair = 0; pair < pairs; pair += step) {
    cells +=
      (source.offsets[pair + 1] - source.offsets[pair]) * (target.offsets[pair + 1] - target.offsets[pair]);
    if (cells < BLOCK_CELLS && pair + step - first < pairs / MIN_BLOCKS && pair + step < pairs) continue;
    blocks.push({ first, end: pair + 1 });
    first = pair + step;
    cells = 0;
  }
  return blocks;
}
