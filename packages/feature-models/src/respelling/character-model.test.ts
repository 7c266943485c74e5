import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { CharacterModel, type SpeltPair } from "./character-model.js";

const SHARES = Float64Array.of(0, 0.5, 0.5);

function pairOf(source: number[], target: number[]): SpeltPair {
  return { source, target, inverseNoise: target.map(() => 2) };
}

/** Every path on its own, with the probabilities that an untrained model has. */
function paths({ source, target }: SpeltPair): { ratio: number; cuts: number[] }[] {
  const affix = (length: number) => (length === 0 ? 0.6 : 0.4 * 0.35 * 0.65 ** (length - 1));
  const chunk = (letter: number, written: number[]) =>
    written.length === 0
      ? 0.15
      : 0.85 *
        (written[0] === letter ? 0.85 : 0.15) *
        0.1 ** (written.length - 1) *
        0.8 *
        2 ** written.length;
  const found: { ratio: number; cuts: number[] }[] = [];
  const extend = (cuts: number[], ratio: number) => {
    const [i, j] = [cuts.length - 1, cuts[cuts.length - 1]];
    for (let end = j; i < source.length && end <= target.length; end++) {
      const longer = ratio * chunk(source[i], target.slice(j, end));
      const left = source.length - i - 1;
      found.push({
        ratio: longer * affix(left) * affix(target.length - end),
        cuts: [...cuts, ...Array(left + 1).fill(end)],
      });
      extend([...cuts, end], longer);
    }
  };
  for (let i = 0; i < source.length; i++)
    for (let j = 0; j <= target.length; j++) extend(Array(i + 1).fill(j), affix(i) * affix(j));
  return found;
}

test("the forward pass sums all paths, and the alignment is the best of them", () => {
  const random = new Random(3);
  const word = () => Array.from({ length: 1 + random.below(4) }, () => 1 + random.below(2));
  const model = new CharacterModel(SHARES);
  for (let round = 0; round < 60; round++) {
    const pair = pairOf(word(), word());
    const all = paths(pair);
    expect(model.likelihoodRatio(pair)).toBeCloseTo(
      all.reduce((sum, { ratio }) => sum + ratio, 0),
      10,
    );
    const most = Math.max(...all.map(({ ratio }) => ratio));
    const best = all.filter(({ ratio }) => ratio > most * (1 - 1e-9)).map(({ cuts }) => cuts);
    expect(best).toContainEqual(model.align(pair));
  }
});

test("EM learns that one letter is written as two", () => {
  const random = new Random(4);
  const pairs = Array.from({ length: 80 }, () => {
    const source = Array.from({ length: 5 }, () => 1 + random.below(2));
    return pairOf(
      source,
      source.flatMap((letter) => (letter === 1 ? [1, 2] : [2])),
    );
  });
  const model = new CharacterModel(SHARES);
  for (let iteration = 0; iteration < 15; iteration++) {
    for (const pair of pairs) model.count(pair, 1 / model.likelihoodRatio(pair));
    model.maximize();
  }
  expect(model.align(pairOf([1, 2, 1], [1, 2, 2, 1, 2]))).toEqual([0, 2, 3, 5]);
});
