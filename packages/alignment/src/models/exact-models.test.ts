import fc from "fast-check";
import { expect, test } from "vitest";
import type { PairView } from "../em/direction.js";
import { DIAGONAL_NULL_PROBABILITY, Diagonal } from "./classic/diagonal.js";
import { meanDistance, normalizer } from "./classic/diagonal-prior.js";
import { jumpBucket } from "./classic/hmm/forward-backward.js";
import { Hmm, NULL_PROBABILITY } from "./classic/hmm/hmm.js";
import { Ibm1 } from "./classic/ibm1.js";
import { Ibm2 } from "./classic/ibm2.js";
import { allAlignments, cellOf, iterate, product, sum, tinyCorpus } from "./tiny.fixture.js";
import { IBM1_CVB_PRIOR, Ibm1Cvb } from "./variational/ibm1-cvb.js";

const LINES = ["a b c / x y z", "a b / y x", "c a b / z z x", "b / y w", "c a / x z"];
const sentence = (words: string) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 12 }).map((list) => list.join(" "));
const corpora = fc.array(
  fc.tuple(sentence("abcde"), sentence("vwxyz")).map((sides) => sides.join(" / ")),
  { minLength: 1, maxLength: 6 },
);
const distances = (share: number, sourceLength: number) =>
  Array.from({ length: sourceLength }, (_, index) => Math.abs(share - (index + 1) / sourceLength));

function diagonalPrior({ source, target }: PairView, slots: number[], tension: number) {
  return product(
    slots.map((slot, position) => {
      const weights = distances((position + 1) / target.length, source.length).map((far) =>
        Math.exp(-tension * far),
      );
      return slot === 0
        ? DIAGONAL_NULL_PROBABILITY
        : ((1 - DIAGONAL_NULL_PROBABILITY) * weights[slot - 1]) / sum(weights);
    }),
  );
}

function hmmPrior({ source }: PairView, slots: number[], { jumpWeights }: Hmm) {
  return product(
    slots.map((slot, position) => {
      const last = slots.slice(0, position).findLast((earlier) => earlier > 0) ?? 0;
      const weights = Array.from(source, (_, index) => jumpWeights[jumpBucket(index + 1 - last)]);
      return slot === 0 ? NULL_PROBABILITY : ((1 - NULL_PROBABILITY) * weights[slot - 1]) / sum(weights);
    }),
  );
}

test.each([
  ["ibm1", Ibm1, (pair, slots) => (pair.source.length + 1) ** -slots.length],
  ["diagonal", Diagonal, (pair, slots, model) => diagonalPrior(pair, slots, model.tension)],
  ["hmm", Hmm, hmmPrior],
])("%s: likelihood, posteriors and best links equal enumeration", async (_, Model, prior) => {
  const { context, pairs } = await tinyCorpus(LINES);
  const model = new Model(context);
  iterate(model, pairs);
  for (const pair of pairs) {
    const weigh = (slots: number[]) =>
      prior(pair, slots, model) *
      product(slots.map((slot, position) => context.table.probabilities[cellOf(pair, position, slot)]));
    const all = allAlignments(pair);
    const total = sum(all.map(weigh));
    expect(model.expect(pair)).toBeCloseTo(Math.log(total), 5);
    const width = pair.source.length + 1;
    const posteriors = new Float64Array(width * pair.target.length);
    model.posteriors(pair, posteriors);
    for (const [at, posterior] of posteriors.entries()) {
      const linked = all.filter((slots) => slots[Math.floor(at / width)] === at % width);
      expect(posterior).toBeCloseTo(sum(linked.map(weigh)) / total, 5);
    }
    const best = new Int32Array(pair.target.length);
    model.align(pair, best);
    expect(weigh([...best].map((position) => position + 1)) / Math.max(...all.map(weigh))).toBeCloseTo(1, 5);
  }
});

test("Model 2 equals EM over enumerated alignments", async () => {
  const { context, pairs } = await tinyCorpus(LINES);
  const model = new Ibm2(context);
  const targetWords = new Set(pairs.flatMap(({ target }) => [...target])).size;
  const draws = ({ source, target }: PairView, slots: number[]) =>
    slots.flatMap((slot, position) => [
      [`t ${source[slot - 1]}`, target[position], 1 / targetWords],
      [`a ${position} ${source.length} ${target.length}`, slot, 1 / (source.length + 1)],
    ]);
  let counts: Record<string, number> | undefined;
  for (let iteration = 0; iteration < 4; iteration++) {
    const next: Record<string, number> = {};
    let logLikelihood = 0;
    for (const pair of pairs) {
      const all = allAlignments(pair).map((slots) => draws(pair, slots));
      const weights = all.map((list) =>
        product(
          list.map(([row, outcome, first]) => (counts ? counts[`${row}:${outcome}`] / counts[row] : +first)),
        ),
      );
      logLikelihood += Math.log(sum(weights));
      for (const [index, list] of all.entries()) {
        for (const key of list.flatMap(([row, outcome]) => [row, `${row}:${outcome}`])) {
          next[key] = (next[key] ?? 0) + weights[index] / sum(weights);
        }
      }
    }
    counts = next;
    expect(iterate(model, pairs)).toBeCloseTo(logLikelihood, 4);
  }
});

test.each(Object.entries({ Ibm1, Ibm2, Hmm }))("EM never lowers the likelihood of %s", (_, Model) =>
  fc.assert(
    fc.asyncProperty(corpora, async (lines) => {
      const { context, pairs } = await tinyCorpus(lines);
      const model = new Model(context);
      const history = Array.from({ length: 8 }, () => iterate(model, pairs));
      for (let at = 1; at < history.length; at++) expect(history[at]).toBeGreaterThan(history[at - 1] - 1e-4);
    }),
    { seed: 1, numRuns: 25 },
  ),
);

test("the diagonal's closed forms equal the sums", () => {
  const length = fc.integer({ min: 1, max: 60 });
  fc.assert(
    fc.property(
      length,
      length,
      length,
      fc.double({ min: 0.1, max: 14, noNaN: true }),
      (one, other, sourceLength, tension) => {
        const share = Math.min(one, other) / Math.max(one, other);
        const all = distances(share, sourceLength);
        const total = sum(all.map((far) => Math.exp(-tension * far)));
        expect(normalizer(share, sourceLength, tension)).toBeCloseTo(total, 9);
        const mean = sum(all.map((far) => far * Math.exp(-tension * far))) / total;
        expect(meanDistance(share, sourceLength, tension)).toBeCloseTo(mean, 9);
      },
    ),
    { seed: 1 },
  );
});

test("the tension's gradient equals the likelihood's finite difference", async () => {
  const { context, pairs } = await tinyCorpus(LINES);
  iterate(new Ibm1(context), pairs);
  const at = (tension: number) => {
    const model = new Diagonal(context);
    model.tension = tension;
    return { logLikelihood: sum(pairs.map((pair) => model.expect(pair))), gradient: model.gradient() };
  };
  expect(at(3).gradient).toBeCloseTo((at(3.0001).logLikelihood - at(2.9999).logLikelihood) / 0.0002, 6);
});

test("collapsed VB gives a word its posterior under the other words' expected counts", async () => {
  const { context, pairs, sweep } = await tinyCorpus(["a / x y", "a / x"]);
  const model = new Ibm1Cvb(context);
  await model.start(sweep);
  // All three words start half on NULL and half on "a".
  const expected = (0.5 + IBM1_CVB_PRIOR) / (1 + IBM1_CVB_PRIOR * context.direction.targetVocabularySize);
  expect(model.expect(pairs[1])).toBeCloseTo(Math.log(expected), 9);
});
