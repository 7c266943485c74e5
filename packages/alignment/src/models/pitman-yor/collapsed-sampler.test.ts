import { expect, test } from "vitest";
import type { Direction, PairView } from "../../em/direction.js";
import { wordClasses } from "../classic/fertility/word-classes.js";
import { allAlignments, ceptOf, product, sum, tinyCorpus } from "../tiny.fixture.js";
import { Ibm1Gibbs } from "./ibm1-gibbs.js";
import { positiveJumpBase, signedJumpBase } from "./processes/hierarchical-pitman-yor.js";
import { PyHmm } from "./py-hmm.js";
import { PyIbm1 } from "./py-ibm1.js";
import { PyIbm3 } from "./py-ibm3.js";
import { PyIbm4 } from "./py-ibm4.js";

/** A constant factor, or a draw from a restaurant whose new table makes the draws in `base`. */
type Draw = number | { restaurant: string; dish: string; base: Draw[]; discount?: number; strength?: number };
type Story = (direction: Direction, pair: PairView, alignment: number[]) => Draw[];

const PRIOR = 0.5;

/** The draws' probability, summed over all seatings. */
function marginal(draws: Draw[], seated: Record<string, [number, number]> = {}): number {
  if (draws.length === 0) return 1;
  const [draw, ...rest] = draws;
  if (typeof draw === "number") return draw === 0 ? 0 : draw * marginal(rest, seated);
  const { restaurant, discount = 0.5, strength = 1 } = draw;
  const dish = `${restaurant}: ${draw.dish}`;
  const [customers, tables] = seated[restaurant] ?? [0, 0];
  const [eaters, dishTables] = seated[dish] ?? [0, 0];
  const after = (opened: number): typeof seated => ({
    ...seated,
    [restaurant]: [customers + 1, tables + opened],
    [dish]: [eaters + 1, dishTables + opened],
  });
  const joining = eaters === 0 ? 0 : (eaters - discount * dishTables) * marginal(rest, after(0));
  const opening = (strength + discount * tables) * marginal([...draw.base, ...rest], after(1));
  return (joining + opening) / (strength + customers);
}

function chain(name: string, context: unknown[], outcome: number, base: number): Draw {
  const parent = context.length === 0 ? base : chain(name, context.slice(0, -1), outcome, base);
  return { restaurant: `${name} ${context.map(String)}`, dish: `${outcome}`, base: [parent] };
}

const factorial = (count: number) => product(Array.from({ length: count }, (_, index) => index + 1));

const dirichlet: Story = ({ targetVocabularySize }, { source, target }, alignment) =>
  alignment.map((slot, position) => ({
    restaurant: `${source[slot - 1]}`,
    dish: `${target[position]}`,
    base: [1 / targetVocabularySize],
    discount: 0,
    strength: PRIOR * targetVocabularySize,
  }));

const words: Story = ({ targetVocabularySize }, { source, target }, alignment) =>
  alignment.map((slot, position) =>
    chain("word", [source[slot - 1]], target[position], 1 / targetVocabularySize),
  );

const hmm: Story = (direction, pair, alignment) => [
  ...words(direction, pair, alignment),
  ...alignment.map((slot) => chain("null", [], Number(slot === 0), 1 / 2)),
  ...alignment
    .filter((slot) => slot > 0)
    .map((slot, index, linked) => {
      const from = linked[index - 1] ?? 0;
      return chain("jump", [pair.source.length, from], slot - from, signedJumpBase(slot - from));
    }),
];

const sequences: Story = ({ targetVocabularySize }, { source, target }, alignment) => {
  const inserted = ceptOf(alignment, 0);
  const generated = alignment.length - inserted.length;
  if (inserted.length > generated) return [0];
  return [
    factorial(generated) / factorial(generated - inserted.length) / factorial(inserted.length) ** 2,
    ...Array.from({ length: generated }, (_, index) =>
      chain("insert", [source.length], +(index < inserted.length), 1 / 2),
    ),
    ...inserted.map((position) => chain("null", [], target[position], 1 / targetVocabularySize)),
    ...Array.from(source, (word, index) => {
      const cept = ceptOf(alignment, index + 1).map((position) => target[position]);
      const fertility = chain("fertility", [word], cept.length, positiveJumpBase(cept.length + 1));
      const parts = cept.map((part, at) =>
        chain("word", [word, cept[at - 1]], part, 1 / targetVocabularySize),
      );
      return { restaurant: `sequence ${word}`, dish: `${cept}`, base: [fertility, ...parts] };
    }),
  ];
};

const model3: Story = (direction, pair, alignment) => [
  ...sequences(direction, pair, alignment),
  ...[...pair.source].flatMap((word, index) => {
    const cept = ceptOf(alignment, index + 1);
    const diagonal = Math.floor(((index + 0.5) * alignment.length) / pair.source.length);
    const context = [alignment.length, index, wordClasses(direction, "source")[word]];
    return [
      factorial(cept.length),
      ...cept.map((at) => chain("place", context, at - diagonal, signedJumpBase(at - diagonal))),
    ];
  }),
];

const model4: Story = (direction, pair, alignment) => {
  const draws = sequences(direction, pair, alignment);
  let centre = -1;
  for (const [index, word] of pair.source.entries()) {
    const cept = ceptOf(alignment, index + 1);
    for (const [rank, position] of cept.entries()) {
      const jump = position - (cept[rank - 1] ?? centre);
      const context = [alignment.length, wordClasses(direction, "target")[pair.target[position]]];
      if (rank > 0) draws.push(chain("later", context, jump, positiveJumpBase(jump)));
      else
        draws.push(
          chain("first", [...context, wordClasses(direction, "source")[word]], jump, signedJumpBase(jump)),
        );
    }
    if (cept.length > 0) centre = Math.ceil(sum(cept) / cept.length);
  }
  return draws;
};

test.each([
  ["ibm1-gibbs", Ibm1Gibbs, dirichlet, 40_000],
  ["py-ibm1", PyIbm1, words, 40_000],
  ["py-hmm", PyHmm, hmm, 40_000],
  // Its posterior has modes that single moves seldom cross.
  ["py-ibm3", PyIbm3, model3, 300_000],
  ["py-ibm4", PyIbm4, model4, 40_000],
])(
  "%s visits alignments as often as their enumerated posterior says",
  async (_, Model, story, sweeps) => {
    const { context, pairs, sweep } = await tinyCorpus(["a b / x y x", "b / y"]);
    const posterior = new Map<string, number>();
    for (const first of allAlignments(pairs[0])) {
      for (const second of allAlignments(pairs[1])) {
        const draws = [first, second].flatMap((alignment, index) =>
          story(context.direction, pairs[index], alignment),
        );
        posterior.set(`${first},${second}`, marginal(draws));
      }
    }
    const model = new Model(context, PRIOR);
    await model.start(sweep);
    const visits = new Map<string, number>();
    // Without `maximize`, the discounts and strengths stay at the values that `marginal` assumes.
    for (let round = 0; round < sweeps; round++) {
      for (const pair of pairs) model.expect(pair);
      const state = pairs.map((pair) => model.alignmentOf(pair)).join();
      visits.set(state, (visits.get(state) ?? 0) + 1);
    }
    const total = sum([...posterior.values()]);
    const gaps = [...posterior].map(([state, weight]) =>
      Math.abs(weight / total - (visits.get(state) ?? 0) / sweeps),
    );
    expect(sum(gaps) / 2).toBeLessThan(0.04);
  },
  60_000,
);
