import { Random } from "@phrasemill/statistics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HmmKernel } from "../../../joint/model/hmm-kernel.js";
import { JUMP_BUCKETS, jumpBucket, setTransitions, Trellis } from "./forward-backward.js";
import { Viterbi } from "./viterbi.js";

function randomTrellis(sourceLength, targetLength, seed) {
  const random = new Random(seed);
  const trellis = new Trellis();
  trellis.resize(sourceLength, targetLength);
  for (const array of [trellis.emissions, trellis.finalWeights])
    array.set(array.map(() => 0.01 + random.next() ** 3));
  setTransitions(
    trellis,
    Array.from({ length: JUMP_BUCKETS }, () => 0.05 + random.next()),
    0.8,
  );
  return trellis;
}

/** Visits every alignment; slot 0 is NULL. */
function enumerate({ states, targetLength, emissions, transitions, finalWeights }) {
  const result = {
    total: 0,
    best: { weight: 0 },
    posteriors: new Float64Array(states * targetLength),
    jumps: new Float64Array(states * JUMP_BUCKETS),
  };
  for (let code = 0; code < states ** targetLength; code++) {
    const slots = Array.from(
      { length: targetLength },
      (_, target) => Math.floor(code / states ** target) % states,
    );
    const jumps = [];
    let weight = 1;
    let state = 0;
    for (const [target, slot] of slots.entries()) {
      weight *= emissions[target * states + slot];
      if (slot === 0) continue;
      jumps.push(state * JUMP_BUCKETS + jumpBucket(slot - state));
      weight *= transitions[jumps.at(-1)];
      state = slot;
    }
    weight *= finalWeights[state];
    result.total += weight;
    if (weight > result.best.weight) result.best = { weight, slots };
    for (const [target, slot] of slots.entries()) result.posteriors[target * states + slot] += weight;
    for (const jump of jumps) result.jumps[jump] += weight;
  }
  return result;
}

const check = (mostSources, mostTargets, test) =>
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: mostSources }),
      fc.integer({ min: 1, max: mostTargets }),
      fc.nat(),
      (...shape) => test(randomTrellis(...shape)),
    ),
    { seed: 1, numRuns: 30 },
  );
const largestGap = (actual, expected) =>
  expected.reduce((most, value, index) => Math.max(most, Math.abs(value - actual[index])), 0);

describe("the HMM", () => {
  it("has the likelihood, posteriors and jump counts of enumeration", () => {
    check(12, 3, (trellis) => {
      const { total, posteriors, jumps } = enumerate(trellis);
      expect(trellis.run()).toBeCloseTo(Math.log(total), 10);
      expect(
        largestGap(
          trellis.posteriors,
          posteriors.map((weight) => weight / total),
        ),
      ).toBeLessThan(1e-10);
      expect(
        largestGap(
          trellis.jumpCounts,
          jumps.map((weight) => weight / total),
        ),
      ).toBeLessThan(1e-10);
    });
  });

  it("has the best path of enumeration", () => {
    check(12, 3, (trellis) => {
      const { best } = enumerate(trellis);
      const path = new Int32Array(trellis.targetLength);
      expect(new Viterbi().run(trellis, path)).toBeCloseTo(Math.log(best.weight), 10);
      expect([...path]).toEqual(best.slots.map((slot) => slot - 1));
    });
  });

  it.each([
    [0, 1e-4],
    [1e-4, 0.02],
  ])("is the same in WebAssembly, with a beam of %d", (beam, tolerance) => {
    const kernel = new HmmKernel(64 * 64, beam);
    check(40, 40, (trellis) => {
      const { states, targetLength, emissions, transitions, finalWeights } = trellis;
      const sourceLength = states - 1;
      kernel.resize(sourceLength, targetLength);
      const { floats, stride } = kernel;
      const jumpOf = (state, source) => state * JUMP_BUCKETS + jumpBucket(source + 1 - state);
      const rowOf = (state) => (state === 0 ? sourceLength : state - 1);
      for (let state = 0; state < states; state++) {
        for (let source = 0; source < sourceLength; source++)
          floats[kernel.weights + 64 * state + source] = 2 * transitions[jumpOf(state, source)];
        kernel.setJumps(rowOf(state), 64 * state, 0.5);
        floats[kernel.finalWeights + rowOf(state)] = finalWeights[state];
      }
      for (let target = 0; target < targetLength; target++) {
        floats[kernel.nulls + target] = emissions[target * states];
        floats.set(
          emissions.subarray(target * states + 1, (target + 1) * states),
          kernel.emissions + target * stride,
        );
      }
      expect(Math.abs(kernel.run(true) - trellis.run())).toBeLessThan(tolerance);
      const posteriors = trellis.posteriors.map((value, slot) =>
        slot % states === 0 ? value : kernel.posterior((slot % states) - 1, Math.floor(slot / states)),
      );
      const jumps = new Float64Array(states * JUMP_BUCKETS);
      for (let state = 0; state < states; state++) {
        for (let source = 0; source < sourceLength; source++)
          jumps[jumpOf(state, source)] += floats[kernel.jumpCounts + rowOf(state) * stride + source];
      }
      expect(largestGap(posteriors, trellis.posteriors)).toBeLessThan(tolerance);
      expect(largestGap(trellis.jumpCounts, jumps)).toBeLessThan(tolerance);
    });
  });
});
