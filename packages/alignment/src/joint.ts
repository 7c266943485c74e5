import { type ParallelCorpus, sentenceCount } from "@phrasemill/corpus";
import { builtFile, type RunOptions, sharedArray, withWorkers } from "@phrasemill/runtime";
import { buildCellIndex } from "./cell-index.js";
import { Direction } from "./direction.js";
import { JUMP_BUCKETS, jumpBucket } from "./forward-backward.js";
import type * as tasks from "./joint.worker.js";
import { concatenateLinks, type IterationReport, type WeightedLinks } from "./results.js";
import { TranslationTable } from "./translation-table.js";

const MODEL1_ITERATIONS = 4;
const HMM_ITERATIONS = 4;
const BLOCK_PAIRS = 2000;

export async function alignJointly(
  corpus: ParallelCorpus,
  options: RunOptions & { memoryBytes: number },
): Promise<{ links: WeightedLinks; iterations: IterationReport[] }> {
  const { source, target } = corpus;
  const sourceWords = corpus.sourceVocabulary.size;
  const index = await buildCellIndex(corpus, sourceWords, options.memoryBytes, options.signal);
  const indexed = { source, target, sourceWords, targetWords: corpus.targetVocabulary.size, index };
  const tables = [false, true].map((isReverse) => new TranslationTable(new Direction(indexed, isReverse)));
  const probabilities = tables.map((table) => sharedArray(Float32Array, table.counts.length).fill(1e-4));
  const counts = tables.map((table) => sharedArray(Uint32Array, table.counts.length));
  const prior = Array.from(
    { length: JUMP_BUCKETS },
    (_, bucket) => 1 / (1 + Math.abs(bucket - jumpBucket(1))),
  );
  let jumps = [prior, prior];
  const pairs = sentenceCount(source);
  const total = MODEL1_ITERATIONS + HMM_ITERATIONS;
  const iterations: IterationReport[] = [];
  const workerFile = builtFile(import.meta.url, "joint.worker.js");
  const blocks = await withWorkers<typeof tasks, WeightedLinks[]>(workerFile, options, async (pool) => {
    for (let done = 0; ; done++) {
      options.onProgress?.({ stage: "aligning words", done, total });
      const isHmm = done >= MODEL1_ITERATIONS;
      const results = await pool.map(
        "expectByAgreement",
        Array.from({ length: Math.ceil(pairs / BLOCK_PAIRS) }, (_, block) => ({
          corpus: indexed,
          first: block * BLOCK_PAIRS,
          end: Math.min(pairs, (block + 1) * BLOCK_PAIRS),
          probabilities,
          counts,
          jumps: isHmm ? jumps : undefined,
        })),
      );
      for (const way of [0, 1]) {
        iterations.push({
          model: isHmm ? "hmm" : "ibm1",
          direction: way === 0 ? "forward" : "reverse",
          iteration: 1 + done - (isHmm ? MODEL1_ITERATIONS : 0),
          logLikelihood: results.reduce((sum, result) => sum + result.logLikelihoods[way], 0),
        });
      }
      if (done === total - 1) return results.map((result) => result.links);
      counts[1].set(counts[0].subarray(0, index.cellSources.length));
      for (const [way, table] of tables.entries()) {
        for (let cell = 0; cell < table.counts.length; cell++) table.counts[cell] = counts[way][cell] + 0.1;
        table.normalize();
        probabilities[way].set(table.probabilities);
        counts[way].fill(0);
      }
      if (!isHmm) continue;
      jumps = [0, 1].map((way) =>
        prior.map((weight, bucket) =>
          results.reduce((sum, result) => sum + result.jumps[way][bucket], weight),
        ),
      );
    }
  });
  return { links: concatenateLinks(blocks), iterations };
}
