import fc from "fast-check";
import { expect, test } from "vitest";
import type { PairView } from "../../../em/direction.js";
import { allAlignments, cellOf, ceptOf, iterate, sum, tinyCorpus } from "../../tiny.fixture.js";
import { Ibm1 } from "../ibm1.js";
import { DistortionTable } from "./distortion-table.js";
import type { FertilityModel } from "./fertility-model.js";
import { Ibm3 } from "./ibm3.js";
import { Ibm4 } from "./ibm4.js";
import { Ibm5 } from "./ibm5.js";

const LINES = [
  "a b c d e / x y z w v u",
  "a b c / y x z z",
  "c a / z x x",
  "b d / y w u",
  "a b c / x x x x x",
];
const MODELS = [Ibm3, Ibm4, Ibm5];
const NAMED = MODELS.map((Model) => [Model.name, Model] as const);

async function trained(Model: (typeof MODELS)[number]) {
  const { context, pairs, sweep } = await tinyCorpus(LINES);
  const previous = new Ibm1(context);
  iterate(previous, pairs);
  const model = new Model({ ...context, previous });
  await model.start(sweep);
  iterate(model, pairs);
  return { model, pairs, table: context.table };
}

function scoreAllCepts(model: FertilityModel, pair: PairView, slots: number[]) {
  model.load(pair, Int32Array.from(slots));
  return sum(Array.from({ length: pair.source.length + 1 }, (_, slot) => model.scoreCept(slot)));
}

test.each(NAMED)("%s: a move's or a swap's score equals full rescoring", async (_, Model) => {
  const { model, pairs, table } = await trained(Model);
  const [pair] = pairs;
  const upToFive = fc.integer({ min: 0, max: 5 });
  const alignments = fc.array(upToFive, { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(alignments, upToFive, upToFive, fc.boolean(), (slots, position, other, isSwap) => {
      const slot = isSwap ? slots[other] : other;
      fc.pre(slot !== slots[position] && ceptOf(slots, 0).length < 3);
      const changed = slots.with(position, slot);
      if (isSwap) changed[other] = slots[position];
      const gain = scoreAllCepts(model, pair, changed) - scoreAllCepts(model, pair, slots);
      model.neighbourhood.load(pair, table.probabilities);
      expect(Math.log(model.neighbourhood.ceptRatio(position, slot, isSwap ? other : -1))).toBeCloseTo(
        gain,
        9,
      );
      expect([...model.cepts.alignment]).toEqual(slots);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(NAMED)(
  "%s: counts and posteriors are those of a local maximum and its neighbours",
  async (_, Model) => {
    const { model, pairs, table } = await trained(Model);
    const pair = pairs[1];
    const logLikelihood = model.expect(pair);
    const viterbi = [...model.cepts.alignment];
    const posteriors = new Float64Array(16);
    model.posteriors(pair, posteriors);
    const weigh = (slots: number[]) =>
      slots.reduce(
        (weight, slot, position) => weight * table.probabilities[cellOf(pair, position, slot)],
        Math.exp(scoreAllCepts(model, pair, slots)),
      );
    const near = allAlignments(pair).filter((slots) => {
      const [one, other, third] = [...slots.keys()].filter(
        (position) => slots[position] !== viterbi[position],
      );
      return (
        other === undefined ||
        (third === undefined && slots[one] === viterbi[other] && slots[other] === viterbi[one])
      );
    });
    const total = sum(near.map(weigh));
    expect(weigh(viterbi) / Math.max(...near.map(weigh))).toBeCloseTo(1, 6);
    expect(logLikelihood).toBeCloseTo(Math.log(total), 2);
    const counts = new Float64Array(table.counts.length);
    for (const [at, posterior] of posteriors.entries()) {
      const share = sum(near.filter((slots) => slots[at >> 2] === at % 4).map(weigh)) / total;
      expect(posterior).toBeCloseTo(share, 2);
      counts[pair.cells[at]] += share;
    }
    for (const [cell, count] of counts.entries()) expect(table.counts[cell]).toBeCloseTo(count, 2);
  },
);

test("Model 5's distortions sum to 1 for any fertilities, and Model 4's to less", async () => {
  const totals = async (Model: (typeof MODELS)[number]) => {
    const { model, pairs } = await trained(Model);
    // Its target words are all alike, so moving them about leaves their classes in place.
    const pair = pairs[4];
    const byFertilities = new Map<string, number>();
    for (const slots of allAlignments(pair)) {
      model.load(pair, Int32Array.from(slots));
      const score = sum([1, 2, 3].map((slot) => (slots.includes(slot) ? model.scoreDistortion(slot, 0) : 0)));
      const key = slots.toSorted().join("");
      byFertilities.set(key, (byFertilities.get(key) ?? 0) + Math.exp(score));
    }
    return byFertilities;
  };
  for (const total of (await totals(Ibm5)).values()) expect(total).toBeCloseTo(1, 9);
  expect((await totals(Ibm4)).get("11223")).toBeLessThan(0.9);
});

test("a distortion table's probabilities sum to 1 past its farthest jump", () => {
  const table = new DistortionTable(1);
  for (const jump of [1, 1, -3, 70]) table.count(0, jump, 1);
  table.normalize();
  const shares = Array.from({ length: 151 }, (_, index) =>
    Math.exp(table.logProbabilityWithin(0, index - 60, -60, 90)),
  );
  expect(sum(shares)).toBeCloseTo(1, 9);
});
