/** Leaves the noise out and aligns the rest. The two are one stage, since one alignment usually serves both. */
import type { IterationReport } from "@phrasemill/alignment";
import { type CorpusInput, selectSentences, sentenceCount } from "@phrasemill/corpus";
import { withSeenSources } from "../inputs/dev-checks.js";
import type { TrainingInputs } from "../inputs/inputs.js";
import { alignWords, type WordAlignment } from "../links/align-words.js";
import { describeCounts, formatCount } from "../report.js";
import type { TrainingRun } from "../run/training-run.js";
import { findDevNoise } from "./dev-noise.js";
import { type Findings, findNoise, NO_NOISE, type Noise } from "./find-noise.js";
import { noiseWarnings } from "./noise-warnings.js";
import { keptPairs, noiseCounts, withoutNoise } from "./without-noise.js";
import { WordingJudge } from "./wording/wording-judge.js";

export interface CleanInputs {
  inputs: TrainingInputs;
  noise: Noise;
  alignment: IterationReport[];
}

/** Every dev set has a few free translations, so skipping this share of it needs no warning. */
const LARGEST_HARMLESS_SHARE = 0.03;

export async function cleanAndAlign(
  run: TrainingRun,
  input: CorpusInput & { devSource?: string },
): Promise<CleanInputs> {
  const { stages, inputs: read, recipe, options } = run;
  let cleaned: TrainingInputs | undefined;
  const warn = (noise: Noise): void => {
    for (const warning of noiseWarnings(noise, read.log, input)) options.onWarning?.(warning);
  };
  const { noise, devNoise, alignment } = await stages.run("Alignment", async () => {
    const wording = recipe.keepAll ? undefined : new WordingJudge(read.corpus);
    const findings = wording
      ? await findNoise(read, wording, { ...options, symmetrization: recipe.symmetrization })
      : { noise: NO_NOISE };
    const { noise } = findings;
    warn(noise);
    cleaned = withoutNoise(read, noise);
    const devNoise = read.dev ? findDevNoise(read.dev, cleaned.corpus, wording) : [];
    const { links, iterations } = await alignWords(
      { ...run, inputs: cleaned },
      reusedAlignment(findings, run),
    );
    const leftOut = describeCounts(noiseCounts(noise));
    const aligned = `${formatCount(links.tokens.length)} links in ${formatCount(sentenceCount(links))} pairs`;
    return {
      result: { noise, devNoise, alignment: iterations },
      detail: leftOut === "" ? aligned : `${aligned}; left out ${leftOut}`,
    };
  });
  if (cleaned === undefined) warn(noise);
  cleaned ??= withoutNoise(read, noise);
  if (devNoise.length > LARGEST_HARMLESS_SHARE * (read.dev?.length ?? 0))
    options.onWarning?.(
      `${input.devSource}: ${devNoise.length} dev pairs are skipped, since their lengths or languages show that they are no translations`,
    );
  const skipped = new Set(devNoise);
  const dev = read.dev?.filter((_, at) => !skipped.has(at));
  return { inputs: { ...cleaned, dev: dev && withSeenSources(dev, cleaned.corpus) }, noise, alignment };
}

/** Noise is always judged by the default aligner on the corpus alone, so that `corpus` finds what `train` does. */
function reusedAlignment(
  { noise, reusable }: Findings,
  { inputs, recipe }: TrainingRun,
): WordAlignment | undefined {
  const isDefault =
    (recipe.aligner ?? "joint") === "joint" && recipe.schedule === undefined && !recipe.hardEm;
  const isAlone = inputs.background === undefined && sentenceCount(inputs.wordList.source) === 0;
  if (reusable === undefined || !isDefault || !isAlone) return undefined;
  const { pairs, alignment } = reusable;
  const kept = new Set(keptPairs(noise, sentenceCount(inputs.corpus.source)));
  const numbers = Int32Array.from(pairs.keys()).filter((number) => kept.has(pairs[number]));
  return { ...alignment, links: selectSentences(alignment.links, numbers) };
}
