import { type ParallelCorpus, sentenceCount } from "@phrasemill/corpus";
import { builtFile, type RunOptions, sharedArray, threadCount, withWorkers } from "@phrasemill/runtime";
import { indexCorpus } from "../em/direction.js";
import { linkSource, linkTarget, packLink } from "../links/links.js";
import { type WeightedLinks, WeightedLinksBuilder } from "../links/weighted-links.js";
import type { IterationReport } from "../results.js";
import { type LinkDecoding, mergeDirections } from "../symmetrization/link-decoding.js";
import type { ScheduleSettings } from "./schedule.js";
import type * as tasks from "./train-direction.worker.js";

/** Trains a schedule of one-way models in both directions, a thread for each, and symmetrises their links. */
export async function alignBySchedule(
  corpus: ParallelCorpus,
  settings: ScheduleSettings,
  decoding: LinkDecoding,
  options: RunOptions & { memoryBytes: number },
): Promise<{ links: WeightedLinks; iterations: IterationReport[] }> {
  const { source, target } = corpus;
  const indexed = await indexCorpus(corpus, options.memoryBytes, options.signal);
  const status = sharedArray(Int32Array, 2);
  const sweeps = settings.stages.reduce((sum, stage) => sum + stage.iterations, 1);
  const total = 2 * sweeps * Math.ceil(sentenceCount(source) / 100);
  const timer = setInterval(() => {
    if (options.signal?.aborted) Atomics.store(status, 1, 1);
    options.onProgress?.({ stage: "Aligning words", done: Math.min(Atomics.load(status, 0), total), total });
  }, 200);
  const [forward, reverse] = await withWorkers<typeof tasks, tasks.DirectionResult[]>(
    builtFile(import.meta.url, "models/train-direction.worker.js"),
    { ...options, threads: Math.min(threadCount(options), 2) },
    (pool) =>
      pool.map(
        "alignDirection",
        [false, true].map((isReverse) => ({ corpus: indexed, isReverse, settings, status })),
      ),
  ).finally(() => {
    clearInterval(timer);
    options.signal?.throwIfAborted();
  });

  const builder = new WeightedLinksBuilder();
  for (let pair = 0; pair < sentenceCount(source); pair++) {
    const sourceStart = source.offsets[pair];
    const targetStart = target.offsets[pair];
    const forwardLinks: number[] = [];
    const reverseLinks: number[] = [];
    for (let token = targetStart; token < target.offsets[pair + 1]; token++) {
      if (forward.positions[token] >= 0)
        forwardLinks.push(packLink(forward.positions[token], token - targetStart));
    }
    for (let token = sourceStart; token < source.offsets[pair + 1]; token++) {
      if (reverse.positions[token] >= 0)
        reverseLinks.push(packLink(token - sourceStart, reverse.positions[token]));
    }
    for (const link of mergeDirections(forwardLinks, reverseLinks, decoding)) {
      const sourceToken = sourceStart + linkSource(link);
      const targetToken = targetStart + linkTarget(link);
      const forwardPosterior =
        forward.positions[targetToken] === linkSource(link) ? forward.posteriors[targetToken] : 0;
      const reversePosterior =
        reverse.positions[sourceToken] === linkTarget(link) ? reverse.posteriors[sourceToken] : 0;
      builder.add(
        link,
        decoding === "forward"
          ? forwardPosterior
          : decoding === "reverse"
            ? reversePosterior
            : (forwardPosterior + reversePosterior) / 2,
      );
    }
    builder.endPair();
  }
  return { links: builder.build(), iterations: [...forward.iterations, ...reverse.iterations] };
}
