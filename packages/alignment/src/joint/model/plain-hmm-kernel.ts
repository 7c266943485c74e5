/** The functions of assembly/forward-backward.ts in TypeScript. They round and add in the same order, and so give the same bits. */

export interface KernelExports {
  forward(...addresses: number[]): number;
  backward(...addresses: number[]): void;
}

const { fround } = Math;
const SMALLEST = fround(1e-15);

export function plainKernel(memory: ArrayBuffer): KernelExports {
  const [floats, integers] = [new Float32Array(memory), new Int32Array(memory)];
  const lanes = new Float32Array(8);
  const sumOfFour = (): number => fround(fround(lanes[0] + lanes[2]) + fround(lanes[1] + lanes[3]));
  const indexOf = (bytes: number): number => bytes / 4;

  function forward(states: number, targetLength: number, ...rest: number[]): number {
    const [stride, emissions, nulls, jumpRows, jumpScales, posteriors, alphas, scales] = rest.map(indexOf);
    const beam = fround(rest[9]);
    floats.fill(0, alphas, alphas + stride);
    floats[alphas + states - 1] = 1;
    let [logLikelihood, product] = [0, 1];
    for (let target = 0; target < targetLength; target++) {
      const [alpha, linked, emission] = [alphas, posteriors, emissions].map(
        (start) => start + target * stride,
      );
      const next = alpha + stride;
      floats.fill(0, linked, linked + stride);
      for (let from = 0; from < states; from++) {
        if (!(floats[alpha + from] >= beam)) continue;
        const scaledAlpha = fround(floats[alpha + from] * floats[jumpScales + from]);
        const jumps = indexOf(integers[jumpRows + from]);
        for (let to = 0; to < stride; to++) floats[linked + to] += fround(scaledAlpha * floats[jumps + to]);
      }
      for (let to = 0; to < stride; to++) {
        floats[linked + to] *= floats[emission + to];
        floats[next + to] = floats[linked + to] + fround(floats[nulls + target] * floats[alpha + to]);
      }
      lanes.fill(0);
      for (let block = next; block < next + stride; block += 8)
        for (let lane = 0; lane < 4; lane++)
          lanes[lane] += fround(floats[block + lane] + floats[block + lane + 4]);
      const total = sumOfFour();
      floats[scales + target] = 1 / total;
      for (let to = next; to < next + stride; to++) {
        const scaled = fround(floats[scales + target] * floats[to]);
        floats[to] = scaled > SMALLEST ? scaled : 0;
      }
      product *= total;
      if (product < 1e-200 || product > 1e200)
        [logLikelihood, product] = [logLikelihood + Math.log(product), 1];
    }
    return logLikelihood + Math.log(product);
  }

  function backward(states: number, targetLength: number, ...rest: number[]): void {
    const [
      stride,
      emissions,
      nulls,
      jumpRows,
      jumpScales,
      posteriors,
      alphas,
      scales,
      ,
      ,
      betas,
      emissionBetas,
      jumpCounts,
    ] = rest.map(indexOf);
    const beam = fround(rest[9]);
    for (let target = targetLength - 1; target >= 0; target--) {
      const [alpha, linked, emission] = [alphas, posteriors, emissions].map(
        (start) => start + target * stride,
      );
      for (let to = 0; to < stride; to++) {
        const scaledBeta = fround(
          floats[scales + target] * (floats[alpha + stride + to] > 0 ? floats[betas + to] : 0),
        );
        floats[emissionBetas + to] = scaledBeta * floats[emission + to];
        floats[linked + to] *= scaledBeta;
        floats[betas + to] = scaledBeta * floats[nulls + target];
      }
      for (let from = 0; from < states; from++) {
        if (!(floats[alpha + from] >= beam)) continue;
        const jumps = indexOf(integers[jumpRows + from]);
        const scaledAlpha = fround(floats[alpha + from] * floats[jumpScales + from]);
        lanes.fill(0);
        for (let to = 0; to < stride; to++) {
          const term = fround(floats[emissionBetas + to] * floats[jumps + to]);
          lanes[to & 7] += term;
          if (jumpCounts !== 0) floats[jumpCounts + from * stride + to] += fround(scaledAlpha * term);
        }
        for (let lane = 0; lane < 4; lane++) lanes[lane] += lanes[lane + 4];
        floats[betas + from] += fround(floats[jumpScales + from] * sumOfFour());
      }
    }
  }

  return { forward, backward };
}
