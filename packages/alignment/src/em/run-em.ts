import type { AlignmentModel, Sweep } from "./alignment-model.js";

export type EmSteps = Pick<AlignmentModel, "start" | "expect" | "maximize" | "finish">;

/**
 * Expectation maximisation (Dempster, Laird and Rubin 1977). Returns each iteration's log-likelihood, and
 * stops early once that changes by less than `tolerance` times itself.
 */
export async function runEm(
  model: EmSteps,
  sweep: Sweep,
  iterations: number,
  tolerance: number,
): Promise<number[]> {
  const logLikelihoods: number[] = [];
  await model.start?.(sweep);
  while (logLikelihoods.length < iterations) {
    // E-step: count every link by its posterior under the present parameters.
    let logLikelihood = 0;
    await sweep((pair) => {
      logLikelihood += model.expect(pair);
    });
    // M-step: estimate the parameters from those expected counts.
    model.maximize();
    const change = logLikelihood - (logLikelihoods.at(-1) ?? Number.NEGATIVE_INFINITY);
    logLikelihoods.push(logLikelihood);
    if (Math.abs(change) < tolerance * Math.abs(logLikelihood)) break;
  }
  model.finish?.();
  return logLikelihoods;
}
