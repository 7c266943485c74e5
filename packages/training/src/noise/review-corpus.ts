import {
  type CorpusInput,
  type CorpusSummary,
  type LoadOptions,
  type RawPair,
  sentenceAt,
} from "@phrasemill/corpus";
import { loadLoggedCorpus } from "../inputs/corpus-log.js";
import { findNoise, NO_NOISE } from "./find-noise.js";
import { noiseWarnings } from "./noise-warnings.js";
import { sum } from "./sample.js";
import { keptPairs, reportWithout } from "./without-noise.js";
import { WordingJudge } from "./wording/wording-judge.js";

export interface CorpusReview {
  summary: CorpusSummary;
  /** Gives the pairs that training keeps, in the order of reading. */
  kept(): Generator<RawPair>;
  /** Gives all others, with the reason as `skipped`. */
  rejected(): Generator<RawPair>;
}

/** Reads and judges a corpus exactly as training does. */
export async function reviewCorpus(
  input: CorpusInput,
  options: LoadOptions & { keepAll?: boolean },
): Promise<CorpusReview> {
  const reasons: (string | undefined)[] = [];
  /** The log has no text for a pair with an empty side. */
  const textless = new Map<number, RawPair>();
  const onPairs = (pairs: readonly RawPair[], faults: readonly (string | undefined)[]): void => {
    for (const [at, pair] of pairs.entries()) {
      if (pair.skipped !== undefined || faults[at] === "empty") textless.set(reasons.length, pair);
      reasons.push(faults[at]);
    }
  };
  const { corpus, log } = await loadLoggedCorpus(input, { ...options, onPairs });
  const { threads, signal, onProgress } = options;
  const { noise } = options.keepAll
    ? { noise: NO_NOISE }
    : await findNoise({ corpus, log }, new WordingJudge(corpus), { threads, signal, onProgress });
  for (const warning of noiseWarnings(noise, log, input)) options.onWarning?.(warning);
  for (const [reason, pairs] of Object.entries(noise.leftOut))
    for (const pair of pairs) reasons[log.rowOfPair.items[pair]] = reason;

  function* pairsThatAre(wanted: "kept" | "rejected"): Generator<RawPair> {
    for (const [row, skipped] of reasons.entries()) {
      if ((skipped === undefined) !== (wanted === "kept")) continue;
      yield { ...(textless.get(row) ?? log.textOf(row)), ...log.placeOf(row), skipped };
    }
  }
  const report = reportWithout(corpus.report, noise);
  const kept = keptPairs(noise, corpus.report.kept);
  const [sourceWords, targetWords] = [corpus.source, corpus.target].map((side) =>
    sum(Array.from(kept, (pair) => sentenceAt(side, pair).length)),
  );
  const { source, target } = log.textOf(log.rowOfPair.items[kept[0]]);
  const firstRows = Object.keys(report.skipped).map((reason) => [
    reason,
    log.placeOf(reasons.indexOf(reason)),
  ]);
  return {
    summary: {
      ...report,
      files: log.files,
      sourceLang: corpus.sourceLang,
      targetLang: corpus.targetLang,
      sourceWords,
      targetWords,
      firstSkipped: Object.fromEntries(firstRows),
      firstPair: { source, target },
    },
    kept: () => pairsThatAre("kept"),
    rejected: () => pairsThatAre("rejected"),
  };
}
