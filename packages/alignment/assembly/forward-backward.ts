// AssemblyScript. Forward-backward for the alignment HMM (Vogel et al. 1996) with the NULL states of Och and
// Ney (2003), four source positions at a time. src/joint/model/hmm-kernel.ts lays out the memory.
// Arguments of type usize are byte addresses, and a row of `stride` bytes holds one f32 for each state.

function sumLanes(lanes: v128): f32 {
  const halves = f32x4.add(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

/** Lists the states whose probability reaches `beam`, as byte offsets, and returns the list's end. */
function listActiveStates(alpha: usize, states: usize, beam: f32, list: usize): usize {
  let end = list;
  for (let state: usize = 0; state < states * 4; state += 4) {
    store<usize>(end, state);
    end += usize(load<f32>(alpha + state) >= beam) * 4;
  }
  return end;
}

/** Fills `alphas` and `scales`, leaves the unscaled forward values in `posteriors`, and returns ln Π totals. */
export function forward(
  states: usize,
  targetLength: usize,
  stride: usize,
  emissions: usize,
  nulls: usize,
  jumpRows: usize,
  jumpScales: usize,
  posteriors: usize,
  alphas: usize,
  scales: usize,
  activeStates: usize,
  beam: f32,
): f64 {
  memory.fill(alphas, 0, stride);
  store<f32>(alphas + (states - 1) * 4, 1);
  let logLikelihood: f64 = 0;
  let product: f64 = 1;
  for (let target: usize = 0; target < targetLength; target++) {
    const alpha = alphas + target * stride;
    const linked = posteriors + target * stride;
    const emission = emissions + target * stride;
    const activeEnd = listActiveStates(alpha, states, beam, activeStates);
    const unlinked = v128.load32_splat(nulls + target * 4);
    let totals = f32x4.splat(0);
    for (let lane: usize = 0; lane < stride; lane += 32) {
      let low = f32x4.splat(0);
      let high = f32x4.splat(0);
      for (let entry = activeStates; entry < activeEnd; entry += 4) {
        const from = load<usize>(entry);
        const scaledAlpha = f32x4.splat(load<f32>(alpha + from) * load<f32>(jumpScales + from));
        const jumps = load<usize>(jumpRows + from) + lane;
        low = f32x4.add(low, f32x4.mul(scaledAlpha, v128.load(jumps)));
        high = f32x4.add(high, f32x4.mul(scaledAlpha, v128.load(jumps, 16)));
      }
      low = f32x4.mul(low, v128.load(emission + lane));
      high = f32x4.mul(high, v128.load(emission + lane, 16));
      v128.store(linked + lane, low);
      v128.store(linked + lane, high, 16);
      low = f32x4.add(low, f32x4.mul(unlinked, v128.load(alpha + lane)));
      high = f32x4.add(high, f32x4.mul(unlinked, v128.load(alpha + lane, 16)));
      v128.store(alpha + stride + lane, low);
      v128.store(alpha + stride + lane, high, 16);
      totals = f32x4.add(totals, f32x4.add(low, high));
    }
    const total = sumLanes(totals);
    store<f32>(scales + target * 4, 1 / total);
    const scale = f32x4.splat(1 / total);
    for (let next = alpha + stride; next < alpha + 2 * stride; next += 16) {
      // Values that keep shrinking would turn subnormal, which is very slow on some processors.
      const scaled = f32x4.mul(scale, v128.load(next));
      v128.store(next, v128.and(scaled, f32x4.gt(scaled, f32x4.splat(1e-15))));
    }
    product *= total;
    if (product < 1e-200 || product > 1e200) {
      logLikelihood += Math.log(product);
      product = 1;
    }
  }
  return logLikelihood + Math.log(product);
}

/** Takes the final weights in `betas`, finishes `posteriors`, and adds expected jumps to `jumpCounts` unless it is 0. */
export function backward(
  states: usize,
  targetLength: usize,
  stride: usize,
  emissions: usize,
  nulls: usize,
  jumpRows: usize,
  jumpScales: usize,
  posteriors: usize,
  alphas: usize,
  scales: usize,
  activeStates: usize,
  beam: f32,
  betas: usize,
  emissionBetas: usize,
  jumpCounts: usize,
): void {
  for (let target = targetLength; target-- > 0; ) {
    const alpha = alphas + target * stride;
    const linked = posteriors + target * stride;
    const emission = emissions + target * stride;
    const scale = v128.load32_splat(scales + target * 4);
    const unlinked = v128.load32_splat(nulls + target * 4);
    for (let lane: usize = 0; lane < stride; lane += 16) {
      // A state that the forward pass dropped gets a β of 0, which keeps the values in range.
      const isKept = f32x4.gt(v128.load(alpha + stride + lane), f32x4.splat(0));
      const scaledBeta = f32x4.mul(scale, v128.and(v128.load(betas + lane), isKept));
      v128.store(emissionBetas + lane, f32x4.mul(scaledBeta, v128.load(emission + lane)));
      v128.store(linked + lane, f32x4.mul(scaledBeta, v128.load(linked + lane)));
      v128.store(betas + lane, f32x4.mul(scaledBeta, unlinked));
    }
    const activeEnd = listActiveStates(alpha, states, beam, activeStates);
    for (let entry = activeStates; entry < activeEnd; entry += 4) {
      const from = load<usize>(entry);
      const jumps = load<usize>(jumpRows + from);
      const jumpScale = load<f32>(jumpScales + from);
      let low = f32x4.splat(0);
      let high = f32x4.splat(0);
      for (let lane: usize = 0; lane < stride; lane += 32) {
        low = f32x4.add(low, f32x4.mul(v128.load(emissionBetas + lane), v128.load(jumps + lane)));
        high = f32x4.add(high, f32x4.mul(v128.load(emissionBetas + lane, 16), v128.load(jumps + lane, 16)));
      }
      store<f32>(betas + from, load<f32>(betas + from) + jumpScale * sumLanes(f32x4.add(low, high)));
      if (jumpCounts === 0) continue;
      const scaledAlpha = f32x4.splat(load<f32>(alpha + from) * jumpScale);
      const row = jumpCounts + (from / 4) * stride;
      for (let lane: usize = 0; lane < stride; lane += 16) {
        const betaTerm = f32x4.mul(v128.load(emissionBetas + lane), v128.load(jumps + lane));
        v128.store(row + lane, f32x4.add(v128.load(row + lane), f32x4.mul(scaledAlpha, betaTerm)));
      }
    }
  }
}
